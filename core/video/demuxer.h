#pragma once

#include "core/base/error.h"
#include "core/video/ffmpeg.h"
#include "core/video/orientation.h"

#include <QFile>

namespace pugmark {

enum class Container { Avi, Matroska, Mp4, Other };

/// The packets of one local video file. FFmpeg gets the bytes and never the name, so no name is taken for a protocol
/// or a pattern, and no file can make it open another.
class Demuxer {
public:
    /// `followIndex` reads an AVI file by its index rather than from chunk to chunk. Throws Error if it is no video.
    Demuxer(const QString& path, bool followIndex);

    /// The next packet of any stream; false at the end. Unreadable stretches are skipped.
    bool readAny(AVPacket& packet);
    /// The next packet of the video stream.
    bool readVideo(AVPacket& packet);
    bool isVideo(const AVPacket& packet) const { return packet.stream_index == m_stream->index && packet.size > 0; }
    /// Goes to about this time of the video stream. Where it really lands depends on the container.
    bool seek(std::int64_t time);

    QString path() const { return m_file.fileName(); }
    bool followsIndex() const { return m_followIndex; }
    Container container() const;
    const AVFormatContext& format() const { return *m_format; }
    const AVStream& stream() const { return *m_stream; }
    Orientation orientation() const;
    /// How many video packets the file's own index lists; 0 for containers that list only some.
    int listedPackets() const { return m_listedPackets; }
    std::int64_t headerBytes() const { return m_headerBytes; }
    std::int64_t fileBytes() const { return m_file.size(); }

private:
    struct Close {
        void operator()(AVIOContext* io) const;
        void operator()(AVFormatContext* format) const { avformat_close_input(&format); }
    };

    void openFile();
    void openContainer();
    void findVideoStream();

    QFile m_file;
    bool m_followIndex;
    std::unique_ptr<AVIOContext, Close> m_io;
    std::unique_ptr<AVFormatContext, Close> m_format;
    AVStream* m_stream = nullptr;
    int m_listedPackets = 0;
    std::int64_t m_headerBytes = 0;
};

} // namespace pugmark
