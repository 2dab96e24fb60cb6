#include "core/formats/track_assembly.h"

#include "core/base/error.h"

namespace pugmark {

Tracks assembleTracks(const QString& path, const Skeleton& skeleton, const QStringList& individuals,
                      const std::vector<std::int64_t>& frames,
                      const std::function<void(std::size_t, std::vector<Pose>&)>& fill) {
    const std::int64_t perFrame = individuals.size() * skeleton.size();
    const std::int64_t span = frames.empty() ? 0 : frames.back() - frames.front() + 1;
    PUGMARK_CHECK(perFrame > 0);
    if (perFrame > kMaxPointsPerFrame || span > kMaxTrackPoints / perFrame ||
        span - std::ssize(frames) > kMaxSkippedPoints / perFrame) {
        throw Error(path, Text::tr("%1 frames of %2 animals with %3 points are over the limit of %4 points, %5 in a "
                                   "frame, or %6 in skipped frames. Check the frame numbers, join broken tracks, or "
                                   "split the file.")
                              .arg(span)
                              .arg(individuals.size())
                              .arg(skeleton.size())
                              .arg(kMaxTrackPoints)
                              .arg(kMaxPointsPerFrame)
                              .arg(kMaxSkippedPoints));
    }
    Tracks tracks(skeleton, individuals, frames.empty() ? 0 : frames.front());
    const std::vector<Pose> absent(individuals.size(), Pose(skeleton.size()));
    std::vector<Pose> poses;
    for (std::size_t index = 0; index < frames.size(); ++index) {
        while (tracks.endFrame() < frames[index]) {
            tracks.append(absent);
        }
        poses = absent;
        fill(index, poses);
        tracks.append(poses);
    }
    return tracks;
}

Keypoint finiteKeypoint(float x, float y, float confidence) {
    const bool finite = std::isfinite(x) && std::isfinite(y);
    return finite ? Keypoint{x, y, std::isfinite(confidence) ? confidence : kMissing} : Keypoint{};
}

} // namespace pugmark
