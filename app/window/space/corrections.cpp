#include "app/window/space/corrections.h"

#include "core/multiview/epipolar.h"

namespace pugmark {
namespace {

constexpr double kCorrectionWeight = 10;     // A person is about three times as precise as a model.
constexpr double kCorrectionSlackPixels = 5; // How much worse than the best a camera may agree with a person.

Tracks correctedTracks(const QString& camera, const Tracks& tracks, const PointCorrections& corrections) {
    Tracks corrected(tracks.skeleton(), tracks.individuals(), tracks.firstFrame());
    corrected.scorer = tracks.scorer;
    corrected.reserve(tracks.frameCount());
    std::vector<Pose> poses(tracks.individualCount());
    for (std::int64_t frame = tracks.firstFrame(); frame < tracks.endFrame(); ++frame) {
        for (int individual = 0; individual < std::ssize(poses); ++individual) {
            const std::span<const Keypoint> pose = tracks.pose(frame, individual);
            poses[individual].assign(pose.begin(), pose.end());
        }
        for (auto entry = corrections.lower_bound({camera, frame});
             entry != corrections.end() && entry->first.camera == camera && entry->first.frame == frame; ++entry) {
            const auto& [key, pixel] = *entry;
            const auto individual = poses.size() == 1 ? 0 : tracks.individuals().indexOf(key.individual);
            if (const int point = tracks.skeleton().indexOf(key.point); individual >= 0 && point >= 0) {
                poses[individual][point] =
                    pixel ? Keypoint{static_cast<float>(pixel->x()), static_cast<float>(pixel->y()), 1} : Keypoint();
            }
        }
        corrected.append(poses);
    }
    return corrected;
}

/// Frame, animal and point.
using MatchedPoint = std::tuple<std::int64_t, int, int>;

/// Matching has moved the poses among the individuals, so a correction is known again by its place.
std::map<MatchedPoint, std::vector<PointView>> findCorrections(const TriangulateSummary& made,
                                                               const RecordingEdits& edits) {
    std::map<MatchedPoint, std::vector<PointView>> found;
    for (const auto& [key, pixel] : edits.corrections) {
        const int camera = made.views.rig.indexOf(key.camera);
        const int point = made.views.skeleton.indexOf(key.point);
        const std::int64_t frame = key.frame - edits.offsets.value(key.camera);
        if (!pixel || camera < 0 || point < 0 || made.leftOut.contains(key.camera) || !made.tracks.contains(frame)) {
            continue;
        }
        for (int animal = 0; animal < made.tracks.individualCount(); ++animal) {
            const std::span<const Keypoint> pose = made.views.views[camera].pose(frame, animal);
            if (!pose.empty() && pose[point].x == static_cast<float>(pixel->x()) &&
                pose[point].y == static_cast<float>(pixel->y())) {
                found[{frame, animal, point}].push_back({camera, {pixel->x(), pixel->y()}, kCorrectionWeight});
                break;
            }
        }
    }
    return found;
}

Keypoint3d pointFromOneCorrection(const TriangulateSummary& made, const MatchedPoint& which, const PointView& placed) {
    const auto [frame, animal, point] = which;
    const Rig& rig = made.views.rig;
    const TriangulationOptions options;
    std::vector<std::pair<double, PointView>> others; // With their distances from its epipolar line.
    for (int camera = 0; camera < rig.size(); ++camera) {
        const std::span<const Keypoint> pose = made.views.views[camera].pose(frame, animal);
        const auto view = pose.empty() ? std::nullopt : usableView(camera, pose[point], options);
        if (!view || camera == placed.camera || made.leftOut.contains(rig.cameras[camera].name)) {
            continue;
        }
        const RigCamera& own = rig.cameras[placed.camera];
        const double distance = EpipolarPair(own, rig.cameras[camera])
                                    .distance(own.undistort(placed.pixel), rig.cameras[camera].undistort(view->pixel));
        if (distance <= options.outlierPixels) {
            others.emplace_back(distance, *view);
        }
    }
    std::ranges::sort(others, {}, [](const auto& other) { return other.first; });
    std::vector<PointView> views{placed};
    for (const auto& [distance, view] : others) {
        if (distance <= others.front().first + kCorrectionSlackPixels) {
            views.push_back(view);
        }
    }
    const TriangulatedPoint agreed = triangulatePoint(rig, views, options);
    const bool outvoted = views.size() > 2 && ((agreed.used >> placed.camera) & 1U) == 0;
    return outvoted ? triangulatePoint(rig, std::span(views).first(2), options).point : agreed.point;
}

} // namespace

CorrectedPoint correctedPointOf(const QString& camera, const Tracks& tracks, std::int64_t frame, int individual,
                                int point) {
    return {camera, frame, tracks.individualCount() > 1 ? tracks.individuals().at(individual) : QString(),
            tracks.skeleton().keypoints.at(point)};
}

ViewSet correctedViews(ViewSet set, const RecordingEdits& edits) {
    for (int camera = 0; camera < set.rig.size(); ++camera) {
        const QString& name = set.rig.cameras[camera].name;
        CameraView& view = set.views[camera];
        view.offset = edits.offsets.value(name);
        if (const auto first = edits.corrections.lower_bound({name});
            first != edits.corrections.end() && first->first.camera == name) {
            view.tracks = correctedTracks(name, view.tracks, edits.corrections);
        }
    }
    set.findCommonFrames();
    return set;
}

TriangulateSummary triangulateCorrected(const ViewSet& set, const RecordingEdits& edits, int animals,
                                        const JobControl& control) {
    TriangulateSummary made = triangulate(correctedViews(set, edits), {.animals = animals}, control);
    for (const auto& [which, placed] : findCorrections(made, edits)) {
        const auto [frame, animal, point] = which;
        Keypoint3d& target = made.tracks.pose(frame, animal)[point];
        target = placed.size() > 1 ? triangulatePoint(made.views.rig, placed, {.outlierPixels = 0}).point
                                   : pointFromOneCorrection(made, which, placed.front());
        target.score = std::min(target.score, 1.0F); // It was taken from the weights.
    }
    return made;
}

} // namespace pugmark
