#pragma once

#include <opencv2/core.hpp>

#include <span>

// Smooth-edged drawing at fractions of a pixel, in the coordinates of Keypoint.
namespace pugmark {

void paintEllipse(cv::Mat& canvas, cv::Point2f centre, cv::Size2f radii, float angle, const cv::Scalar& colour);
void paintConvex(cv::Mat& canvas, std::span<const cv::Point2f> corners, const cv::Scalar& colour);
/// A line with round ends whose radius changes evenly from one end to the other.
void paintStroke(cv::Mat& canvas, cv::Point2f from, cv::Point2f to, float firstRadius, float lastRadius,
                 const cv::Scalar& colour);

/// Mixes `layer` into `canvas`, both 8-bit RGB, as far as the 8-bit `mask` says.
void blendIn(cv::Mat& canvas, const cv::Mat& layer, const cv::Mat& mask);
/// Multiplies an 8-bit picture's colours by a float32 field and adds another, which may be empty.
void shade(cv::Mat& canvas, const cv::Mat& gain, const cv::Mat& offset = {});

inline float brightnessOf(const cv::Scalar& colour) {
    return static_cast<float>(colour[0] + colour[1] + colour[2]) / 3;
}

} // namespace pugmark
