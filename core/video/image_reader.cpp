#include "core/base/atomic_file.h"
#include "core/base/error.h"
#include "core/video/orientation.h"
#include "core/video/rgb_converter.h"
#include "core/video/video_reader.h"

namespace pugmark {
namespace {

constexpr qint64 kMaxImageBytes = qint64{512} << 20;

AVCodecID imageCodecOf(const QByteArray& bytes) {
    constexpr std::array<std::pair<const char*, AVCodecID>, 8> kSignatures{{{"\x89PNG", AV_CODEC_ID_PNG},
                                                                            {"\xFF\xD8\xFF", AV_CODEC_ID_MJPEG},
                                                                            {"II*", AV_CODEC_ID_TIFF},
                                                                            {"MM", AV_CODEC_ID_TIFF},
                                                                            {"BM", AV_CODEC_ID_BMP},
                                                                            {"RIFF", AV_CODEC_ID_WEBP},
                                                                            {"P5", AV_CODEC_ID_PGM},
                                                                            {"P6", AV_CODEC_ID_PPM}}};
    for (const auto& [signature, codec] : kSignatures) {
        if (bytes.startsWith(signature)) {
            return codec;
        }
    }
    return AV_CODEC_ID_NONE;
}

/// Null if the bytes do not decode cleanly.
ffmpeg::Owned<AVFrame> decodeImage(const AVCodec& codec, const QByteArray& bytes) {
    const auto context = ffmpeg::own(avcodec_alloc_context3(&codec));
    context->max_pixels = kMaxPicturePixels;
    // When strict, the TIFF decoder refuses every file that has a tag it does not know.
    context->err_recognition = codec.id == AV_CODEC_ID_TIFF ? 0 : AV_EF_EXPLODE;
    const auto packet = ffmpeg::own(av_packet_alloc());
    if (av_new_packet(packet.get(), static_cast<int>(bytes.size())) < 0) {
        throw std::bad_alloc();
    }
    std::memcpy(packet->data, bytes.constData(), bytes.size());
    packet->flags = AV_PKT_FLAG_KEY;
    auto frame = ffmpeg::own(av_frame_alloc());
    if (avcodec_open2(context.get(), &codec, nullptr) < 0 || avcodec_send_packet(context.get(), packet.get()) < 0 ||
        avcodec_receive_frame(context.get(), frame.get()) < 0 || ffmpeg::isConcealed(*frame)) {
        return nullptr;
    }
    return frame;
}

} // namespace

cv::Mat readImage(const QString& path) {
    ffmpeg::silenceLog();
    const QByteArray bytes = readFile(path, kMaxImageBytes);
    const AVCodec* codec = avcodec_find_decoder(imageCodecOf(bytes));
    if (codec == nullptr) {
        throw Error(path, Text::tr("this is not a picture. Choose a PNG, JPEG, TIFF or BMP file."));
    }
    // Interpolated chroma, as libjpeg gives the tools that labels are made with.
    RgbConverter converter(SWS_BILINEAR | SWS_FULL_CHR_H_INT | SWS_ACCURATE_RND);
    cv::Mat rgb;
    if (const auto frame = decodeImage(*codec, bytes)) {
        checkPictureSize(path, frame->width, frame->height);
        rgb = converter.convert(*frame, {frame->width, frame->height});
    }
    if (rgb.empty()) {
        throw Error(path, Text::tr("this picture is damaged, of a rare kind, or over the limit of %1 pixels. Copy it "
                                   "again, or save it as a smaller PNG file.")
                              .arg(kMaxPicturePixels));
    }
    return Orientation::fromImageFile(bytes).applied(rgb);
}

} // namespace pugmark
