#include "core/training/preview.h"

#include "core/training/paint.h"
#include "core/video/video_writer.h"

#include <opencv2/imgproc.hpp>

namespace pugmark {

void writePreview(const QString& path, ExampleSource& scenes, const Skeleton& skeleton) {
    constexpr int kColumns = 8;
    constexpr int kPoseRows = 4;
    constexpr int kRows = 6;
    constexpr int kTile = 224;
    const cv::Scalar middle(0, 200, 120);
    std::vector<cv::Scalar> colours(skeleton.size(), middle);
    for (const auto& [left, right] : skeleton.mirrorPairs) {
        colours[left] = {230, 159, 0};
        colours[right] = {86, 180, 233};
    }
    cv::Mat sheet(kRows * kTile, kColumns * kTile, CV_8UC3);
    for (int index = 0; index < kRows * kColumns; ++index) {
        const Example example = index / kColumns < kPoseRows ? scenes.forPose() : scenes.forDetector();
        cv::Mat tile = sheet(cv::Rect(index % kColumns * kTile, index / kColumns * kTile, kTile, kTile));
        cv::resize(example.picture, tile, tile.size());
        const float zoom = kTile / static_cast<float>(example.picture.cols);
        const float zoomY = kTile / static_cast<float>(example.picture.rows);
        for (std::size_t point = 0; point < example.points.size(); ++point) {
            if (example.points[point].placed()) {
                paintEllipse(tile, {example.points[point].x * zoom, example.points[point].y * zoomY}, {0.8F, 0.8F}, 0,
                             colours[point]);
            }
        }
        for (const Box& box : example.boxes) {
            cv::rectangle(tile, cv::Rect2f(box.x * zoom, box.y * zoom, box.width * zoom, box.height * zoom), middle);
        }
    }
    writeImage(path, sheet);
}

} // namespace pugmark
