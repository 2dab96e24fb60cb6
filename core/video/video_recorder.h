#pragma once

#include <QFile>
#include <opencv2/core/mat.hpp>

#include <memory>

namespace pugmark {

class VideoEncoder;

/// Throws Error unless `path` ends in .mkv or .mp4 and nothing has that name.
void checkRecordingPath(const QString& path);

/// Records pictures with their times into a new Matroska or fragmented MP4 file. Unlike VideoWriter it writes in place,
/// for a recording cannot be made again: the file is playable at every moment, less its last half second or so.
/// Every member throws Error when writing fails.
class VideoRecorder {
public:
    /// Creates the file, and the folder if need be. Throws as checkRecordingPath() does.
    VideoRecorder(const QString& path, cv::Size size, double fps);
    /// Removes the file if it got no picture.
    ~VideoRecorder();
    VideoRecorder(const VideoRecorder&) = delete;
    VideoRecorder& operator=(const VideoRecorder&) = delete;

    /// Adds 8-bit RGB of the size given. Its time is kept to the millisecond, and at least that much after the last.
    void write(const cv::Mat& rgb, double seconds);
    /// Call once, at the end.
    void finish();

private:
    void flushToDisk();

    QFile m_file;
    std::unique_ptr<VideoEncoder> m_encoder;
    std::int64_t m_lastTime = -1;
    std::int64_t m_flushedTime = 0;
};

} // namespace pugmark
