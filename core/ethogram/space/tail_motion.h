#pragma once

#include "core/ethogram/space/space_anatomy.h"
#include "core/ethogram/space/spectrum.h"

namespace pugmark {

struct TailMotion {
    QString subject;
    /// In radians, between the tail's first and last segment. Above 0 where the tip lies to the animal's left.
    Series angle;
    Spectrum spectrum; ///< Of the whole recording.
    BehaviorRow wagging;
};

/// Whether the points tell how the tail bends: it takes two on the tail, and the trunk's ends.
bool tailIsTracked(const SpaceAnatomy& anatomy);

/// A tail of two points is measured against the trunk, and one of three or more on a fitted body by its joints. Gaps of
/// up to half a second are bridged for the spectra; a stretch with a longer one is unknown. Needs tailIsTracked().
TailMotion tailMotionOf(const SpaceRecording& recording, const SpaceAnatomy& anatomy, int animal,
                        const SpaceSettings& settings);

/// CSV tables with a row for each frame and for each frequency, of each recording's animals. Both throw Error.
using RecordedTails = std::vector<std::pair<SpaceRecording, std::vector<TailMotion>>>;
void writeTailAngles(const QString& path, const RecordedTails& tails);
void writeTailSpectra(const QString& path, const RecordedTails& tails);

} // namespace pugmark
