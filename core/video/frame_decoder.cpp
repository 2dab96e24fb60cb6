#include "core/video/frame_decoder.h"

#include "core/video/video_reader.h"

namespace pugmark {
namespace {

constexpr int kNoDamage = std::numeric_limits<int>::max();
/// A picture that has not come out this many packets later never will.
constexpr int kMaxDelay = 48;
/// Up to here it is quicker to decode on than to seek.
constexpr int kMaxSkip = 4;

} // namespace

FrameDecoder::FrameDecoder(std::unique_ptr<Demuxer> demuxer, const PacketIndex& index)
    : m_demuxer(std::move(demuxer)), m_index(index), m_packet(ffmpeg::own(av_packet_alloc())),
      m_fetched(static_cast<int>(index.packets.size())) {
    const AVCodecParameters& parameters = *m_demuxer->stream().codecpar;
    const AVCodec* codec = avcodec_find_decoder(parameters.codec_id);
    m_codec = ffmpeg::own(avcodec_alloc_context3(codec));
    const bool described = codec != nullptr && avcodec_parameters_to_context(m_codec.get(), &parameters) >= 0;
    m_codec->max_pixels = kMaxPicturePixels;
    m_codec->thread_count = 1; // With more, FFmpeg reports damage late or not at all.
    if (parameters.codec_id == AV_CODEC_ID_H264) {
        // It flags what it conceals, but drops pictures while it finds out how far they are reordered.
        m_codec->has_b_frames = std::max(m_codec->has_b_frames, index.reorderDepth);
    } else {
        m_codec->err_recognition = AV_EF_EXPLODE | AV_EF_CRCCHECK;
    }
    if (!described || avcodec_open2(m_codec.get(), codec, nullptr) < 0) {
        throw Error(m_demuxer->path(), Text::tr("its codec (%1) cannot be decoded. Convert the video to H.264.")
                                           .arg(QString::fromUtf8(avcodec_get_name(parameters.codec_id))));
    }
}

void FrameDecoder::beLenient() {
    m_codec->err_recognition = 0;
    forget();
}

const AVFrame* FrameDecoder::decode(int frame) {
    const int ordinal = m_index.frames[frame].packet;
    if (ordinal == kNoEntry || m_index.packets[ordinal].start == kNoEntry) {
        return nullptr;
    }
    const int key = m_index.packets[ordinal].start;
    const bool onTheWay = m_start != kNoEntry && m_start <= key && key <= m_next + kMaxSkip && frame >= m_wantedFrame;
    m_wantedFrame = frame;
    m_pictures.erase(m_pictures.begin(), m_pictures.lower_bound(frame));
    if (onTheWay) {
        decodeThrough(ordinal);
    }
    // Damage in an earlier group must leave no trace, or the picture would depend on the way there.
    if (!onTheWay || (m_firstDamaged <= ordinal && m_start != key)) {
        restartAt(key);
        decodeThrough(ordinal);
    }
    const auto picture = m_pictures.find(frame);
    return m_firstDamaged <= ordinal || picture == m_pictures.end() ? nullptr : picture->second.get();
}

void FrameDecoder::restartAt(int key) {
    // A flush and not a new decoder: the first packet may name an old encoder whose bugs must be followed throughout.
    avcodec_flush_buffers(m_codec.get());
    m_start = m_next = key;
    m_firstDamaged = kNoDamage;
    m_awaited.clear();
    m_pictures.clear();
}

/// Until every picture up to this packet has come out, for damage shows only then.
void FrameDecoder::decodeThrough(int ordinal) {
    while (m_firstDamaged > ordinal && (m_next <= ordinal || (!m_awaited.empty() && *m_awaited.begin() <= ordinal))) {
        if (m_next < std::ssize(m_index.packets)) {
            sendNext();
            m_awaited.erase(m_awaited.begin(), m_awaited.lower_bound(m_next - kMaxDelay));
        } else {
            avcodec_send_packet(m_codec.get(), nullptr);
            receivePictures(m_next - 1);
            m_awaited.clear();
        }
    }
}

void FrameDecoder::sendNext() {
    const int ordinal = m_next;
    const IndexedPacket& entry = m_index.packets[ordinal];
    fetch(ordinal);
    ++m_next;
    if (entry.damaged || (entry.afterLoss && ordinal != m_start)) {
        noteDamage(ordinal);
    }
    if (belongsToRun(ordinal) && !entry.secondField) {
        m_awaited.insert(ordinal);
    }
    m_packet->pts = ordinal;
    m_packet->dts = AV_NOPTS_VALUE;
    m_packet->flags &= ~AV_PKT_FLAG_DISCARD;
    if (avcodec_send_packet(m_codec.get(), m_packet.get()) < 0) {
        noteDamage(ordinal);
    }
    receivePictures(ordinal);
}

void FrameDecoder::receivePictures(int blamed) {
    while (true) {
        auto picture = ffmpeg::own(av_frame_alloc());
        if (const int result = avcodec_receive_frame(m_codec.get(), picture.get()); result < 0) {
            if (result != AVERROR(EAGAIN) && result != AVERROR_EOF) {
                noteDamage(blamed);
            }
            return;
        }
        if (picture->pts < m_start || picture->pts >= m_next) {
            continue;
        }
        const int ordinal = static_cast<int>(picture->pts);
        const int frame = m_index.packets[ordinal].frame;
        m_awaited.erase(ordinal);
        if (ffmpeg::isConcealed(*picture)) {
            noteDamage(ordinal);
        } else if (frame >= m_wantedFrame && belongsToRun(ordinal)) {
            m_pictures.emplace(frame, std::move(picture));
        }
    }
}

void FrameDecoder::noteDamage(int ordinal) {
    // Pictures that lean on the group before the run are bound to fail, and no later one leans on them.
    if (belongsToRun(ordinal)) {
        m_firstDamaged = std::min(m_firstDamaged, ordinal);
    }
}

/// Puts this very packet in m_packet.
void FrameDecoder::fetch(int ordinal) {
    const bool isNext = std::exchange(m_fetched, static_cast<int>(m_index.packets.size())) == ordinal - 1;
    if (!(isNext && m_demuxer->readVideo(*m_packet) && holds(ordinal)) && !seekTo(ordinal)) {
        // Slow but sure: read the file the way it was indexed.
        m_demuxer = std::make_unique<Demuxer>(m_demuxer->path(), m_demuxer->followsIndex());
        int passed = 0;
        while (m_demuxer->readVideo(*m_packet) && passed < ordinal) {
            ++passed;
        }
        if (!holds(ordinal)) {
            throw Error(m_demuxer->path(), Text::tr("it has changed since it was opened. Open it again."));
        }
    }
    m_fetched = ordinal;
}

bool FrameDecoder::seekTo(int ordinal) {
    const IndexedPacket& wanted = m_index.packets[ordinal];
    const int earlierKey = ordinal > 0 ? std::max(0, m_index.packets[ordinal - 1].start) : 0;
    // Containers differ in which timestamp they seek by, and some overshoot.
    for (const std::int64_t time : {wanted.pts, wanted.dts, m_index.packets[earlierKey].dts}) {
        if (wanted.position < 0 || !m_demuxer->seek(time)) {
            continue;
        }
        while (m_demuxer->readVideo(*m_packet) && m_packet->pos <= wanted.position) {
            if (holds(ordinal)) {
                return true;
            }
        }
    }
    return false;
}

bool FrameDecoder::holds(int ordinal) const {
    const IndexedPacket& entry = m_index.packets[ordinal];
    // An edit list may play the same bytes twice; other containers' timestamps may be guesses that a seek changes.
    return m_packet->size == entry.size && m_packet->pos == entry.position &&
           (m_demuxer->container() != Container::Mp4 || m_packet->pts == entry.pts);
}

} // namespace pugmark
