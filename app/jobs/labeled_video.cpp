#include "app/jobs/labeled_video.h"

#include <opencv2/imgproc.hpp>

#include <array>

namespace pugmark {
namespace {

/// OpenCV draws at fractions of a pixel when given coordinates with so many binary places.
constexpr int kFractionBits = 4;
constexpr float kSubpixels = 1 << kFractionBits;
constexpr double kStillsPerSecond = 5;

/// Okabe and Ito's colours, which people with any common colour blindness tell apart. None of them is grey.
cv::Scalar animalColor(std::size_t animal) {
    static const std::array<cv::Scalar, 7> colors{
        {{230, 159, 0}, {86, 180, 233}, {0, 158, 115}, {240, 228, 66}, {0, 114, 178}, {213, 94, 0}, {204, 121, 167}}};
    return colors[animal % colors.size()];
}

/// OpenCV counts from the centre of the first pixel, and Keypoint from its corner.
cv::Point subpixelPoint(const Keypoint& point) {
    const auto convert = [](float value) { return cvRound((std::clamp(value, -1e5F, 1e5F) - 0.5F) * kSubpixels); };
    return {convert(point.x), convert(point.y)};
}

void drawText(cv::Mat& picture, const std::string& text, cv::Point origin, const cv::Scalar& color) {
    const double scale = std::max(0.35, std::min(picture.rows, picture.cols) / 1100.0);
    const int stroke = std::max(1, cvRound(scale * 1.4));
    cv::putText(picture, text, origin, cv::FONT_HERSHEY_SIMPLEX, scale, cv::Scalar::all(0), stroke + 2, cv::LINE_AA);
    cv::putText(picture, text, origin, cv::FONT_HERSHEY_SIMPLEX, scale, color, stroke, cv::LINE_AA);
}

/// The images of a folder may differ in size.
cv::Mat fitted(const cv::Mat& picture, cv::Size size) {
    if (picture.size() == size) {
        return picture;
    }
    cv::Mat canvas = cv::Mat::zeros(size, CV_8UC3);
    if (!picture.empty()) {
        const double scale = std::min(1.0 * size.width / picture.cols, 1.0 * size.height / picture.rows);
        const cv::Size inner(std::clamp(cvRound(picture.cols * scale), 1, size.width),
                             std::clamp(cvRound(picture.rows * scale), 1, size.height));
        cv::resize(picture, canvas(cv::Rect({}, inner)), inner, 0, 0, cv::INTER_AREA);
    }
    return canvas;
}

} // namespace

void drawPoses(cv::Mat& picture, const Skeleton& skeleton, std::span<const Pose> poses, float cutoff) {
    const float radius = std::max(2.0F, static_cast<float>(std::min(picture.rows, picture.cols)) / 220);
    const int dot = cvRound(radius * kSubpixels);
    const int stroke = std::max(1, cvRound(radius / 2.5F));
    const auto confident = [&](const Keypoint& point) {
        return point.present() && !point.bridged() && point.confidence >= cutoff;
    };
    for (std::size_t animal = 0; animal < poses.size(); ++animal) {
        const Pose& pose = poses[animal];
        const cv::Scalar color = animalColor(animal);
        for (const auto& [from, to] : skeleton.links) {
            if (confident(pose[from]) && confident(pose[to])) {
                cv::line(picture, subpixelPoint(pose[from]), subpixelPoint(pose[to]), color, stroke, cv::LINE_AA,
                         kFractionBits);
            }
        }
        for (const Keypoint& point : pose) {
            if (confident(point)) {
                cv::circle(picture, subpixelPoint(point), dot, color, cv::FILLED, cv::LINE_AA, kFractionBits);
            } else if (point.bridged()) {
                cv::circle(picture, subpixelPoint(point), dot * 3 / 2, cv::Scalar::all(128), 1, cv::LINE_AA,
                           kFractionBits);
            }
        }
        // Colours repeat, and do not say which columns are whose.
        if (const auto first = std::ranges::find_if(pose, confident); poses.size() > 1 && first != pose.end()) {
            drawText(picture, std::to_string(animal), (subpixelPoint(*first) + cv::Point(dot, -dot) * 2) / kSubpixels,
                     color);
        }
    }
}

LabeledVideo::LabeledVideo(const QString& path, const AnalyzeOptions& options, const AnalyzeStart& start)
    : m_source(VideoReader::open(options.input)),
      m_writer(path, start.video.width, start.video.height,
               start.video.isImageFolder() ? kStillsPerSecond : start.video.fps),
      m_size(start.video.width, start.video.height), m_skeleton(start.skeleton), m_cutoff(options.confidenceCutoff),
      m_caption(start.model.toStdString()) {}

void LabeledVideo::append(const FrameResult& result) {
    cv::Mat picture = m_source->read(result.frame);
    if (!picture.empty()) {
        drawPoses(picture, m_skeleton, result.poses, m_cutoff);
    }
    picture = fitted(picture, m_size);
    drawText(picture, m_caption, {6, picture.rows - 8}, cv::Scalar::all(255));
    m_writer.write(picture);
}

} // namespace pugmark
