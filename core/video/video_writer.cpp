#include "core/video/video_writer.h"

#include "core/base/atomic_file.h"
#include "core/base/error.h"
#include "core/video/rgb_converter.h"

#include <QFileInfo>
#include <opencv2/core.hpp>

namespace pugmark {
namespace {

void checkWritten(const QString& path, int result) {
    if (result < 0) {
        throw Error(path, Text::tr("cannot be written (%1). Free some space or choose another folder.")
                              .arg(ffmpeg::describe(result)));
    }
}

/// Copies `rgb` into the top left of `frame`, and repeats its edge over the rest.
void fillPicture(AVFrame& frame, const cv::Mat& rgb) {
    cv::Mat view(frame.height, frame.width, CV_8UC3, frame.data[0], frame.linesize[0]);
    cv::copyMakeBorder(rgb, view, 0, frame.height - rgb.rows, 0, frame.width - rgb.cols,
                       cv::BORDER_REPLICATE | cv::BORDER_ISOLATED);
}

} // namespace

struct VideoWriter::State {
    struct CloseOutput {
        void operator()(AVFormatContext* output) const {
            avio_closep(&output->pb);
            avformat_free_context(output);
        }
    };

    State(const QString& path, cv::Size givenSize) : file(path), size(givenSize) {}

    void check(int result) const { checkWritten(file.target(), result); }
    void openEncoder(double fps);
    void openContainer();
    /// Null drains the encoder.
    void encode(const AVFrame* picture);

    AtomicFile file;
    cv::Size size;
    ffmpeg::Owned<AVCodecContext> codec;
    std::unique_ptr<AVFormatContext, CloseOutput> format;
    ffmpeg::Owned<SwsContext> scaler;
    ffmpeg::Owned<AVFrame> rgb;
    std::int64_t frames = 0;
};

void VideoWriter::State::openEncoder(double fps) {
    constexpr int kMaxTimeBase = 65535; // MPEG-4's limit.
    constexpr int kMpeg4Quantiser = 3;
    const AVCodec* h264 = avcodec_find_encoder_by_name("libx264");
    const AVCodec* encoder = h264 ? h264 : avcodec_find_encoder(AV_CODEC_ID_MPEG4);
    check(encoder ? 0 : AVERROR_ENCODER_NOT_FOUND);
    codec = ffmpeg::own(avcodec_alloc_context3(encoder));
    codec->width = FFALIGN(size.width, 2);
    codec->height = FFALIGN(size.height, 2);
    codec->pix_fmt = AV_PIX_FMT_YUV420P;
    codec->colorspace = AVCOL_SPC_SMPTE170M; // What swscale makes; untagged, players would guess by the size.
    codec->color_range = AVCOL_RANGE_MPEG;
    codec->framerate = av_d2q(fps, kMaxTimeBase);
    codec->time_base = av_inv_q(codec->framerate);
    codec->flags |= AV_CODEC_FLAG_GLOBAL_HEADER;
    codec->thread_count = 0;
    AVDictionary* options = nullptr;
    if (h264) {
        av_dict_set(&options, "preset", "veryfast", 0);
        av_dict_set(&options, "crf", "20", 0);
    } else {
        codec->qmin = codec->qmax = kMpeg4Quantiser;
    }
    const int result = avcodec_open2(codec.get(), encoder, &options);
    av_dict_free(&options);
    check(result);
}

void VideoWriter::State::openContainer() {
    AVFormatContext* output = nullptr;
    check(avformat_alloc_output_context2(&output, nullptr, "mp4", nullptr));
    format.reset(output);
    AVStream* stream = avformat_new_stream(output, nullptr);
    check(stream ? avcodec_parameters_from_context(stream->codecpar, codec.get()) : AVERROR(ENOMEM));
    stream->time_base = codec->time_base;
    stream->avg_frame_rate = codec->framerate;
    // With the protocol spelt out, a colon in the name is only a colon.
    const QByteArray address = "file:" + QFileInfo(file.temporaryPath()).absoluteFilePath().toUtf8();
    check(avio_open(&output->pb, address.constData(), AVIO_FLAG_WRITE));
    check(avformat_write_header(output, nullptr));
}

void VideoWriter::State::encode(const AVFrame* picture) {
    check(avcodec_send_frame(codec.get(), picture));
    const auto packet = ffmpeg::own(av_packet_alloc());
    while (true) {
        const int result = avcodec_receive_packet(codec.get(), packet.get());
        if (result == AVERROR(EAGAIN) || result == AVERROR_EOF) {
            return;
        }
        check(result);
        packet->duration = 1; // Without it, the edit list ends before the last frame.
        av_packet_rescale_ts(packet.get(), codec->time_base, format->streams[0]->time_base);
        check(av_interleaved_write_frame(format.get(), packet.get()));
    }
}

VideoWriter::VideoWriter(const QString& path, int width, int height, double fps) {
    constexpr double kDefaultRate = 30;
    PUGMARK_CHECK(width > 0 && height > 0);
    checkPictureSize(path, width, height);
    ffmpeg::silenceLog();
    m_state = std::make_unique<State>(path, cv::Size(width, height));
    m_state->openEncoder(std::isfinite(fps) && fps > 0 ? fps : kDefaultRate);
    m_state->openContainer();
    const AVCodecContext& codec = *m_state->codec;
    m_state->rgb = ffmpeg::allocatePicture(AV_PIX_FMT_RGB24, codec.width, codec.height);
    m_state->scaler = ffmpeg::own(sws_getContext(codec.width, codec.height, AV_PIX_FMT_RGB24, codec.width, codec.height,
                                                 codec.pix_fmt, SWS_BICUBIC, nullptr, nullptr, nullptr));
}

VideoWriter::~VideoWriter() = default;

void VideoWriter::write(const cv::Mat& rgb) {
    State& state = *m_state;
    PUGMARK_CHECK(state.format && rgb.type() == CV_8UC3 && rgb.size() == state.size);
    fillPicture(*state.rgb, rgb);
    const auto picture = ffmpeg::allocatePicture(state.codec->pix_fmt, state.codec->width, state.codec->height);
    state.check(sws_scale(state.scaler.get(), state.rgb->data, state.rgb->linesize, 0, picture->height, picture->data,
                          picture->linesize));
    picture->pts = state.frames++;
    state.encode(picture.get());
}

void VideoWriter::finish() {
    State& state = *m_state;
    PUGMARK_CHECK(state.format != nullptr);
    if (state.frames == 0) {
        throw Error(state.file.target(), Text::tr("there are no frames to write. Choose a range with some in it."));
    }
    state.encode(nullptr);
    state.check(av_write_trailer(state.format.get()));
    state.check(avio_closep(&state.format->pb));
    state.format.reset();
    state.file.commit();
}

void writeImage(const QString& path, const cv::Mat& rgb) {
    PUGMARK_CHECK(!rgb.empty() && rgb.type() == CV_8UC3);
    ffmpeg::silenceLog();
    const AVCodec* encoder = avcodec_find_encoder(AV_CODEC_ID_PNG);
    checkWritten(path, encoder ? 0 : AVERROR_ENCODER_NOT_FOUND);
    const auto codec = ffmpeg::own(avcodec_alloc_context3(encoder));
    codec->width = rgb.cols;
    codec->height = rgb.rows;
    codec->pix_fmt = AV_PIX_FMT_RGB24;
    codec->time_base = {1, 1};
    const auto picture = ffmpeg::allocatePicture(AV_PIX_FMT_RGB24, rgb.cols, rgb.rows);
    fillPicture(*picture, rgb);
    const auto packet = ffmpeg::own(av_packet_alloc());
    checkWritten(path, avcodec_open2(codec.get(), encoder, nullptr));
    checkWritten(path, avcodec_send_frame(codec.get(), picture.get()));
    checkWritten(path, avcodec_receive_packet(codec.get(), packet.get()));
    writeFile(path, QByteArray::fromRawData(reinterpret_cast<const char*>(packet->data), packet->size));
}

} // namespace pugmark
