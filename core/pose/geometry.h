#pragma once

#include <cmath>
#include <limits>
#include <optional>
#include <span>
#include <vector>

namespace pugmark {

inline constexpr float kMissing = std::numeric_limits<float>::quiet_NaN();

/// One predicted point, in pixels of the frame as displayed: (0, 0) is the top-left corner of the first pixel.
struct Keypoint {
    float x = kMissing;
    float y = kMissing;
    /// Above 0 and at most 1 for a point that a network saw. Exactly 0 marks a point bridged by the Kalman filter.
    /// NaN for a missing point, and for a present one from a file that holds no confidences.
    float confidence = kMissing;

    bool present() const { return !std::isnan(x) && !std::isnan(y); }
    bool bridged() const { return present() && confidence == 0.0F; }
};

/// One animal in one frame, in its skeleton's order. An absent animal is all missing points.
using Pose = std::vector<Keypoint>;

/// An upright rectangle in pixels.
struct Box {
    float x = 0;
    float y = 0;
    float width = 0;
    float height = 0;

    static Box around(float centerX, float centerY, float width, float height) {
        return {centerX - width / 2, centerY - height / 2, width, height};
    }
    float right() const { return x + width; }
    float bottom() const { return y + height; }
    float centerX() const { return x + width / 2; }
    float centerY() const { return y + height / 2; }
    float area() const { return width * height; }
    float diagonal() const { return std::hypot(width, height); }
};

struct Detection {
    Box box;
    float score = 0;
};

float intersectionArea(const Box& a, const Box& b);
/// Intersection over union; 0 when both boxes are empty.
float overlap(const Box& a, const Box& b);

/// Greedy non-maximum suppression: the indices of at most `limit` detections, best first, none of which overlaps a
/// better one by more than `maxOverlap`.
std::vector<int> suppressOverlaps(std::span<const Detection> detections, float maxOverlap, int limit);

/// The tight box round the present points among `indices` with at least `minConfidence`; none if there are none.
std::optional<Box> boundingBox(std::span<const Keypoint> pose, std::span<const int> indices, float minConfidence);

} // namespace pugmark
