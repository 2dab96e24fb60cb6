#include "core/training/sprite.h"

#include "core/training/paint.h"

#include <opencv2/imgproc.hpp>

namespace pugmark {
namespace {

void castShadow(cv::Mat& canvas, const cv::Mat& layer, const PasteStyle& style) {
    cv::Mat cover;
    cv::extractChannel(layer, cover, 3);
    cover = Affine::turning(0, 1, 1).taking({}, style.shadowOffset).warp(cover, cover.size(), cv::BORDER_CONSTANT);
    cv::GaussianBlur(cover, cover, {}, style.shadowBlur);
    cover.convertTo(cover, CV_32F, -style.shadow / 255, 1);
    shade(canvas, cover);
}

void layOver(cv::Mat& canvas, const cv::Mat& layer, float opacity) {
    const int channels = canvas.channels();
    for (int row = 0; row < canvas.rows; ++row) {
        auto* below = canvas.ptr<std::uint8_t>(row);
        for (int column = 0; column < canvas.cols; ++column, below += channels) {
            const auto& above = layer.at<cv::Vec4b>(row, column);
            const float through = 1 - opacity * static_cast<float>(above[3]) / 255;
            for (int channel = 0; above[3] > 0 && channel < channels; ++channel) {
                below[channel] = cv::saturate_cast<std::uint8_t>(through * static_cast<float>(below[channel]) +
                                                                 opacity * static_cast<float>(above[channel]));
            }
        }
    }
}

} // namespace

cv::Mat Sprite::masked(const cv::Mat& colours, const cv::Mat& mask) {
    cv::Mat pixels;
    cv::merge(std::vector{colours, mask}, pixels);
    cv::cvtColor(pixels, pixels, cv::COLOR_RGBA2mRGBA);
    return pixels;
}

void paste(cv::Mat& canvas, const cv::Mat& pixels, const Affine& map, const PasteStyle& style) {
    const cv::Size2f size = pixels.size();
    const int reach = style.shadow > 0 ? cvCeil(2.5 * style.shadowBlur + cv::norm(style.shadowOffset)) : 1;
    const std::vector corners{map({0, 0}), map({size.width, 0}), map({0, size.height}), map({size.width, size.height})};
    const cv::Rect whole = cv::boundingRect(corners) - cv::Point(reach, reach) + cv::Size(2 * reach, 2 * reach);
    const cv::Rect shown = whole & cv::Rect({}, canvas.size());
    if (shown.empty()) {
        return;
    }
    const Affine local = map.taking({}, map({0, 0}) - cv::Point2f(shown.tl()));
    const cv::Mat layer = Pyramid(pixels).warp(local, shown.size(), cv::BORDER_CONSTANT);
    cv::Mat target = canvas(shown);
    if (style.shadow > 0) {
        castShadow(target, layer, style);
    }
    layOver(target, layer, style.opacity);
}

} // namespace pugmark
