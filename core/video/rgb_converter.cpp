#include "core/video/rgb_converter.h"

#include "core/base/error.h"
#include "core/video/video_reader.h"

namespace pugmark {

cv::Mat RgbConverter::convert(const AVFrame& frame, cv::Size size) {
    // sws_getCachedContext() would start afresh on every frame of a JPEG-range format.
    const std::tuple key(frame.format, frame.width, frame.height, size);
    if (!m_context || key != m_contextKey) {
        m_context.reset(sws_getContext(frame.width, frame.height, static_cast<AVPixelFormat>(frame.format), size.width,
                                       size.height, AV_PIX_FMT_RGB24, m_flags, nullptr, nullptr, nullptr));
        m_contextKey = key;
        m_rgb = ffmpeg::allocatePicture(AV_PIX_FMT_RGB24, size.width, size.height);
    }
    if (!m_context ||
        sws_scale(m_context.get(), frame.data, frame.linesize, 0, frame.height, m_rgb->data, m_rgb->linesize) <= 0) {
        return {};
    }
    return {size, CV_8UC3, m_rgb->data[0], static_cast<std::size_t>(m_rgb->linesize[0])};
}

void checkPictureSize(const QString& path, int width, int height) {
    if (std::max(width, height) > kMaxPictureSide || std::int64_t{width} * height > kMaxPicturePixels) {
        throw Error(path, Text::tr("a picture of %1 x %2 is over the limit of %3 pixels a side and %4 in all. Scale it "
                                   "down first.")
                              .arg(width)
                              .arg(height)
                              .arg(kMaxPictureSide)
                              .arg(kMaxPicturePixels));
    }
}

} // namespace pugmark
