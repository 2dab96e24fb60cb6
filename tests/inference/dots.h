#pragma once

#include "core/inference/track_video.h"
#include "tests/support/made_video.h"

// A world in which the tracker is tested apart from any trained network: an animal is a red, a green and a blue dot in
// a row, and the networks' stand-ins find those by their colour. They see only the pixels that the tracker gives them.
namespace pugmark::test {

struct Dots {
    cv::Point2f centre; ///< The green one.
    float angle = 0;
    float length = 40; ///< From red to blue.
};

/// On black, 320 by 240.
cv::Mat drawDots(const std::vector<Dots>& animals);

/// What the pose network's stand-in was shown.
struct CropLog {
    std::vector<float> fills; ///< For each whole animal, the share of the crop's side that its dots span.
    std::size_t largestBatch = 0;
};

/// The detector's boxes are this many times the dots' span.
inline constexpr float kDotsMargin = 1.5F;

/// The detector claims the cost of Faster R-CNN ResNet-50.
Models dotModels(CropLog& log);

} // namespace pugmark::test
