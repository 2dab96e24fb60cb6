#include "core/video/ffmpeg.h"

#include <array>
#include <mutex>

namespace pugmark::ffmpeg {

Owned<AVFrame> allocatePicture(AVPixelFormat format, int width, int height) {
    constexpr int kAlignment = 64;
    auto frame = own(av_frame_alloc());
    frame->format = format;
    frame->width = FFALIGN(width, kAlignment);
    frame->height = height;
    if (av_frame_get_buffer(frame.get(), kAlignment) < 0) {
        throw std::bad_alloc();
    }
    frame->width = width;
    return frame;
}

void silenceLog() {
    static std::once_flag once;
    std::call_once(once, [] { av_log_set_level(AV_LOG_QUIET); });
}

QString describe(int errorCode) {
    std::array<char, AV_ERROR_MAX_STRING_SIZE> text{};
    av_strerror(errorCode, text.data(), text.size());
    return QString::fromUtf8(text.data());
}

bool isConcealed(const AVFrame& frame) {
    return frame.decode_error_flags != 0 || (frame.flags & AV_FRAME_FLAG_CORRUPT) != 0;
}

} // namespace pugmark::ffmpeg
