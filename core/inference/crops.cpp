#include "core/inference/crops.h"

#include <opencv2/imgproc.hpp>

#include <numbers>

namespace pugmark {
namespace {

cv::Mat cutCrop(const cv::Mat& frame, const cv::Rect& window, const Framing& framing) {
    const cv::Rect inside = window & cv::Rect({}, frame.size());
    cv::Mat region;
    if (inside == window) {
        region = frame(window);
    } else {
        region = cv::Mat::zeros(window.size(), CV_8UC3);
        if (!inside.empty()) {
            frame(inside).copyTo(region(inside - window.tl()));
        }
    }
    // DeepLabCut's networks learnt from crops that were shrunk without averaging; the compact ones, with it.
    const bool average = framing.context > 0 && window.width > framing.inputSize;
    cv::Mat crop;
    cv::resize(region, crop, framing.cropSize(), 0, 0, average ? cv::INTER_AREA : cv::INTER_LINEAR);
    return crop;
}

/// The crop's width over its height.
float cropAspect(const Framing& framing) {
    return static_cast<float>(framing.cropSize().aspectRatio());
}

} // namespace

float framedSize(const Box& box, const Framing& framing) {
    return framing.context > 0 ? box.diagonal() : std::max(box.width, box.height * cropAspect(framing));
}

Box framedBox(cv::Point2f centre, float size, const Framing& framing) {
    const float width = framing.context > 0 ? size / std::numbers::sqrt2_v<float> : size;
    return Box::around(centre.x, centre.y, width, width / cropAspect(framing));
}

cv::Rect cropWindow(const Box& box, const Framing& framing) {
    const auto margins = static_cast<float>(2 * framing.margin);
    const Box grown{0, 0, box.width + margins, box.height + margins};
    const float halfWidth = framedSize(grown, framing) * std::max(framing.context, 1.0F) / 2;
    // The side that was not grown stays exactly as it is, since its edges may lie on halves.
    const bool tall = framing.context == 0 && grown.height * cropAspect(framing) > grown.width;
    const float halfHeight = tall ? grown.height / 2 : halfWidth / cropAspect(framing);
    const int left = cvRound(box.centerX() - halfWidth);
    const int top = cvRound(box.centerY() - halfHeight);
    return {left, top, std::max(cvRound(box.centerX() + halfWidth) - left, 1),
            std::max(cvRound(box.centerY() + halfHeight) - top, 1)};
}

std::vector<CropPose> estimatePoses(PoseNetwork& network, std::span<const CropRequest> requests, bool keepHeatmaps) {
    const Framing& framing = network.spec().framing;
    std::vector<cv::Rect> windows;
    std::vector<cv::Mat> crops;
    for (const CropRequest& request : requests) {
        windows.push_back(cropWindow(request.box, framing));
        crops.push_back(cutCrop(request.frame, windows.back(), framing));
    }
    std::vector<CropPose> results = network.estimate(crops, keepHeatmaps);
    const cv::Size2f size = framing.cropSize();
    for (std::size_t index = 0; index < results.size(); ++index) {
        const cv::Rect2f window = windows[index];
        for (Keypoint& point : results[index].pose) {
            point.x = point.x * (window.width / size.width) + window.x;
            point.y = point.y * (window.height / size.height) + window.y;
        }
    }
    return results;
}

} // namespace pugmark
