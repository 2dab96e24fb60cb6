#pragma once

#include "core/inference/models.h"
#include "core/training/augmenter.h"
#include "core/video/video_reader.h"

namespace pugmark {

/// The SuperAnimal paper's threshold: a prediction with less confidence is no label.
inline constexpr float kPseudoLabelConfidence = 0.7F;

struct PseudoLabelling {
    float threshold = kPseudoLabelConfidence;
    /// A pseudo-label is the median of the predictions in so many turned and mirrored crops, which is steadier than
    /// one.
    int views = 1;
    Symmetry symmetry{};
};

/// Memory replay: gives Undefined points the network's confident predictions, so that training on a few points does not
/// make it forget the others. A person's labels stay as they are, and where the network disagrees with them, nothing is
/// added. The source may have more keypoints than the network, after its own. Returns the number of points filled.
int fillUndefined(Source& source, PoseNetwork& network, const JobControl& control, const PseudoLabelling& how = {});

/// The animals that `models` see in these frames, with a quality of `leastQuality` or more. They have outlines, and all
/// their points are Undefined.
Source sightVideo(VideoReader& video, Models& models, std::span<const std::int64_t> frames, int animals,
                  float leastQuality, const Keeping& keeping, const JobControl& control);

/// The animals that `models` see with confidence in `frames` evenly spaced frames. Their doubtful points are Undefined.
Source labelVideo(VideoReader& video, Models& models, int frames, int animals, const JobControl& control);

/// Leaves out the animals whose points do not span their outline, and the photos that have no other.
void dropDoubtful(Source& source, const Framing& framing);

/// Up to `count` evenly spaced frame numbers.
std::vector<std::int64_t> spreadOver(const VideoReader& video, int count);
std::vector<std::int64_t> spreadOver(std::int64_t first, std::int64_t end, int count);

} // namespace pugmark
