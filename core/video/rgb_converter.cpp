#include "core/video/rgb_converter.h"

#include "core/base/error.h"
#include "core/video/video_reader.h"

#include <opencv2/core/hal/hal.hpp>

#include <algorithm>
#include <array>

namespace pugmark {
namespace {

/// swscale has no quick way for YUV with full chroma, and would take twice as long as decoding it. This is BT.601 in
/// 13-bit fixed point, which gives the same bytes, in a loop that compilers vectorise.
void convertFullChromaRow(const std::uint8_t* ys, const std::uint8_t* us, const std::uint8_t* vs, int width,
                          std::uint8_t* rgb) {
    constexpr int kBits = 13;
    constexpr int kRun = 256;
    const auto byte = [](int scaled) {
        const auto value = static_cast<std::int16_t>((scaled + (1 << (kBits - 1))) >> kBits);
        return static_cast<std::uint8_t>(std::clamp<std::int16_t>(value, 0, 255));
    };
    std::array<std::array<std::uint8_t, kRun>, 3> colours;
    std::array<const std::uint8_t*, 3> planes{colours[0].data(), colours[1].data(), colours[2].data()};
    for (int first = 0; first < width; first += kRun) {
        const int count = std::min(kRun, width - first);
        for (int x = 0; x < count; ++x) {
            const auto y = static_cast<std::int16_t>(ys[first + x] - 16);
            const auto u = static_cast<std::int16_t>(us[first + x] - 128);
            const auto v = static_cast<std::int16_t>(vs[first + x] - 128);
            colours[0][x] = byte(9539 * y + 13075 * v);
            colours[1][x] = byte(9539 * y - 3209 * u - 6660 * v);
            colours[2][x] = byte(9539 * y + 16525 * u);
        }
        cv::hal::merge8u(planes.data(), rgb + std::ptrdiff_t{3} * first, count, 3);
    }
}

} // namespace

cv::Mat RgbConverter::convert(const AVFrame& frame, cv::Size size) {
    // sws_getCachedContext() would start afresh on every frame of a JPEG-range format.
    const std::tuple key(frame.format, frame.width, frame.height, size);
    if (!m_context || key != m_contextKey) {
        m_context.reset(sws_getContext(frame.width, frame.height, static_cast<AVPixelFormat>(frame.format), size.width,
                                       size.height, AV_PIX_FMT_RGB24, m_flags, nullptr, nullptr, nullptr));
        m_contextKey = key;
        m_rgb = ffmpeg::allocatePicture(AV_PIX_FMT_RGB24, size.width, size.height);
    }
    if (frame.format == AV_PIX_FMT_YUV444P && size == cv::Size(frame.width, frame.height)) {
        for (std::ptrdiff_t y = 0; y < size.height; ++y) {
            const auto row = [&](int plane) { return frame.data[plane] + y * frame.linesize[plane]; };
            convertFullChromaRow(row(0), row(1), row(2), size.width, m_rgb->data[0] + y * m_rgb->linesize[0]);
        }
    } else if (!m_context || sws_scale(m_context.get(), frame.data, frame.linesize, 0, frame.height, m_rgb->data,
                                       m_rgb->linesize) <= 0) {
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
