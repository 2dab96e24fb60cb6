#pragma once

#include <QString>
#include <opencv2/core/mat.hpp>

#include <memory>

namespace pugmark {

/// Writes an MP4 file: H.264 where FFmpeg has libx264, else MPEG-4 part 2. The file appears only on finish(); a
/// writer that is destroyed before then leaves nothing behind. Every member throws Error when writing fails.
class VideoWriter {
public:
    /// Players need even sizes, so an odd side grows by a copy of its last row or column: no pixel moves. An `fps`
    /// that is not positive, as for a folder of images, means 30.
    VideoWriter(const QString& path, int width, int height, double fps);
    ~VideoWriter();
    VideoWriter(const VideoWriter&) = delete;
    VideoWriter& operator=(const VideoWriter&) = delete;

    /// Adds a frame: 8-bit RGB of the size given to the constructor.
    void write(const cv::Mat& rgb);
    /// Call once, after at least one frame.
    void finish();

private:
    struct State;
    std::unique_ptr<State> m_state;
};

/// Saves 8-bit RGB as a PNG file, whole or not at all. Throws Error.
void writeImage(const QString& path, const cv::Mat& rgb);

} // namespace pugmark
