#pragma once

#include "core/pose/tracks.h"

#include <functional>

namespace pugmark {

/// Frames x individuals x keypoints. Larger files are refused, as are those that skip more than kMaxSkippedPoints.
inline constexpr std::int64_t kMaxTrackPoints = 250'000'000;
inline constexpr std::int64_t kMaxSkippedPoints = 25'000'000;
inline constexpr std::int64_t kMaxPointsPerFrame = 100'000;

/// Tracks from the first of `frames` to the last, which must rise. `fill` gets each one's index and its poses, all
/// missing at first. Throws an Error about `path`, before any of that, if they are over a limit.
Tracks assembleTracks(const QString& path, const Skeleton& skeleton, const QStringList& individuals,
                      const std::vector<std::int64_t>& frames,
                      const std::function<void(std::size_t, std::vector<Pose>&)>& fill);

/// Missing unless both coordinates are finite.
Keypoint finiteKeypoint(float x, float y, float confidence);

} // namespace pugmark
