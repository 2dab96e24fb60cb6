#include "core/video/packet_index.h"

#include "core/video/frame_numbering.h"
#include "core/video/picture_headers.h"
#include "core/video/video_reader.h"

namespace pugmark {
namespace {

/// Notices the bytes that Matroska's demuxer skips in silence when it looks for the next intact cluster.
class SkipDetector {
public:
    explicit SkipDetector(std::int64_t headerBytes) : m_end(headerBytes) {}

    /// Give it the packets of all streams.
    bool skippedBefore(const AVPacket& packet) {
        constexpr int kMaxFramingBytes = 96;
        const bool skipped = packet.pos > m_end + kMaxFramingBytes;
        if (packet.pos > m_position) { // Laced packets share a position.
            m_position = m_end = packet.pos;
        }
        m_end += packet.size;
        for (const AVPacketSideData& side : std::span(packet.side_data, packet.side_data_elems)) {
            m_end += static_cast<std::int64_t>(side.size);
        }
        return skipped;
    }

private:
    std::int64_t m_position = -1;
    std::int64_t m_end;
};

/// Reconstructs the order of display from picture headers, for files whose timestamps do not give it.
class BitstreamOrder {
public:
    /// Sets the order of the last of `packets`.
    void place(std::vector<IndexedPacket>& packets, const PictureHeader& header) {
        IndexedPacket& packet = packets.back();
        const int ordinal = static_cast<int>(packets.size()) - 1;
        if (packet.damaged || packet.afterLoss) {
            loseTrack();
        }
        if (packet.key && !packet.damaged) {
            if (m_lost || (header.orderCount && m_base + *header.orderCount <= m_highest)) {
                m_base += kSequenceSpan;
            }
            m_lost = false;
        }
        const bool bidirectional = header.type == AV_PICTURE_TYPE_B;
        m_reorders = m_reorders || bidirectional;
        if (m_lost) {
            packet.order = m_highest;
        } else if (header.orderCount) {
            packet.order = m_base + *header.orderCount;
        } else {
            // Before H.264, B-pictures come in their own order, just ahead of the last other picture.
            packet.order = bidirectional ? m_highest - 1 : m_base + 2 * std::int64_t{ordinal};
        }
        if (packet.order > m_highest) {
            m_highest = packet.order;
            m_latestShown = ordinal;
        }
    }

    /// Unknown pictures follow, and some may belong ahead of the latest known one, whose number is thus in doubt.
    void loseTrack() {
        if (!m_lost && m_latestShown != kNoEntry) {
            m_doubtful.push_back(m_latestShown);
        }
        m_lost = true;
    }

    bool reorders() const { return m_reorders; }
    const std::vector<int>& doubtful() const { return m_doubtful; }

private:
    static constexpr std::int64_t kSequenceSpan = std::int64_t{1} << 33; // Order counts restart in each sequence.
    std::int64_t m_base = 0;
    std::int64_t m_highest = -kSequenceSpan;
    int m_latestShown = kNoEntry;
    bool m_lost = false;
    bool m_reorders = false;
    std::vector<int> m_doubtful;
};

IndexedPacket entryFor(const AVPacket& packet, const PictureHeader& header) {
    // Intra refresh flags predicted pictures as keys, though decoding from them is not exact.
    const bool intra = header.type == AV_PICTURE_TYPE_I || header.type == AV_PICTURE_TYPE_NONE;
    return {.position = packet.pos,
            .pts = packet.pts,
            .dts = packet.dts,
            .size = packet.size,
            .key = (packet.flags & AV_PKT_FLAG_KEY) != 0 && intra && !header.secondField,
            .hidden = (packet.flags & AV_PKT_FLAG_DISCARD) != 0,
            .secondField = header.secondField,
            .damaged = (packet.flags & AV_PKT_FLAG_CORRUPT) != 0 || !header.readable};
}

double endSeconds(const Demuxer& demuxer, const AVPacket& packet) {
    const double tick = av_q2d(demuxer.format().streams[packet.stream_index]->time_base);
    return packet.pts == AV_NOPTS_VALUE
               ? 0
               : (static_cast<double>(packet.pts) + static_cast<double>(packet.duration)) * tick;
}

bool endsEarly(const Demuxer& demuxer, const std::vector<IndexedPacket>& packets, double lastSeconds) {
    switch (demuxer.container()) {
    case Container::Mp4:
        return std::ssize(packets) < demuxer.listedPackets();
    case Container::Avi: // Its index comes last, so a file that has one is whole.
        return demuxer.listedPackets() == 0 && packets.back().dts + 1 < demuxer.stream().nb_frames;
    case Container::Matroska: {
        const double period = lastSeconds / static_cast<double>(packets.size());
        return demuxer.format().duration_estimation_method == AVFMT_DURATION_FROM_STREAM &&
               static_cast<double>(demuxer.format().duration) / AV_TIME_BASE > lastSeconds + std::max(0.1, 2 * period);
    }
    case Container::Other:
        break;
    }
    // A transport stream is made of blocks of one of these sizes.
    const std::int64_t bytes = demuxer.fileBytes();
    return std::string_view(demuxer.format().iformat->name) == "mpegts" && bytes % 188 != 0 && bytes % 192 != 0 &&
           bytes % 204 != 0;
}

bool hasAllPts(const Demuxer& demuxer, const std::vector<IndexedPacket>& packets) {
    return demuxer.container() != Container::Avi && // It stores none; FFmpeg only guesses them.
           std::ranges::all_of(packets,
                               [](const auto& each) { return each.secondField || each.pts != AV_NOPTS_VALUE; });
}

/// Timestamps give the order if they show any reordering. Else they may be mere counters, and headers know better.
void chooseOrder(std::vector<IndexedPacket>& packets, const BitstreamOrder& bitstream, bool hasPts,
                 Container container) {
    std::int64_t previous = std::numeric_limits<std::int64_t>::min();
    bool ptsReorder = false;
    for (const IndexedPacket& packet : packets) {
        if (!packet.hidden && !packet.secondField) {
            ptsReorder = ptsReorder || packet.pts < previous;
            previous = packet.pts;
        }
    }
    // Broadcast streams may restart their clock midway.
    const bool byPts = hasPts && ptsReorder && container != Container::Other;
    if (bitstream.reorders() && !byPts) {
        for (const int ordinal : bitstream.doubtful()) {
            packets[ordinal].damaged = true;
        }
        return;
    }
    for (int ordinal = 0; ordinal < std::ssize(packets); ++ordinal) {
        packets[ordinal].order = byPts ? packets[ordinal].pts : ordinal;
    }
}

void checkScan(const Demuxer& demuxer, std::int64_t packets, const JobControl& control) {
    if (std::max<std::int64_t>(packets, demuxer.listedPackets()) > kMaxVideoFrames) {
        throw Error(demuxer.path(),
                    Text::tr("it is over the limit of %1 frames. Split it into shorter videos.").arg(kMaxVideoFrames));
    }
    if (control.stopRequested()) {
        throw Error(demuxer.path(), Text::tr("stopped while its frames were being counted."));
    }
}

} // namespace

void PacketIndex::dropFirstFrames(int count) {
    frames.erase(frames.begin(), frames.begin() + count);
    for (IndexedPacket& packet : packets) {
        packet.frame = std::max(packet.frame - count, kNoEntry);
    }
}

PacketIndex indexPackets(Demuxer& demuxer, const JobControl& control) {
    constexpr int kPacketsBetweenReports = 2048;
    constexpr int kMaxFlagLead = 2; // A broadcast stream's demuxer may flag a loss this many packets ahead of it.
    const Container container = demuxer.container();
    PacketIndex index;
    PictureHeaderReader headers(*demuxer.stream().codecpar);
    SkipDetector skips(demuxer.headerBytes());
    BitstreamOrder bitstream;
    const auto packet = ffmpeg::own(av_packet_alloc());
    bool lost = false;
    bool lastWasCut = false;
    int sinceCut = kMaxFlagLead;
    double lastSeconds = 0;
    for (std::int64_t seen = 1; demuxer.readAny(*packet); ++seen) {
        if (seen % kPacketsBetweenReports == 0) {
            checkScan(demuxer, std::ssize(index.packets), control);
            control.progress(Text::tr("Counting frames"), std::ssize(index.packets), demuxer.listedPackets());
        }
        lost = (container == Container::Matroska && skips.skippedBefore(*packet)) || lost;
        lastSeconds = std::max(lastSeconds, endSeconds(demuxer, *packet));
        if (demuxer.isVideo(*packet)) {
            const PictureHeader header = headers.read(*packet);
            index.packets.push_back(entryFor(*packet, header));
            lastWasCut = (packet->flags & AV_PKT_FLAG_CORRUPT) != 0;
            sinceCut = lastWasCut ? 0 : std::min(sinceCut, kMaxFlagLead) + 1;
            index.packets.back().afterLoss =
                std::exchange(lost, false) || (container == Container::Other && sinceCut <= kMaxFlagLead);
            bitstream.place(index.packets, header);
        }
    }
    if (index.packets.empty()) {
        return index;
    }
    index.truncated = lastWasCut || endsEarly(demuxer, index.packets, lastSeconds);
    if (index.truncated) {
        index.packets.back().damaged |= container == Container::Other; // It does not state its size.
        bitstream.loseTrack();
    }
    const bool hasPts = hasAllPts(demuxer, index.packets);
    chooseOrder(index.packets, bitstream, hasPts, container);
    numberFrames(index, demuxer.stream(), hasPts);
    return index;
}

} // namespace pugmark
