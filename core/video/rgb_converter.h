#pragma once

#include "core/video/ffmpeg.h"

#include <opencv2/core/mat.hpp>

namespace pugmark {

/// Turns decoded frames of any pixel format into 8-bit RGB.
class RgbConverter {
public:
    explicit RgbConverter(int swscaleFlags) : m_flags(swscaleFlags) {}

    /// A view that lasts until the next call; empty if swscale does not know the frame's format.
    cv::Mat convert(const AVFrame& frame, cv::Size size);

private:
    int m_flags;
    ffmpeg::Owned<SwsContext> m_context;
    std::tuple<int, int, int, cv::Size> m_contextKey;
    ffmpeg::Owned<AVFrame> m_rgb;
};

/// Throws Error if a picture of `path` is over kMaxPictureSide or kMaxPicturePixels.
void checkPictureSize(const QString& path, int width, int height);

} // namespace pugmark
