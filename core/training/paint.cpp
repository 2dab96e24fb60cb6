#include "core/training/paint.h"

#include <opencv2/imgproc.hpp>

#include <array>
#include <numbers>

namespace pugmark {

void paintEllipse(cv::Mat& canvas, cv::Point2f centre, cv::Size2f radii, float angle, const cv::Scalar& colour) {
    const int corners = std::clamp(cvRound(2 * std::max(radii.width, radii.height)), 8, 48);
    const cv::Point2f along(std::cos(angle), std::sin(angle));
    const cv::Point2f across(-along.y, along.x);
    std::vector<cv::Point2f> outline;
    for (int corner = 0; corner < corners; ++corner) {
        const float turn = 2 * std::numbers::pi_v<float> * static_cast<float>(corner) / static_cast<float>(corners);
        outline.push_back(centre + along * radii.width * std::cos(turn) + across * radii.height * std::sin(turn));
    }
    paintConvex(canvas, outline, colour);
}

void paintConvex(cv::Mat& canvas, std::span<const cv::Point2f> corners, const cv::Scalar& colour) {
    constexpr int kFractionBits = 4;
    std::vector<cv::Point> fixed;
    for (const cv::Point2f& corner : corners) {
        fixed.emplace_back((corner - cv::Point2f(0.5F, 0.5F)) * (1 << kFractionBits));
    }
    cv::fillConvexPoly(canvas, fixed, colour, cv::LINE_AA, kFractionBits);
}

void paintStroke(cv::Mat& canvas, cv::Point2f from, cv::Point2f to, float firstRadius, float lastRadius,
                 const cv::Scalar& colour) {
    const cv::Point2f way = to - from;
    const cv::Point2f along = way / std::max(std::hypot(way.x, way.y), 1e-3F);
    const cv::Point2f across(-along.y, along.x);
    const cv::Point2f left = (across + along) * 0.707F;
    const cv::Point2f right = (along - across) * 0.707F;
    paintConvex(canvas,
                std::array{from + across * firstRadius, to + across * lastRadius, to + left * lastRadius,
                           to + right * lastRadius, to - across * lastRadius, from - across * firstRadius,
                           from - left * firstRadius, from - right * firstRadius},
                colour);
}

void blendIn(cv::Mat& canvas, const cv::Mat& layer, const cv::Mat& mask) {
    cv::Mat share;
    mask.convertTo(share, CV_32F, 1.0 / 255);
    cv::blendLinear(layer, canvas, share, 1 - share, canvas);
}

void shade(cv::Mat& canvas, const cv::Mat& gain, const cv::Mat& offset) {
    const int channels = canvas.channels();
    for (int row = 0; row < canvas.rows; ++row) {
        auto* pixel = canvas.ptr<std::uint8_t>(row);
        for (int column = 0; column < canvas.cols; ++column, pixel += channels) {
            const float factor = gain.at<float>(row, column);
            const float extra = offset.empty() ? 0 : offset.at<float>(row, column);
            for (int channel = 0; channel < 3; ++channel) {
                pixel[channel] = cv::saturate_cast<std::uint8_t>(static_cast<float>(pixel[channel]) * factor + extra);
            }
        }
    }
}

} // namespace pugmark
