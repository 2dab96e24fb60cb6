#include "core/proofing/carry.h"

#include "core/base/error.h"
#include "core/video/video_reader.h"

#include <opencv2/imgproc.hpp>
#include <opencv2/video/tracking.hpp>

namespace pugmark {
namespace {

/// In pixels: how far from its start a point may end up when it is followed forth and back.
constexpr float kMostRoundTripError = 2;

cv::Mat greyFrame(VideoReader& video, std::int64_t frame) {
    cv::Mat picture = video.read(frame);
    if (!picture.empty()) {
        cv::cvtColor(picture, picture, cv::COLOR_RGB2GRAY);
    }
    return picture;
}

/// Pyramidal Lucas-Kanade. `found` is cleared for each point that is lost.
std::vector<cv::Point2f> flowOf(const cv::Mat& from, const cv::Mat& to, const std::vector<cv::Point2f>& places,
                                cv::Mat& found) {
    std::vector<cv::Point2f> moved;
    cv::Mat status;
    cv::calcOpticalFlowPyrLK(from, to, places, moved, status, cv::noArray(), {21, 21}, 3);
    found &= status;
    return moved;
}

Pose flowOn(const cv::Mat& from, const cv::Mat& to, const Pose& pose) {
    // OpenCV counts from the middle of the first pixel.
    const cv::Point2f half(0.5F, 0.5F);
    std::vector<std::size_t> indices;
    std::vector<cv::Point2f> places;
    for (std::size_t index = 0; index < pose.size(); ++index) {
        const cv::Point2f place(pose[index].x, pose[index].y);
        if (cv::Rect2f({}, from.size()).contains(place)) {
            indices.push_back(index);
            places.push_back(place - half);
        }
    }
    Pose next(pose.size());
    if (places.empty()) {
        return next;
    }
    cv::Mat found = cv::Mat::ones(static_cast<int>(places.size()), 1, CV_8U);
    const std::vector<cv::Point2f> forth = flowOf(from, to, places, found);
    const std::vector<cv::Point2f> back = flowOf(to, from, forth, found);
    for (int row = 0; row < found.rows; ++row) {
        const auto error = static_cast<float>(cv::norm(back[row] - places[row]));
        if (found.at<std::uint8_t>(row) != 0 && error <= kMostRoundTripError) {
            const float confidence = pose[indices[row]].confidence * 0.99F / (1 + error / 4);
            next[indices[row]] = {forth[row].x + half.x, forth[row].y + half.y, std::max(confidence, 0.01F)};
        }
    }
    return next;
}

} // namespace

std::vector<Pose> carryForward(VideoReader& video, std::int64_t frame, const Pose& pose, int count,
                               const JobControl& control) {
    Pose current = pose;
    for (Keypoint& point : current) {
        point.confidence = 1;
    }
    std::vector<Pose> carried;
    cv::Mat before = greyFrame(video, frame);
    const std::int64_t steps = std::min<std::int64_t>(count, video.info().frames - frame - 1);
    for (std::int64_t step = 0; step < steps && !before.empty() && !control.stopRequested(); ++step) {
        control.progress(Text::tr("Carrying the points"), step, steps);
        const cv::Mat after = greyFrame(video, frame + step + 1);
        if (after.size() != before.size()) {
            break;
        }
        current = flowOn(before, after, current);
        if (std::ranges::none_of(current, &Keypoint::present)) {
            break;
        }
        carried.push_back(current);
        before = after;
    }
    return carried;
}

} // namespace pugmark
