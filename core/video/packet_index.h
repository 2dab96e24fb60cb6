#pragma once

#include "core/base/job_control.h"
#include "core/video/demuxer.h"

#include <vector>

namespace pugmark {

/// Stands for a packet or a frame that does not exist.
inline constexpr int kNoEntry = -1;

struct IndexedPacket {
    std::int64_t position = 0; ///< In the file.
    std::int64_t pts = 0;
    std::int64_t dts = 0;
    std::int64_t order = 0; ///< Pictures are shown in the order of this number.
    int size = 0;
    int frame = kNoEntry; ///< None for a packet that is only decoded for the sake of others.
    int start = kNoEntry; ///< The key packet from which this one can be decoded.
    bool key : 1 = false;
    bool hidden : 1 = false;      ///< Cut by an edit list.
    bool secondField : 1 = false; ///< Completes the previous packet's picture.
    bool damaged : 1 = false;     ///< Known to be, without decoding.
    bool afterLoss : 1 = false;   ///< Packets are missing just before this one.
};

struct IndexedFrame {
    int packet = kNoEntry; ///< None for a frame that was lost with a stretch of the file.
    double seconds = 0;    ///< On the file's own clock.
};

/// Which packet holds which frame.
struct PacketIndex {
    std::vector<IndexedPacket> packets; ///< In the order of the file, which is the order of decoding.
    std::vector<IndexedFrame> frames;   ///< In the order of display.
    int reorderDepth = 0;               ///< The most pictures that a decoder must hold back.
    int lostFrames = 0;                 ///< Those without a packet, counted from the gaps in the timestamps.
    bool truncated = false;

    /// Renumbers the frames as if the first `count` did not exist.
    void dropFirstFrames(int count);
};

/// Reads a fresh demuxer to its end. Throws Error on a stop, and past kMaxVideoFrames.
PacketIndex indexPackets(Demuxer& demuxer, const JobControl& control);

} // namespace pugmark
