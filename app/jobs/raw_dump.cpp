#include "app/jobs/raw_dump.h"

#include "core/base/error.h"
#include "core/checkpoint/safetensors.h"

#include <QDir>

namespace pugmark {

void writeRawFrame(const QString& folder, const FrameResult& result) {
    Array boxes{.shape = {std::ssize(result.detections), 5}};
    for (const auto& [box, score] : result.detections) {
        boxes.values.insert(boxes.values.end(), {box.x, box.y, box.width, box.height, score});
    }
    Array heatmaps{.shape = {0, 0, 0, 0}};
    for (const cv::Mat& maps : result.heatmaps) {
        PUGMARK_CHECK(maps.dims == 3 && maps.type() == CV_32F && maps.isContinuous());
        heatmaps.shape = {std::ssize(result.heatmaps), maps.size[0], maps.size[1], maps.size[2]};
        heatmaps.values.insert(heatmaps.values.end(), maps.ptr<float>(), maps.ptr<float>() + maps.total());
    }
    const QString name = QString::number(result.frame).rightJustified(6, '0') + ".safetensors";
    writeSafetensors(QDir(folder).filePath(name), {{"boxes", boxes}, {"heatmaps", heatmaps}}, StoredType::Float32);
}

} // namespace pugmark
