#pragma once

#include "core/inference/track_video.h"

namespace pugmark {

/// int8 is kept if the points move by no more than this on average, as a share of the crop's side.
inline constexpr float kMostInt8Shift = 0.0025F;

/// Has `models` run in int8 on one video, if that was asked for and does not move the keypoints.
///
/// It finds the animals in frames from all over the range, calibrates on every other one of those, and compares with
/// float32 on the rest. Where int8 fails or cannot be tried, it warns and leaves float32. The outcome depends only on
/// the video, the models and the options, so a resumed run gets the same one.
class Int8Trial {
public:
    Int8Trial(Models& models, VideoReader& video, const TrackOptions& options, const JobControl& control);
    /// Back to float32.
    ~Int8Trial();
    Int8Trial(const Int8Trial&) = delete;
    Int8Trial& operator=(const Int8Trial&) = delete;

    /// To compare with kMostInt8Shift. None if nothing was compared.
    std::optional<float> shift() const { return m_shift; }

private:
    Runtime& m_runtime;
    std::optional<float> m_shift;
};

} // namespace pugmark
