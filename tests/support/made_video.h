#pragma once

#include "core/video/video_reader.h"

namespace pugmark::test {

/// A video whose frames are made on demand.
class MadeVideo final : public VideoReader {
public:
    MadeVideo(std::int64_t frames, std::function<cv::Mat(int)> draw)
        : m_info{frames, 320, 240, 30}, m_draw(std::move(draw)) {}

    const QString& path() const override { return m_path; }
    const VideoInfo& info() const override { return m_info; }
    double timestamp(std::int64_t frame) const override { return static_cast<double>(frame) / m_info.fps; }
    cv::Mat read(std::int64_t frame) override { return m_draw(static_cast<int>(frame)); }

private:
    QString m_path = "made.mp4";
    VideoInfo m_info;
    std::function<cv::Mat(int)> m_draw;
};

} // namespace pugmark::test
