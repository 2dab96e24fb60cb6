#pragma once

#include "core/base/job_control.h"
#include "core/pose/geometry.h"

namespace pugmark {

class VideoReader;

/// Follows the present points of `pose`, which belongs to `frame`, through the next `count` frames by optical flow.
/// Element i is for frame + 1 + i. A point that does not flow back to where it came from is missing from there on. The
/// list ends early at the video's end, at a damaged frame, when no point is left, and on a stop. Confidences fall from
/// 1 as the points' errors add up, and stay above 0.
std::vector<Pose> carryForward(VideoReader& video, std::int64_t frame, const Pose& pose, int count,
                               const JobControl& control);

} // namespace pugmark
