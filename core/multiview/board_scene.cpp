#include "core/multiview/board_scene.h"

#include "core/base/error.h"
#include "core/multiview/bundle.h"

namespace pugmark {
namespace {

BundlePose bundlePose(const Eigen::Matrix3d& rotation, const Eigen::Vector3d& shift) {
    const Eigen::Vector3d turn = vectorFromRotation(rotation);
    return {turn.x(), turn.y(), turn.z(), shift.x(), shift.y(), shift.z()};
}

Eigen::Isometry3d motionOf(const BundlePose& pose) {
    Eigen::Isometry3d motion(rotationFromVector({pose[0], pose[1], pose[2]}));
    motion.translation() << pose[3], pose[4], pose[5];
    return motion;
}

BundleCamera bundleCamera(const RigCamera& camera) {
    const Eigen::Matrix3d& m = camera.matrix;
    const std::array<double, 8>& d = camera.distortion;
    return {{m(0, 0), d[0], m(1, 1) / m(0, 0), m(0, 2), m(1, 2), d[1], d[2], d[3], d[4]},
            bundlePose(camera.rotation, camera.translation)};
}

void takeSolution(RigCamera& camera, const BundleCamera& solved) {
    const auto& [fx, k1, aspect, cx, cy, k2, p1, p2, k3] = solved.lens;
    camera = withPose(camera, motionOf(solved.pose));
    camera.matrix << fx, 0, cx, 0, fx * aspect, cy, 0, 0, 1;
    camera.distortion = {k1, k2, p1, p2, k3};
}

} // namespace

void BoardScene::adjust(LensModel lens, const JobControl& control) {
    Bundle bundle{.freeLensTerms = lens == LensModel::Simple ? 2 : (lens == LensModel::Standard ? 8 : 9),

                  .shouldStop = control.shouldStop};
    std::map<std::int64_t, int> places;
    for (const auto& [moment, board] : boards) {
        places[moment] = static_cast<int>(bundle.boards.size());
        bundle.boards.push_back(bundlePose(board.linear(), board.translation()));
    }
    QStringList names;
    for (const Viewer& viewer : viewers) {
        for (const BoardView& view : viewer.views) {
            for (std::size_t index = 0; index < view.corners.size(); ++index) {
                const Eigen::Vector3d& corner = corners[view.corners[index]];
                bundle.observations.push_back({static_cast<int>(bundle.cameras.size()),
                                               places.at(view.moment),
                                               {corner.x(), corner.y(), corner.z()},
                                               {view.pixels[index].x(), view.pixels[index].y()}});
            }
        }
        bundle.cameras.push_back(bundleCamera(viewer.camera));
        names << viewer.camera.name;
    }

    const bool solved = adjustBundle(bundle);
    if (control.stopRequested()) {
        throw Error(Text::tr("Stopped."));
    }
    const auto isPlausible = [](const BundleCamera& camera) { return camera.lens[0] > 1 && camera.lens[2] > 0; };
    if (!solved || !std::ranges::all_of(bundle.cameras, isPlausible)) {
        throw Error(Text::tr("No lens explains the board as seen by %1. Check the board's size, and film it tilted "
                             "several ways and all over the picture.")
                        .arg(names.join(", ")));
    }
    for (std::size_t index = 0; index < viewers.size(); ++index) {
        takeSolution(viewers[index].camera, bundle.cameras[index]);
    }
    for (auto& [moment, board] : boards) {
        board = motionOf(bundle.boards[places.at(moment)]);
    }
}

std::vector<double> BoardScene::errors(const Viewer& viewer) const {
    std::vector<double> distances;
    for (const BoardView& view : viewer.views) {
        for (std::size_t index = 0; index < view.corners.size(); ++index) {
            const Eigen::Vector3d corner = boards.at(view.moment) * corners[view.corners[index]];
            distances.push_back((viewer.camera.project(corner) - view.pixels[index]).norm());
        }
    }
    return distances;
}

} // namespace pugmark
