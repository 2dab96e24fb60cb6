#pragma once

#include "core/training/picture.h"

namespace pugmark {

/// An animal without its surroundings.
struct Sprite {
    cv::Mat pixels; ///< 8-bit RGBA, with the colours premultiplied by the opacity.
    Points points;

    /// From 8-bit RGB colours and an 8-bit mask.
    static cv::Mat masked(const cv::Mat& colours, const cv::Mat& mask);
};

struct PasteStyle {
    float opacity = 1;
    float shadow = 0; ///< How much of the light it takes, from 0 to 1.
    cv::Point2f shadowOffset;
    float shadowBlur = 3; ///< In the canvas's pixels.
};

/// Lays premultiplied RGBA `pixels` over an RGB or premultiplied RGBA canvas.
void paste(cv::Mat& canvas, const cv::Mat& pixels, const Affine& map, const PasteStyle& style = {});

} // namespace pugmark
