#include "core/inference/detector_schedule.h"

#include <opencv2/imgproc.hpp>

#include <algorithm>

namespace pugmark {
namespace {

constexpr int kThumbnailSide = 96;
constexpr int kRunsInHand = 3;
/// With no crop to run, a frame leaves this many times as much time for searching.
constexpr int kIdleEarnings = 4;

cv::Mat thumbnailOf(const cv::Mat& frame) {
    cv::Mat small;
    // Two steps, because averaging all of a large frame would cost more than the pose network.
    cv::resize(frame, small, {4 * kThumbnailSide, 4 * kThumbnailSide}, 0, 0, cv::INTER_NEAREST);
    cv::resize(small, small, {kThumbnailSide, kThumbnailSide}, 0, 0, cv::INTER_AREA);
    cv::cvtColor(small, small, cv::COLOR_RGB2GRAY);
    return small;
}

cv::Mat clearOf(std::span<const Box> boxes, cv::Size frame) {
    cv::Mat clear(kThumbnailSide, kThumbnailSide, CV_8U, cv::Scalar(255));
    const float scaleX = kThumbnailSide / static_cast<float>(frame.width);
    const float scaleY = kThumbnailSide / static_cast<float>(frame.height);
    for (const Box& box : boxes) {
        const float reach = 0.75F * box.diagonal();
        const cv::Point2f corner((box.centerX() - reach) * scaleX, (box.centerY() - reach) * scaleY);
        cv::rectangle(clear, cv::Rect2f(corner, cv::Size2f(2 * reach * scaleX, 2 * reach * scaleY)), 0, cv::FILLED);
    }
    return clear;
}

} // namespace

DetectorSchedule::DetectorSchedule(int cost)
    : m_interval(std::max(20 * cost, 60)), m_price(kIdleEarnings * std::max(cost, 8)), m_budget(kRunsInHand * m_price),
      m_sinceRun(m_interval) {}

bool DetectorSchedule::due(const cv::Mat& frame, const Situation& situation) {
    ++m_sinceRun;
    m_budget = std::min(m_budget + (situation.tracked.empty() ? kIdleEarnings : 1), kRunsInHand * m_price);
    if (m_sinceRun < m_interval) {
        // The frame right after a run looks the same to the detector.
        const bool affordable = m_budget >= m_price && m_sinceRun > 2;
        if (!affordable || !(situation.doubt || (situation.vacancy && changedSinceLastRun(frame, situation.tracked)))) {
            return false;
        }
        m_budget -= m_price;
    }
    m_sinceRun = 0;
    m_lastLook = thumbnailOf(frame);
    m_unexplained = clearOf(situation.tracked, frame.size());
    return true;
}

bool DetectorSchedule::changedSinceLastRun(const cv::Mat& frame, std::span<const Box> tracked) const {
    constexpr int kGreyLevels = 16;
    constexpr int kPixels = 3;
    cv::Mat difference;
    cv::absdiff(thumbnailOf(frame), m_lastLook, difference);
    return cv::countNonZero((difference > kGreyLevels) & m_unexplained & clearOf(tracked, frame.size())) >= kPixels;
}

} // namespace pugmark
