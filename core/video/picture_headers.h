#pragma once

#include "core/video/ffmpeg.h"

#include <optional>

namespace pugmark {

/// What a packet's first bytes say about its picture.
struct PictureHeader {
    bool readable = true;
    AVPictureType type = AV_PICTURE_TYPE_NONE; ///< NONE for a codec whose headers are not read.
    bool secondField = false;                  ///< The other half of the previous packet's interlaced picture.
    std::optional<int> orderCount;             ///< H.264's and HEVC's picture order count.
};

/// Reads picture headers without decoding, for the codecs that may store pictures out of order.
class PictureHeaderReader {
public:
    explicit PictureHeaderReader(const AVCodecParameters& parameters);

    /// Give it every packet, in order.
    PictureHeader read(const AVPacket& packet);

private:
    PictureHeader readWithParser(const AVPacket& packet);
    PictureHeader readMpeg4(const AVPacket& packet);

    AVCodecID m_codec;
    ffmpeg::Owned<AVCodecContext> m_context;
    ffmpeg::Owned<AVCodecParserContext> m_parser;
    AVPictureStructure m_openField = AV_PICTURE_STRUCTURE_UNKNOWN;
    bool m_packedPictureWaits = false;
};

} // namespace pugmark
