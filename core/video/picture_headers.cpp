#include "core/video/picture_headers.h"

#include <array>
#include <limits>
#include <string_view>
#include <utility>

namespace pugmark {

PictureHeaderReader::PictureHeaderReader(const AVCodecParameters& parameters) : m_codec(parameters.codec_id) {
    if (m_codec == AV_CODEC_ID_H264 || m_codec == AV_CODEC_ID_HEVC || m_codec == AV_CODEC_ID_MPEG1VIDEO ||
        m_codec == AV_CODEC_ID_MPEG2VIDEO) {
        m_context = ffmpeg::own(avcodec_alloc_context3(nullptr));
        if (avcodec_parameters_to_context(m_context.get(), &parameters) >= 0) {
            m_parser.reset(av_parser_init(m_codec));
        }
    }
    if (m_parser) {
        m_parser->flags |= PARSER_FLAG_COMPLETE_FRAMES;
    }
}

PictureHeader PictureHeaderReader::read(const AVPacket& packet) {
    if (m_codec == AV_CODEC_ID_MPEG4) {
        return readMpeg4(packet);
    }
    return m_parser ? readWithParser(packet) : PictureHeader{};
}

PictureHeader PictureHeaderReader::readWithParser(const AVPacket& packet) {
    // Parsers report no failure; they just leave their results unset.
    constexpr int kUnset = std::numeric_limits<int>::min();
    m_parser->output_picture_number = kUnset;
    m_parser->pict_type = AV_PICTURE_TYPE_NONE;
    std::uint8_t* data = nullptr;
    int size = 0;
    av_parser_parse2(m_parser.get(), m_context.get(), &data, &size, packet.data, packet.size, AV_NOPTS_VALUE,
                     AV_NOPTS_VALUE, -1);

    PictureHeader header{.type = static_cast<AVPictureType>(m_parser->pict_type)};
    if (m_codec == AV_CODEC_ID_H264 || m_codec == AV_CODEC_ID_HEVC) {
        header.orderCount = m_parser->output_picture_number;
    }
    if (header.orderCount == kUnset || header.type == AV_PICTURE_TYPE_NONE) {
        return {.readable = false};
    }
    const AVPictureStructure structure = m_parser->picture_structure;
    const AVPictureStructure open = std::exchange(m_openField, AV_PICTURE_STRUCTURE_UNKNOWN);
    if (m_codec == AV_CODEC_ID_H264 &&
        (structure == AV_PICTURE_STRUCTURE_TOP_FIELD || structure == AV_PICTURE_STRUCTURE_BOTTOM_FIELD)) {
        header.secondField = open != AV_PICTURE_STRUCTURE_UNKNOWN && open != structure;
        m_openField = header.secondField ? AV_PICTURE_STRUCTURE_UNKNOWN : structure;
    }
    return header;
}

// FFmpeg's MPEG-4 parser repeats its last answer for a damaged packet, and knows nothing of packed pictures.
PictureHeader PictureHeaderReader::readMpeg4(const AVPacket& packet) {
    constexpr std::string_view kPictureStart("\0\0\1\xB6", 4);
    constexpr std::array kTypes{AV_PICTURE_TYPE_I, AV_PICTURE_TYPE_P, AV_PICTURE_TYPE_B, AV_PICTURE_TYPE_S};
    constexpr int kMaxPlaceholderBytes = 19;

    // Xvid and DivX pack a B-picture behind the picture before it, and later send a placeholder in its turn.
    if (m_packedPictureWaits && packet.size <= kMaxPlaceholderBytes) {
        m_packedPictureWaits = false;
        return {.type = AV_PICTURE_TYPE_B};
    }
    const std::string_view bytes(reinterpret_cast<const char*>(packet.data), packet.size);
    const std::size_t start = bytes.find(kPictureStart);
    if (start == std::string_view::npos || start + kPictureStart.size() >= bytes.size()) {
        return {.readable = false};
    }
    const std::size_t body = start + kPictureStart.size();
    m_packedPictureWaits = m_packedPictureWaits || bytes.find(kPictureStart, body) != std::string_view::npos;
    return {.type = kTypes[packet.data[body] >> 6]};
}

} // namespace pugmark
