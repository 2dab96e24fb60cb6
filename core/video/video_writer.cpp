#include "core/video/video_writer.h"

#include "core/base/atomic_file.h"
#include "core/base/error.h"
#include "core/video/video_encoder.h"

namespace pugmark {

struct VideoWriter::State {
    State(const QString& path, cv::Size size, double fps)
        : file(path), encoder({path, file.temporaryPath(), size, fps}) {}

    AtomicFile file;
    VideoEncoder encoder;
    std::int64_t frames = 0;
};

VideoWriter::VideoWriter(const QString& path, int width, int height, double fps)
    : m_state(std::make_unique<State>(path, cv::Size(width, height), fps)) {}

VideoWriter::~VideoWriter() = default;

void VideoWriter::write(const cv::Mat& rgb) {
    m_state->encoder.write(rgb, m_state->frames);
    ++m_state->frames;
}

void VideoWriter::finish() {
    State& state = *m_state;
    if (state.frames == 0) {
        throw Error(state.file.target(), Text::tr("there are no frames to write. Choose a range with some in it."));
    }
    state.encoder.finish();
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
