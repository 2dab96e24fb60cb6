#pragma once

#include "core/inference/models.h"
#include "core/training/dataset.h"
#include "core/video/video_reader.h"

namespace pugmark {

/// The SuperAnimal paper's threshold: a prediction with less confidence is no label.
inline constexpr float kPseudoLabelConfidence = 0.7F;

/// Memory replay: gives Undefined points the network's confident predictions, so that training on a few points does not
/// make it forget the others. A person's labels stay as they are, and where the network disagrees with them, nothing is
/// added. Returns the number of points filled.
int fillUndefined(Source& source, PoseNetwork& network, const JobControl& control);

/// The animals that `models` see with confidence in `frames` evenly spaced frames. Their doubtful points are Undefined.
Source labelVideo(VideoReader& video, Models& models, int frames, int animals, const JobControl& control);

/// Up to `count` evenly spaced frame numbers.
std::vector<std::int64_t> spreadOver(const VideoReader& video, int count);

} // namespace pugmark
