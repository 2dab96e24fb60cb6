#include "core/video/frame_numbering.h"

#include "core/video/video_reader.h"

#include <numeric>

namespace pugmark {
namespace {

/// No codec holds back more pictures.
constexpr int kMaxReorderDepth = 16;

bool isShown(const IndexedPacket& packet) {
    return !packet.hidden && !packet.secondField;
}

void findStarts(std::vector<IndexedPacket>& packets) {
    if (std::ranges::none_of(packets, [](const IndexedPacket& packet) { return packet.key; })) {
        packets.front().key = true;
    }
    int key = kNoEntry;
    int previousKey = kNoEntry;
    for (int ordinal = 0; ordinal < std::ssize(packets); ++ordinal) {
        IndexedPacket& packet = packets[ordinal];
        if (packet.key) {
            previousKey = std::exchange(key, ordinal);
        }
        // In an open group, pictures shown ahead of their key also lean on the group before.
        const bool leading = previousKey != kNoEntry && packet.order < packets[key].order;
        packet.start = leading ? previousKey : key;
        if (packet.secondField) {
            packet.start = packets[ordinal - 1].start;
        }
    }
}

int reorderDepthOf(const std::vector<IndexedPacket>& packets) {
    int depth = 0;
    for (auto packet = packets.begin(); packet != packets.end(); ++packet) {
        const auto first = packet - std::min<std::ptrdiff_t>(packet - packets.begin(), kMaxReorderDepth);
        const auto overtaken = std::count_if(first, packet, [&](const IndexedPacket& earlier) {
            return isShown(*packet) && isShown(earlier) && earlier.order > packet->order;
        });
        depth = std::max(depth, static_cast<int>(overtaken));
    }
    return depth;
}

/// The usual time between frames. A plain median would be off by the rounding of the timestamps.
double usualPeriod(const std::vector<IndexedFrame>& frames) {
    std::vector<double> steps;
    for (std::size_t index = 1; index < frames.size(); ++index) {
        steps.push_back(frames[index].seconds - frames[index - 1].seconds);
    }
    if (steps.empty()) {
        return 0;
    }
    std::ranges::sort(steps);
    const auto end = std::ranges::upper_bound(steps, 1.5 * std::max(0.0, steps[steps.size() / 2]));
    return std::accumulate(steps.begin(), end, 0.0) / std::max(1.0, static_cast<double>(end - steps.begin()));
}

void listFrames(PacketIndex& index, const AVStream& stream, bool hasPts) {
    const std::vector<IndexedPacket>& packets = index.packets;
    std::vector<std::int64_t> times;
    for (int ordinal = 0; ordinal < std::ssize(packets); ++ordinal) {
        if (isShown(packets[ordinal])) {
            index.frames.push_back({.packet = ordinal});
            times.push_back(hasPts ? packets[ordinal].pts : packets[ordinal].dts);
        }
    }
    std::ranges::stable_sort(index.frames, {}, [&](const IndexedFrame& frame) { return packets[frame.packet].order; });
    std::ranges::sort(times);
    if (!hasPts && index.reorderDepth > 0 && times.size() > 2 && times.front() != AV_NOPTS_VALUE) {
        // Xvid writes empty chunks while it waits for its first B-pictures. No time passes in them.
        times[0] = std::max(times[0], times[1] - (times[2] - times[1]));
    }

    constexpr double kRateOfBareStreams = 25;
    const double rate = stream.avg_frame_rate.num > 0 && stream.avg_frame_rate.den > 0 ? av_q2d(stream.avg_frame_rate)
                                                                                       : kRateOfBareStreams;
    const bool timed = !times.empty() && times.front() != AV_NOPTS_VALUE && times.front() != times.back();
    for (std::size_t frame = 0; frame < times.size(); ++frame) {
        index.frames[frame].seconds =
            timed ? static_cast<double>(times[frame]) * av_q2d(stream.time_base) : static_cast<double>(frame) / rate;
    }
}

/// For each frame, whether lost packets may belong just ahead of it. Elsewhere a gap in time is a variable rate.
std::vector<bool> placesOfLoss(const PacketIndex& index) {
    std::vector<bool> places(index.frames.size());
    const int count = static_cast<int>(index.packets.size());
    for (int loss = 1; loss <= count; ++loss) {
        if (loss == count ? !index.truncated : !index.packets[loss].afterLoss) {
            continue;
        }
        int first = std::numeric_limits<int>::max();
        int last = kNoEntry;
        for (int near = std::max(0, loss - index.reorderDepth - 1);
             near < std::min(count, loss + index.reorderDepth + 1); ++near) {
            if (const int frame = index.packets[near].frame; frame != kNoEntry) {
                first = std::min(first, frame);
                last = std::max(last, frame);
            }
        }
        if (last != kNoEntry) {
            std::fill(places.begin() + first + 1, loss == count ? places.end() : places.begin() + last + 1, true);
        }
    }
    if (!places.empty()) {
        places.front() = index.packets.front().afterLoss;
    }
    return places;
}

void insertLostFrames(PacketIndex& index) {
    const std::vector<bool> places = placesOfLoss(index);
    if (std::ranges::find(places, true) == places.end()) {
        return;
    }
    const double period = usualPeriod(index.frames);
    // A gap far longer than the whole video is a damaged timestamp, not a loss.
    const double mostLost =
        std::min(10.0 * static_cast<double>(places.size()), static_cast<double>(kMaxVideoFrames - std::ssize(places)));
    std::vector<IndexedFrame> frames;
    double previous = -period;
    for (std::size_t known = 0; known < places.size(); ++known) {
        const double gap = index.frames[known].seconds - previous;
        const double missing = places[known] && period > 0 ? std::round(gap / period) - 1 : 0;
        if (missing > 0 && index.lostFrames + missing <= mostLost) {
            for (int step = 1; step <= static_cast<int>(missing); ++step) {
                frames.push_back({.seconds = previous + gap * step / (missing + 1)});
                ++index.lostFrames;
            }
        }
        frames.push_back(index.frames[known]);
        previous = frames.back().seconds;
    }
    index.frames = std::move(frames);
}

void linkPacketsToFrames(PacketIndex& index) {
    for (int frame = 0; frame < std::ssize(index.frames); ++frame) {
        if (const int packet = index.frames[frame].packet; packet != kNoEntry) {
            index.packets[packet].frame = frame;
        }
    }
}

} // namespace

void numberFrames(PacketIndex& index, const AVStream& stream, bool hasPts) {
    findStarts(index.packets);
    index.reorderDepth = reorderDepthOf(index.packets);
    listFrames(index, stream, hasPts);
    linkPacketsToFrames(index);
    if (hasPts) {
        insertLostFrames(index);
        linkPacketsToFrames(index);
    }
}

} // namespace pugmark
