#pragma once

#include "core/training/drawn_mouse.h"

#include <optional>

namespace pugmark {

/// The body of a real mouse, lifted off its floor. Its tail is too thin to lift, and is left for withTail() to draw.
struct Cutout {
    cv::Mat colours; ///< 8-bit RGB.
    cv::Mat mask;
    Points points;
    cv::Scalar fur;   ///< Its mean colour.
    float length = 0; ///< In pixels.

    Sprite asItIs() const { return {Sprite::masked(colours, mask), points}; }
    /// With its own shading, times `contrast`, on another fur.
    Sprite dyed(const cv::Scalar& newFur, float contrast) const;
};

/// Separates a mouse with points of the top-view vocabulary from its floor by brightness. None where that cannot be
/// trusted: the mouse lacks a nose or a tail base, is too like the floor, or runs into something of its own shade.
std::optional<Cutout> cutOut(const cv::Mat& picture, const Points& points, std::span<const int> anchors);

} // namespace pugmark
