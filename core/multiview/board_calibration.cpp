#include "core/base/error.h"
#include "core/multiview/board_scene.h"
#include "core/multiview/quantile.h"

#include <opencv2/calib3d.hpp>

namespace pugmark {
namespace {

constexpr int kFewestCornersInView = 6;
constexpr int kAdvisedBoardViews = 10;

std::vector<Eigen::Vector3d> cornersSeen(const BoardView& view, const std::vector<Eigen::Vector3d>& corners) {
    std::vector<Eigen::Vector3d> seen;
    for (const int corner : view.corners) {
        seen.push_back(corners.at(corner));
    }
    return seen;
}

/// From the perspective of the boards alone, with no distortion.
double firstFocalLength(const BoardScene& scene) {
    const auto& [camera, views] = scene.viewers.front();
    std::vector<std::vector<cv::Point3f>> corners(views.size());
    std::vector<std::vector<cv::Point2f>> pixels(views.size());
    for (std::size_t view = 0; view < views.size(); ++view) {
        for (const Eigen::Vector3d& corner : cornersSeen(views[view], scene.corners)) {
            corners[view].emplace_back(cv::Point3d(corner.x(), corner.y(), 0));
        }
        for (const Eigen::Vector2d& pixel : views[view].pixels) {
            pixels[view].emplace_back(cv::Point2d(pixel.x(), pixel.y()));
        }
    }
    const double side = std::max(camera.width, camera.height);
    try {
        const double focal = cv::initCameraMatrix2D(corners, pixels, {camera.width, camera.height}).at<double>(0, 0);
        return focal > side / 5 && focal < side * 50 ? focal : side;
    } catch (const cv::Exception&) {
        return side;
    }
}

void requireBoardViews(const BoardScene::Viewer& viewer) {
    if (std::ssize(viewer.views) < kFewestBoardViews) {
        throw Error(
            Text::tr("Camera %1 has %2 usable views of the board, and needs %3 at least. Film the board sharp, "
                     "large and tilted several ways.")
                .arg(viewer.camera.name, QString::number(viewer.views.size()), QString::number(kFewestBoardViews)));
    }
}

/// Puts the boards where the scene's one camera sees them, and drops views that give no place.
void placeBoards(BoardScene& scene) {
    BoardScene::Viewer& viewer = scene.viewers.front();
    scene.boards.clear();
    for (const BoardView& view : viewer.views) {
        if (const auto pose = poseFromPoints(viewer.camera, cornersSeen(view, scene.corners), view.pixels)) {
            scene.boards[view.moment] = *pose;
        }
    }
    std::erase_if(viewer.views, [&](const BoardView& view) { return !scene.boards.contains(view.moment); });
    requireBoardViews(viewer);
}

/// One camera's lens, in a world with its own axes.
BoardScene calibrateAlone(CameraBoards seen, const CalibrationBoard& board, LensModel lens, const JobControl& control) {
    BoardScene scene{board.corners(), {{{seen.name, seen.width, seen.height}, std::move(seen.views)}}};
    BoardScene::Viewer& viewer = scene.viewers.front();
    std::erase_if(viewer.views, [&](const BoardView& view) {
        PUGMARK_CHECK(view.corners.size() == view.pixels.size());
        return std::ssize(view.corners) < kFewestCornersInView || areCollinear(cornersSeen(view, scene.corners));
    });
    requireBoardViews(viewer);
    const double focal = firstFocalLength(scene);
    viewer.camera.matrix << focal, 0, (seen.width - 1) / 2.0, 0, focal, (seen.height - 1) / 2.0, 0, 0, 1;
    // Through a wrong lens a board may seem tilted the other way, so the boards are placed afresh with a better one.
    for (const LensModel model : {LensModel::Simple, lens}) {
        placeBoards(scene);
        scene.adjust(model, control);
    }
    return scene;
}

double usualError(const BoardScene& scene, std::size_t camera) {
    return lowerQuantile(scene.errors(scene.viewers[camera]), 0.75);
}

/// Whether a camera fits much worse among the others than it did alone.
bool suffersInCompany(const BoardScene& world, std::size_t camera, const BoardScene& alone) {
    return usualError(world, camera) > std::max(2.0, 4 * usualError(alone, 0));
}

bool anySuffers(const BoardScene& world, const std::vector<BoardScene>& alone) {
    for (std::size_t camera = 0; camera < alone.size(); ++camera) {
        if (suffersInCompany(world, camera, alone[camera])) {
            return true;
        }
    }
    return false;
}

/// If all cameras but one fit together, their adjusted scene with that one added, so that it drags none along.
std::optional<BoardScene> withOneSetApart(const std::vector<BoardScene>& alone, const CalibrationBoard& board,
                                          LensModel lens, const JobControl& control) {
    const auto allBut = [&](std::ptrdiff_t camera) {
        std::vector<BoardScene> rest = alone;
        rest.erase(rest.begin() + camera);
        return rest;
    };
    std::optional<BoardScene> best;
    std::ptrdiff_t culprit = 0;
    double lowest = std::numeric_limits<double>::infinity();
    for (std::ptrdiff_t suspect = 0; alone.size() > 2 && suspect < std::ssize(alone); ++suspect) {
        try {
            BoardScene rest = assembleScenes(allBut(suspect), board);
            double worst = 0;
            for (std::size_t camera = 0; camera < rest.viewers.size(); ++camera) {
                worst = std::max(worst, usualError(rest, camera));
            }
            if (worst < lowest) {
                std::tie(lowest, culprit, best) = std::tuple(worst, suspect, std::move(rest));
            }
        } catch (const Error&) {
            continue; // Only this camera links the others.
        }
    }
    if (best) {
        best->adjust(lens, control);
    }
    if (!best || anySuffers(*best, allBut(culprit))) {
        return std::nullopt;
    }
    insertScene(*best, culprit, alone[culprit], board);
    return best;
}

void warnOfWeakFits(Calibration& result, const JobControl& control) {
    const bool majority = 2 * std::ranges::count_if(result.fits, &CameraFit::disagrees) < result.rig.size();
    if (!majority) {
        control.warn(Text::tr("The cameras fit much worse together than alone. They are out of step, or one moved: "
                              "check the offsets, and hold the board still."));
    }
    for (CameraFit& fit : result.fits) {
        const QString rms = QString::number(fit.rms, 'f', 1);
        fit.disagrees = fit.disagrees && majority;
        if (fit.disagrees) {
            control.warn(Text::tr("Camera %1 disagrees with the others by %2 pixels. It is out of step, or it moved: "
                                  "check its offset, or film the board again.")
                             .arg(fit.camera, rms));
        } else if (fit.rms > 2 && majority) {
            control.warn(Text::tr("Camera %1 misses the board's corners by %2 pixels. Check that the board is flat, "
                                  "sharp and of the size given.")
                             .arg(fit.camera, rms));
        }
        if (fit.views < kAdvisedBoardViews) {
            control.warn(
                Text::tr("Camera %1 saw the board only %2 times, so its lens is uncertain. Aim for %3 or more.")
                    .arg(fit.camera, QString::number(fit.views), QString::number(kAdvisedBoardViews)));
        }
    }
}

/// A board that always faces a camera in one way leaves the focal length open, however well it fits.
void warnIfNeverTilted(const BoardScene& alone, const JobControl& control) {
    const Eigen::Vector3d first = alone.boards.begin()->second.linear().col(2);
    if (std::ranges::all_of(alone.boards, [&](const auto& entry) {
            return std::abs(entry.second.linear().col(2).dot(first)) > 0.99;
        })) {
        control.warn(
            Text::tr("Camera %1 always sees the board at the same tilt, so its focal length is uncertain. Film "
                     "the board tilted several ways.")
                .arg(alone.viewers.front().camera.name));
    }
}

} // namespace

Calibration calibrateFromBoards(std::vector<CameraBoards> cameras, const CalibrationBoard& board, LensModel lens,
                                const JobControl& control) {
    PUGMARK_CHECK(!cameras.empty() && std::ssize(cameras) <= kMaxRigCameras);
    board.check();
    const QString stage = Text::tr("Calibrating");
    const std::int64_t steps = std::ssize(cameras) + 1;
    std::vector<BoardScene> alone;
    for (CameraBoards& camera : cameras) {
        control.progress(stage, std::ssize(alone), steps);
        alone.push_back(calibrateAlone(std::move(camera), board, lens, control));
        warnIfNeverTilted(alone.back(), control);
    }
    control.progress(stage, steps - 1, steps);
    BoardScene world = assembleScenes(alone, board);
    world.adjust(lens, control);
    if (anySuffers(world, alone)) {
        world = withOneSetApart(alone, board, lens, control).value_or(world);
    }

    Calibration result;
    std::vector<double> all;
    for (std::size_t camera = 0; camera < alone.size(); ++camera) {
        const BoardScene::Viewer& viewer = world.viewers[camera];
        const std::vector<double> errors = world.errors(viewer);
        result.rig.cameras.push_back(viewer.camera);
        result.fits.push_back({viewer.camera.name, static_cast<int>(viewer.views.size()),
                               static_cast<int>(errors.size()), rootMeanSquare(errors),
                               suffersInCompany(world, camera, alone[camera])});
        all.insert(all.end(), errors.begin(), errors.end());
    }
    result.rms = rootMeanSquare(all);
    warnOfWeakFits(result, control);
    return result;
}

} // namespace pugmark
