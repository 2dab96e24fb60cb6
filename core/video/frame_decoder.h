#pragma once

#include "core/video/packet_index.h"

#include <map>
#include <set>

namespace pugmark {

/// Decodes the frames of an index in any order.
///
/// Each packet goes to the decoder stamped with its place in the index, and the decoder hands the stamp on to the
/// picture. So a frame's number never depends on where a seek landed or on how many pictures came out before it.
/// A frame is damaged if any packet from its key up to its own is, since it may be predicted from any of them.
class FrameDecoder {
public:
    /// `index` must outlive the decoder. Throws Error if FFmpeg lacks the codec.
    FrameDecoder(std::unique_ptr<Demuxer> demuxer, const PacketIndex& index);

    /// Null if the frame is damaged. The picture lasts until the next call.
    const AVFrame* decode(int frame);
    /// Stops taking every complaint of the codec for damage, for cameras whose intact files draw complaints.
    void beLenient();
    /// Call when the index has been renumbered.
    void forget() { m_start = kNoEntry; }

private:
    void restartAt(int key);
    void fetch(int ordinal);
    bool seekTo(int ordinal);
    bool holds(int ordinal) const;
    void decodeThrough(int ordinal);
    void sendNext();
    void receivePictures(int blamed);
    void noteDamage(int ordinal);
    bool belongsToRun(int ordinal) const { return m_index.packets[ordinal].start >= m_start; }

    std::unique_ptr<Demuxer> m_demuxer;
    const PacketIndex& m_index;
    ffmpeg::Owned<AVCodecContext> m_codec;
    ffmpeg::Owned<AVPacket> m_packet;
    int m_fetched; ///< The last packet taken from the demuxer.

    // A run is what has been decoded since the last restart.
    int m_start = kNoEntry;
    int m_next = 0;
    int m_firstDamaged = 0;
    int m_wantedFrame = 0;                            ///< Pictures of earlier frames are thrown away.
    std::set<int> m_awaited;                          ///< Packets whose pictures are still in the decoder.
    std::map<int, ffmpeg::Owned<AVFrame>> m_pictures; ///< By frame.
};

} // namespace pugmark
