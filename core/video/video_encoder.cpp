#include "core/video/video_encoder.h"

#include "core/base/error.h"
#include "core/video/rgb_converter.h"

#include <QFileInfo>
#include <opencv2/core.hpp>

namespace pugmark {

void checkWritten(const QString& path, int result) {
    if (result < 0) {
        throw Error(path, Text::tr("cannot be written (%1). Free some space or choose another folder.")
                              .arg(ffmpeg::describe(result)));
    }
}

void fillPicture(AVFrame& frame, const cv::Mat& rgb) {
    cv::Mat view(frame.height, frame.width, CV_8UC3, frame.data[0], frame.linesize[0]);
    cv::copyMakeBorder(rgb, view, 0, frame.height - rgb.rows, 0, frame.width - rgb.cols,
                       cv::BORDER_REPLICATE | cv::BORDER_ISOLATED);
}

void VideoEncoder::CloseOutput::operator()(AVFormatContext* output) const {
    avio_closep(&output->pb);
    avformat_free_context(output);
}

VideoEncoder::VideoEncoder(Options options) : m_options(std::move(options)) {
    constexpr double kDefaultRate = 30;
    PUGMARK_CHECK(m_options.size.width > 0 && m_options.size.height > 0);
    checkPictureSize(m_options.name, m_options.size.width, m_options.size.height);
    if (!std::isfinite(m_options.fps) || m_options.fps <= 0) {
        m_options.fps = kDefaultRate;
    }
    ffmpeg::silenceLog();
    openEncoder();
    openContainer();
    const AVCodecContext& codec = *m_codec;
    m_rgb = ffmpeg::allocatePicture(AV_PIX_FMT_RGB24, codec.width, codec.height);
    m_scaler = ffmpeg::own(sws_getContext(codec.width, codec.height, AV_PIX_FMT_RGB24, codec.width, codec.height,
                                          codec.pix_fmt, SWS_BICUBIC, nullptr, nullptr, nullptr));
}

void VideoEncoder::check(int result) const {
    checkWritten(m_options.name, result);
}

void VideoEncoder::openEncoder() {
    constexpr int kMaxTimeBase = 65535; // MPEG-4's limit.
    constexpr int kMpeg4Quantiser = 3;
    const AVCodec* h264 = avcodec_find_encoder_by_name("libx264");
    const AVCodec* encoder = h264 ? h264 : avcodec_find_encoder(AV_CODEC_ID_MPEG4);
    check(encoder ? 0 : AVERROR_ENCODER_NOT_FOUND);
    m_codec = ffmpeg::own(avcodec_alloc_context3(encoder));
    m_codec->width = FFALIGN(m_options.size.width, 2);
    m_codec->height = FFALIGN(m_options.size.height, 2);
    m_codec->pix_fmt = AV_PIX_FMT_YUV420P;
    m_codec->colorspace = AVCOL_SPC_SMPTE170M; // What swscale makes; untagged, players would guess by the size.
    m_codec->color_range = AVCOL_RANGE_MPEG;
    m_codec->framerate = av_d2q(m_options.fps, kMaxTimeBase);
    m_codec->time_base = m_options.live ? AVRational{1, 1000} : av_inv_q(m_codec->framerate);
    m_codec->flags |= AV_CODEC_FLAG_GLOBAL_HEADER;
    m_codec->thread_count = 0;
    AVDictionary* options = nullptr;
    if (h264) {
        av_dict_set(&options, "preset", m_options.live ? "superfast" : "veryfast", 0);
        av_dict_set(&options, "crf", "20", 0);
        if (m_options.live) {
            av_dict_set(&options, "tune", "zerolatency", 0);
            av_dict_set(&options, "g", "60", 0);
        }
    } else {
        m_codec->qmin = m_codec->qmax = kMpeg4Quantiser;
    }
    const int result = avcodec_open2(m_codec.get(), encoder, &options);
    av_dict_free(&options);
    check(result);
}

void VideoEncoder::openContainer() {
    AVFormatContext* output = nullptr;
    check(avformat_alloc_output_context2(&output, nullptr, m_options.container, nullptr));
    m_format.reset(output);
    AVStream* stream = avformat_new_stream(output, nullptr);
    check(stream ? avcodec_parameters_from_context(stream->codecpar, m_codec.get()) : AVERROR(ENOMEM));
    stream->time_base = m_codec->time_base;
    stream->avg_frame_rate = m_codec->framerate;
    // With the protocol spelt out, a colon in the name is only a colon.
    const QByteArray address = "file:" + QFileInfo(m_options.path).absoluteFilePath().toUtf8();
    check(avio_open(&output->pb, address.constData(), AVIO_FLAG_WRITE));
    AVDictionary* options = nullptr;
    if (m_options.live) {
        // Pieces of half a second that stand alone. Each container takes the options that it knows.
        av_dict_set(&options, "flush_packets", "1", 0);
        av_dict_set(&options, "cluster_time_limit", "500", 0);
        av_dict_set(&options, "movflags", "empty_moov+default_base_moof", 0);
        av_dict_set(&options, "frag_duration", "500000", 0);
    }
    const int result = avformat_write_header(output, &options);
    av_dict_free(&options);
    check(result);
}

void VideoEncoder::encode(const AVFrame* picture) {
    check(avcodec_send_frame(m_codec.get(), picture));
    const auto packet = ffmpeg::own(av_packet_alloc());
    while (true) {
        const int result = avcodec_receive_packet(m_codec.get(), packet.get());
        if (result == AVERROR(EAGAIN) || result == AVERROR_EOF) {
            return;
        }
        check(result);
        // Without it, the edit list ends before the last frame.
        packet->duration = std::max<std::int64_t>(1, av_rescale_q(1, av_inv_q(m_codec->framerate), m_codec->time_base));
        av_packet_rescale_ts(packet.get(), m_codec->time_base, m_format->streams[0]->time_base);
        check(av_interleaved_write_frame(m_format.get(), packet.get()));
    }
}

void VideoEncoder::write(const cv::Mat& rgb, std::int64_t time) {
    PUGMARK_CHECK(m_format && rgb.type() == CV_8UC3 && rgb.size() == m_options.size);
    fillPicture(*m_rgb, rgb);
    const auto picture = ffmpeg::allocatePicture(m_codec->pix_fmt, m_codec->width, m_codec->height);
    check(
        sws_scale(m_scaler.get(), m_rgb->data, m_rgb->linesize, 0, picture->height, picture->data, picture->linesize));
    picture->pts = time;
    encode(picture.get());
}

void VideoEncoder::finish() {
    PUGMARK_CHECK(m_format != nullptr);
    encode(nullptr);
    check(av_write_trailer(m_format.get()));
    check(avio_closep(&m_format->pb));
    m_format.reset();
}

} // namespace pugmark
