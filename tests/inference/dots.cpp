#include "tests/inference/dots.h"

#include <opencv2/imgproc.hpp>

#include <array>

namespace pugmark::test {
namespace {

using Spots = std::array<std::vector<cv::Point2f>, 3>;

Spots spotsIn(const cv::Mat& picture) {
    Spots spots;
    for (int channel = 0; channel < 3; ++channel) {
        cv::Mat plane;
        cv::extractChannel(picture, plane, channel);
        std::vector<std::vector<cv::Point>> outlines;
        cv::findContours(plane > 128, outlines, cv::RETR_EXTERNAL, cv::CHAIN_APPROX_SIMPLE);
        for (const std::vector<cv::Point>& outline : outlines) {
            const cv::Rect2f extent = cv::boundingRect(outline);
            spots[channel].push_back((extent.tl() + extent.br()) / 2);
        }
    }
    return spots;
}

/// The animal whose green dot is nearest to `place`. Its red one is that with a blue one most nearly opposite.
Pose poseNear(const Spots& spots, cv::Point2f place) {
    const auto nearest = [&](int channel, const auto& distance) {
        if (spots[channel].empty() || spots[1].empty()) {
            return Keypoint{place.x, place.y, 0.01F};
        }
        const cv::Point2f spot = std::ranges::min(spots[channel], {}, distance);
        return Keypoint{spot.x, spot.y, 0.9F};
    };
    const auto from = [](float x, float y) {
        return [=](cv::Point2f spot) { return std::hypot(spot.x - x, spot.y - y); };
    };
    const Keypoint green = nearest(1, from(place.x, place.y));
    const auto opposite = [&](float x, float y) { return from(2 * green.x - x, 2 * green.y - y); };
    const Keypoint red = nearest(0, [&](cv::Point2f spot) {
        const Keypoint blue = nearest(2, opposite(spot.x, spot.y));
        return opposite(spot.x, spot.y)({blue.x, blue.y});
    });
    return {red, green, nearest(2, opposite(red.x, red.y))};
}

Box spanOf(const Pose& pose) {
    return boundingBox(pose, std::array{0, 1, 2}, 0).value_or(Box{});
}

class DotNetwork final : public PoseNetwork {
public:
    explicit DotNetwork(CropLog& log) : m_log(log) {}
    const PoseSpec& spec() const override { return m_spec; }
    int preferredBatch() const override { return 4; }

    std::vector<CropPose> estimate(std::span<const cv::Mat> crops, bool /*keepHeatmaps*/) override {
        m_log.largestBatch = std::max(m_log.largestBatch, crops.size());
        std::vector<CropPose> poses;
        for (const cv::Mat& crop : crops) {
            const Pose& pose = poses.emplace_back(CropPose{poseNear(spotsIn(crop), {64, 64})}).pose;
            if (std::ranges::all_of(pose, [](const Keypoint& point) { return point.confidence > 0.5F; })) {
                m_log.fills.push_back(std::max(spanOf(pose).width, spanOf(pose).height) / 128);
            }
        }
        return poses;
    }

private:
    PoseSpec m_spec{{{"red", "green", "blue"}}, {.inputSize = 128}};
    CropLog& m_log;
};

class DotDetector final : public Detector {
public:
    int cost() const override { return 16; }

    /// From left to right, so that its order says nothing of identity.
    std::vector<Detection> detect(const cv::Mat& frame) override {
        const Spots spots = spotsIn(frame);
        std::vector<Detection> found;
        for (const cv::Point2f& green : spots[1]) {
            const Box span = spanOf(poseNear(spots, green));
            found.push_back({Box::around(green.x, green.y, kDotsMargin * span.width, kDotsMargin * span.height), 0.9F});
        }
        std::ranges::sort(found, {}, [](const Detection& one) { return one.box.centerX(); });
        return found;
    }
};

} // namespace

cv::Mat drawDots(const std::vector<Dots>& animals) {
    cv::Mat picture = cv::Mat::zeros(240, 320, CV_8UC3);
    for (const auto& [centre, angle, length] : animals) {
        const cv::Point2f half = cv::Point2f(std::cos(angle), std::sin(angle)) * length / 2;
        cv::circle(picture, centre + half, 2, {255, 0, 0}, cv::FILLED);
        cv::circle(picture, centre, 2, {0, 255, 0}, cv::FILLED);
        cv::circle(picture, centre - half, 2, {0, 0, 255}, cv::FILLED);
    }
    return picture;
}

Models dotModels(CropLog& log) {
    return {.pose = std::make_unique<DotNetwork>(log), .detector = std::make_unique<DotDetector>()};
}

} // namespace pugmark::test
