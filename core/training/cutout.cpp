#include "core/training/cutout.h"

#include "core/pose/vocabularies.h"
#include "core/training/paint.h"

#include <opencv2/imgproc.hpp>

namespace pugmark {
namespace {

cv::Mat grown(const cv::Mat& mask, float radius) {
    cv::Mat distance;
    cv::distanceTransform(mask == 0, distance, cv::DIST_L2, 3);
    return distance <= radius;
}

cv::Mat shrunk(const cv::Mat& mask, float radius) {
    return ~grown(mask == 0, radius);
}

float medianWithin(const cv::Mat& grey, const cv::Mat& mask) {
    std::vector<cv::Point> places;
    cv::findNonZero(mask, places);
    std::vector<std::uint8_t> values;
    values.reserve(places.size() + 1);
    for (const cv::Point& place : places) {
        values.push_back(grey.at<std::uint8_t>(place));
    }
    if (values.empty()) {
        return 0;
    }
    const auto middle = values.begin() + std::ssize(values) / 2;
    std::nth_element(values.begin(), middle, values.end());
    return *middle;
}

/// The largest region, with its holes filled.
cv::Mat largestRegion(const cv::Mat& mask) {
    std::vector<std::vector<cv::Point>> outlines;
    cv::findContours(mask, outlines, cv::RETR_EXTERNAL, cv::CHAIN_APPROX_SIMPLE);
    cv::Mat region = cv::Mat::zeros(mask.size(), CV_8U);
    const auto largest = std::ranges::max_element(outlines, {}, [](const auto& one) { return cv::contourArea(one); });
    if (largest != outlines.end()) {
        cv::drawContours(region, outlines, static_cast<int>(largest - outlines.begin()), 255, cv::FILLED);
    }
    return region;
}

} // namespace

Sprite Cutout::dyed(const cv::Scalar& newFur, float contrast) const {
    cv::Mat other;
    cv::transform(colours, other,
                  cv::Matx34d(contrast, 0, 0, newFur[0] - contrast * fur[0], 0, contrast, 0,
                              newFur[1] - contrast * fur[1], 0, 0, contrast, newFur[2] - contrast * fur[2]));
    return {Sprite::masked(other, mask), points};
}

std::optional<Cutout> cutOut(const cv::Mat& picture, const Points& points, std::span<const int> anchors) {
    const Skeleton& skeleton = topViewMouseSkeleton();
    const Box box = bodyBox(points, anchors);
    const float length = box.diagonal();
    const float pad = 0.4F * length;
    const cv::Rect window = cv::Rect2f(box.x - pad, box.y - pad, box.width + 2 * pad, box.height + 2 * pad);
    if (!points[skeleton.indexOf("nose")].placed() || !points[skeleton.indexOf("tail_base")].placed() || length < 20 ||
        (window & cv::Rect({}, picture.size())) != window) {
        return std::nullopt;
    }
    Cutout cutout{.colours = picture(window).clone(),
                  .points = Affine::turning(0, 1, 1).taking(window.tl(), {})(points, {}),
                  .length = length};

    std::vector<cv::Point2f> places;
    for (const int anchor : anchors) {
        if (cutout.points[anchor].placed()) {
            places.push_back(placeOf(cutout.points[anchor]));
        }
    }
    std::vector<cv::Point2f> hull;
    cv::convexHull(places, hull);
    cv::Mat core = cv::Mat::zeros(window.size(), CV_8U);
    paintConvex(core, hull, 255);
    const cv::Mat reach = grown(core, 0.25F * length);

    cv::Mat grey;
    cv::cvtColor(cutout.colours, grey, cv::COLOR_RGB2GRAY);
    const float coat = medianWithin(grey, core);
    const float floor = medianWithin(grey, ~reach);
    const float between = std::lerp(coat, floor, 0.42F);
    cv::Mat mask = (coat < floor ? grey < between : grey > between) & reach;
    for (const char* name : {"left_ear", "right_ear"}) {
        if (const LabelPoint& ear = cutout.points[skeleton.indexOf(name)]; ear.placed()) {
            paintEllipse(mask, placeOf(ear), cv::Size2f(0.035F, 0.035F) * length, 0, 255);
        }
    }
    // Opening takes off tail and tether; the labelled core brings back the snout that it blunts.
    mask = largestRegion((grown(shrunk(mask, 0.04F * length), 0.045F * length) | grown(core, 0.03F * length)) & mask);

    const auto area = static_cast<float>(cv::countNonZero(mask)) / (length * length);
    const bool spills = cv::countNonZero(mask & ~shrunk(reach, 2)) > 0;
    const bool whole = cv::countNonZero(grown(mask, 0.05F * length) & core) > 0.97 * cv::countNonZero(core);
    if (std::abs(coat - floor) < 20 || area < 0.12F || area > 0.5F || spills || !whole) {
        return std::nullopt;
    }
    cutout.fur = cv::mean(cutout.colours, shrunk(mask, 2));
    // The rim is mixed with the old floor, and would glow on a new one.
    cv::Mat inner = cutout.colours.clone();
    inner.setTo(cutout.fur, ~shrunk(mask, 1.5F));
    cv::addWeighted(inner, 0.7, cutout.colours, 0.3, 0, cutout.colours);
    cv::GaussianBlur(mask, cutout.mask, {}, 0.008 * length + 0.3);
    return cutout;
}

} // namespace pugmark
