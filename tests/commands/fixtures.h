#pragma once

#include "core/base/atomic_file.h"
#include "core/video/video_writer.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace pugmark::test {

inline cv::Mat blackPicture(int width = 96, int height = 64) {
    return cv::Mat::zeros(height, width, CV_8UC3);
}

/// Black frames at 25 a second. Returns `path`.
inline QString writeBlackVideo(const QString& path, int frames) {
    const cv::Mat picture = blackPicture();
    VideoWriter writer(path, picture.cols, picture.rows, 25);
    for (int frame = 0; frame < frames; ++frame) {
        writer.write(picture);
    }
    writer.finish();
    return path;
}

inline QJsonValue readJson(const QString& path) {
    return QJsonDocument::fromJson(readFile(path, 1 << 20)).object();
}

} // namespace pugmark::test
