#include "core/video/demuxer.h"

#include "core/video/rgb_converter.h"
#include "core/video/video_reader.h"

#include <QFileInfo>

namespace pugmark {
namespace {

/// Playlists and scripts are left out, as are the demuxers that would show text as a video.
constexpr const char* kContainers = "mov,avi,matroska,mpegts,mpeg,asf,flv,ogg,nut,mxf,dv,ivf,gif,cine,ser,dhav,"
                                    "yuv4mpegpipe,h264,hevc,m4v,mpegvideo,mjpeg";

int readBytes(void* file, std::uint8_t* buffer, int size) {
    const qint64 count = static_cast<QFile*>(file)->read(reinterpret_cast<char*>(buffer), size);
    if (count < 0) {
        return AVERROR(EIO);
    }
    return count == 0 ? AVERROR_EOF : static_cast<int>(count);
}

std::int64_t seekBytes(void* opaque, std::int64_t offset, int whence) {
    auto& file = *static_cast<QFile*>(opaque);
    if (whence == AVSEEK_SIZE) {
        return file.size();
    }
    // FFmpeg's buffer turns relative seeks into absolute ones, and asks from the end only if the size is unknown.
    return whence == SEEK_SET && offset >= 0 && file.seek(offset) ? offset : AVERROR(EINVAL);
}

} // namespace

void Demuxer::Close::operator()(AVIOContext* io) const {
    av_freep(static_cast<void*>(&io->buffer));
    avio_context_free(&io);
}

Demuxer::Demuxer(const QString& path, bool followIndex) : m_file(path), m_followIndex(followIndex) {
    ffmpeg::silenceLog();
    openFile();
    openContainer();
    findVideoStream();
}

void Demuxer::openFile() {
    const QFileInfo info(m_file);
    if (!info.exists()) {
        throw Error(path(), Text::tr("there is no such file. Check the name and the folder."));
    }
    if (!info.isFile()) {
        throw Error(path(), Text::tr("this is not a regular file. Name a video or a folder of images."));
    }
    if (!m_file.open(QIODevice::ReadOnly | QIODevice::Unbuffered)) {
        throw Error(path(), Text::tr("cannot be read (%1). Check its permissions.").arg(m_file.errorString()));
    }
    if (m_file.size() == 0) {
        throw Error(path(), Text::tr("this file is empty, so it is not a video. Copy it again from its source."));
    }
    constexpr int kBufferBytes = 1 << 16;
    auto* buffer = static_cast<std::uint8_t*>(av_malloc(kBufferBytes));
    m_io.reset(buffer ? avio_alloc_context(buffer, kBufferBytes, 0, &m_file, readBytes, nullptr, seekBytes) : nullptr);
    if (!m_io) {
        av_free(buffer);
        throw std::bad_alloc();
    }
}

void Demuxer::openContainer() {
    const AVInputFormat* input = nullptr;
    if (av_probe_input_buffer2(m_io.get(), &input, "", nullptr, 0, 0) < 0 ||
        av_match_list(input->name, kContainers, ',') <= 0) {
        throw Error(path(),
                    Text::tr("this is not a video. Choose an MP4, AVI, MKV or MOV file, or a folder of images."));
    }
    AVFormatContext* format = avformat_alloc_context();
    if (format == nullptr) {
        throw std::bad_alloc();
    }
    format->pb = m_io.get();
    format->io_open = [](AVFormatContext*, AVIOContext**, const char*, int, AVDictionary**) { return AVERROR(EPERM); };
    if (m_followIndex) {
        format->flags |= AVFMT_FLAG_SORT_DTS;
    }
    if (avformat_open_input(&format, "", input, nullptr) < 0) {
        throw Error(path(), Text::tr("this video's header is damaged or missing, as when a recording or a copy is "
                                     "interrupted. Copy it again from its source, or repair it."));
    }
    m_format.reset(format);
    m_headerBytes = avio_tell(m_io.get());
}

void Demuxer::findVideoStream() {
    std::vector<AVDictionary*> options(m_format->nb_streams);
    std::vector<int> listed;
    for (AVStream* stream : std::span(m_format->streams, m_format->nb_streams)) {
        checkPictureSize(path(), stream->codecpar->width, stream->codecpar->height);
        listed.push_back(avformat_index_get_entries_count(stream));
    }
    for (AVDictionary*& option : options) {
        av_dict_set_int(&option, "max_pixels", kMaxPicturePixels, 0);
    }
    // A failure here may be damage at the start only; whether any frame decodes is found out later.
    avformat_find_stream_info(m_format.get(), options.empty() ? nullptr : options.data());
    for (AVDictionary*& option : options) {
        av_dict_free(&option);
    }

    const std::span streams(m_format->streams, m_format->nb_streams);
    const auto found = std::ranges::find_if(streams, [](const AVStream* stream) {
        return stream->codecpar->codec_type == AVMEDIA_TYPE_VIDEO &&
               (stream->disposition & AV_DISPOSITION_ATTACHED_PIC) == 0;
    });
    if (found == streams.end()) {
        throw Error(path(), Text::tr("this is not a video: it has no picture track. Choose the camera's recording."));
    }
    m_stream = *found;
    checkPictureSize(path(), m_stream->codecpar->width, m_stream->codecpar->height);
    if ((container() == Container::Avi || container() == Container::Mp4) && m_stream->index < std::ssize(listed)) {
        m_listedPackets = listed[m_stream->index];
    }
}

bool Demuxer::readAny(AVPacket& packet) {
    constexpr int kMaxFailuresInARow = 1000;
    for (int failures = 0; failures < kMaxFailuresInARow; ++failures) {
        av_packet_unref(&packet);
        const int result = av_read_frame(m_format.get(), &packet);
        if (result >= 0 || result == AVERROR_EOF) {
            return result >= 0;
        }
    }
    return false;
}

bool Demuxer::readVideo(AVPacket& packet) {
    while (readAny(packet)) {
        if (isVideo(packet)) {
            return true;
        }
    }
    return false;
}

bool Demuxer::seek(std::int64_t time) {
    return time != AV_NOPTS_VALUE && av_seek_frame(m_format.get(), m_stream->index, time, AVSEEK_FLAG_BACKWARD) >= 0;
}

Container Demuxer::container() const {
    const auto is = [this](const char* name) { return av_match_name(name, m_format->iformat->name) != 0; };
    if (is("avi")) {
        return Container::Avi;
    }
    if (is("matroska")) {
        return Container::Matroska;
    }
    return is("mov") ? Container::Mp4 : Container::Other;
}

Orientation Demuxer::orientation() const {
#if LIBAVCODEC_VERSION_INT >= AV_VERSION_INT(60, 31, 100)
    const std::span sideData(m_stream->codecpar->coded_side_data, m_stream->codecpar->nb_coded_side_data);
#else
    const std::span sideData(m_stream->side_data, m_stream->nb_side_data);
#endif
    std::array<std::int32_t, 9> matrix{};
    for (const AVPacketSideData& entry : sideData) {
        if (entry.type == AV_PKT_DATA_DISPLAYMATRIX && entry.size >= sizeof matrix) {
            std::memcpy(matrix.data(), entry.data, sizeof matrix);
        }
    }
    return Orientation::fromDisplayMatrix(matrix);
}

} // namespace pugmark
