#include "core/body/view_matching.h"

#include "core/base/error.h"
#include "core/body/animal_matcher.h"

namespace pugmark {

FrameDetections detectionsAt(const ViewSet& set, std::int64_t frame, const TriangulationOptions& options,
                             std::span<const int> order) {
    const int points = order.empty() ? set.skeleton.size() : static_cast<int>(order.size());
    FrameDetections detections(set.views.size());
    for (int camera = 0; camera < std::ssize(set.views); ++camera) {
        const CameraView& view = set.views[camera];
        for (int individual = 0; individual < view.tracks.individualCount(); ++individual) {
            const std::span<const Keypoint> given = view.pose(frame, individual);
            Pose& pose = detections[camera].emplace_back(points);
            for (int point = 0; point < points && !given.empty(); ++point) {
                const int source = order.empty() ? point : order[point];
                if (const auto usable = source < 0 ? std::nullopt : usableView(camera, given[source], options)) {
                    pose[point] = {given[source].x, given[source].y, static_cast<float>(usable->weight)};
                }
            }
        }
    }
    return detections;
}

ViewSet matchAcrossViews(const ViewSet& set, int animals, const TriangulationOptions& options,
                         const JobControl& control) {
    animals = animals > 0 ? animals : set.individualCount();
    AnimalMatcher matcher(set.rig, animals, options);
    ViewSet matched{set.rig, {}, set.skeleton, set.firstFrame, set.endFrame, set.fps};
    for (const CameraView& view : set.views) {
        // A camera's own frames start at 0, however late it began.
        Tracks tracks(set.skeleton, defaultIndividuals(animals),
                      std::max<std::int64_t>(set.firstFrame + view.offset, 0));
        tracks.scorer = view.tracks.scorer;
        tracks.reserve(set.endFrame - set.firstFrame);
        matched.views.push_back({std::move(tracks), view.posesPath, view.videoPath, view.offset, view.fps});
    }
    for (std::int64_t frame = set.firstFrame; frame < set.endFrame; ++frame) {
        if ((frame - set.firstFrame) % 64 == 0) {
            if (control.stopRequested()) {
                throw Error(Text::tr("Stopped while matching the animals across the cameras."));
            }
            control.progress(Text::tr("Matching animals"), frame - set.firstFrame, set.endFrame - set.firstFrame);
        }
        const FrameDetections detections = detectionsAt(set, frame, options);
        const std::vector<AnimalMatch> matches = matcher.match(detections);
        for (int animal = 0; animal < animals; ++animal) {
            if (viewCount(matches[animal].detections) >= 2) {
                matcher.place(animal, matcher.triangulated(detections, matches[animal].detections));
            }
        }
        for (std::size_t camera = 0; camera < set.views.size(); ++camera) {
            std::vector<Pose> poses(animals, Pose(set.skeleton.size()));
            for (int animal = 0; animal < animals; ++animal) {
                if (const int detection = matches[animal].detections[camera]; detection >= 0) {
                    std::ranges::copy(set.views[camera].pose(frame, detection), poses[animal].begin());
                }
            }
            if (frame + set.views[camera].offset >= 0) {
                matched.views[camera].tracks.append(poses);
            }
        }
    }
    return matched;
}

} // namespace pugmark
