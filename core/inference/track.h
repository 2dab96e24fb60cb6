#pragma once

#include "core/inference/motion_filter.h"
#include "core/inference/outline.h"

namespace pugmark {

/// The longest loss, in frames, through which an animal is still looked for in its place, and which is bridged.
inline constexpr int kMaxGap = 10;

/// Places the crops for one animal, each from the poses before it.
///
/// The crop keeps the framing that the network was trained on: the margin that the detector left round the points is
/// measured and kept. Its size changes only gradually and stays near the detector's, so it can neither close in on a
/// part of the animal nor swell to take in a neighbour.
class Track {
public:
    Track(const Sighting& detected, const Framing& framing);
    /// To restore a Snapshot into.
    explicit Track(Framing framing) : m_framing(std::move(framing)), m_centre(cv::Point2f()) {}

    /// For the frame that is `ahead` frames after the last one that this track was told of.
    Box cropBox(int ahead) const;
    /// How far a sighting in the next frame is from where the animal was expected, in sizes of the animal.
    float surprise(const Sighting& sighting) const;
    /// Whether a crop lay so near to the animal that it found that a fresh one would be no better.
    bool wellFramed(const Sighting& sighting) const;
    /// For how many frames crops can be placed in advance, given how fast the animal moves. At least 1.
    int foresight() const;

    /// One of these two for each frame.
    void follow(const Sighting& sighting);
    void miss();
    /// The detector found this animal again in the frame that was just followed or missed.
    void confirm(const Sighting& detected);

    bool lost() const { return m_missed > kMaxGap; }
    /// The animal was missed, is seen much worse than usual, or has outgrown what the detector saw.
    bool doubtful() const { return m_missed > 0 || m_doubtful; }

    void transfer(Snapshot& snapshot) {
        snapshot(m_outline, m_centre, m_offset, m_margin, m_detectedSize, m_size, m_usualQuality, m_missed, m_doubtful);
    }

private:
    /// Where a crop should have been for this sighting.
    cv::Point2f aim(const Sighting& sighting) const;

    Framing m_framing;
    Outline m_outline;
    MotionFilter m_centre;
    cv::Point2f m_offset;     ///< Of the detector's box from the points' own. It fades, because the animal turns.
    float m_margin = 1;       ///< The detector's size over the points' own.
    float m_detectedSize = 0; ///< Sizes are framedSize()s.
    float m_size = 0;
    float m_usualQuality = 0;
    int m_missed = 0;
    bool m_doubtful = false;
};

} // namespace pugmark
