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
    cv::resize(region, crop, {framing.inputSize, framing.inputSize}, 0, 0, average ? cv::INTER_AREA : cv::INTER_LINEAR);
    return crop;
}

} // namespace

float framedSize(const Box& box, const Framing& framing) {
    return framing.context > 0 ? box.diagonal() : std::max(box.width, box.height);
}

Box framedBox(cv::Point2f centre, float size, const Framing& framing) {
    const float side = framing.context > 0 ? size / std::numbers::sqrt2_v<float> : size;
    return Box::around(centre.x, centre.y, side, side);
}

cv::Rect cropWindow(const Box& box, const Framing& framing) {
    const float half = framedSize(box, framing) * std::max(framing.context, 1.0F) / 2;
    const int left = cvRound(box.centerX() - half);
    const int top = cvRound(box.centerY() - half);
    return {left, top, std::max(cvRound(box.centerX() + half) - left, 1),
            std::max(cvRound(box.centerY() + half) - top, 1)};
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
    const auto side = static_cast<float>(framing.inputSize);
    for (std::size_t index = 0; index < results.size(); ++index) {
        const cv::Rect2f window = windows[index];
        for (Keypoint& point : results[index].pose) {
            point.x = point.x * (window.width / side) + window.x;
            point.y = point.y * (window.height / side) + window.y;
        }
    }
    return results;
}

} // namespace pugmark
