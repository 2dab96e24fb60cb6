#pragma once

// FFmpeg's headers and owning pointers for its objects. Private to this folder.

#include <QString>

#include <memory>

extern "C" {
#include <libavcodec/avcodec.h>
#include <libavformat/avformat.h>
#include <libavutil/avstring.h>
#include <libswscale/swscale.h>
}

namespace pugmark::ffmpeg {

struct Release {
    void operator()(AVCodecContext* context) const { avcodec_free_context(&context); }
    void operator()(AVCodecParserContext* parser) const { av_parser_close(parser); }
    void operator()(AVFrame* frame) const { av_frame_free(&frame); }
    void operator()(AVPacket* packet) const { av_packet_free(&packet); }
    void operator()(SwsContext* context) const { sws_freeContext(context); }
};

template <typename T>
using Owned = std::unique_ptr<T, Release>;

/// Takes over a fresh allocation. Throws std::bad_alloc for null.
template <typename T>
Owned<T> own(T* allocated) {
    if (allocated == nullptr) {
        throw std::bad_alloc();
    }
    return Owned<T>(allocated);
}

/// A frame with aligned and padded rows, which swscale's vector code needs.
Owned<AVFrame> allocatePicture(AVPixelFormat format, int width, int height);

/// Problems reach the user as errors and warnings of ours. Call before any other use of FFmpeg.
void silenceLog();

QString describe(int errorCode);

/// Whether the decoder says that it patched this picture up.
bool isConcealed(const AVFrame& frame);

} // namespace pugmark::ffmpeg
