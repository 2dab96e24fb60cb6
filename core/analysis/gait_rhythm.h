#pragma once

// One limb's swinging against the trunk. Every limit is relative to the limb's own excursion, period and noise, so that
// neither the frame rate nor the size of the animal needs to be known.

#include "core/analysis/point_path.h"

namespace pugmark {

/// The turning points in an unbroken stretch of a signal: highs and lows by turns, and at least two. The first and the
/// last may merely be where the stretch ends.
struct Zigzag {
    Stretch stretch;
    std::vector<std::int64_t> turns;
};

struct LimbRhythm {
    PointPath limb; ///< Without stray points, with short gaps bridged, and smoothed.
    PointPath trunk;
    std::vector<bool> strays;    ///< The frames in which the limb was taken out as a stray point.
    std::vector<double> rough;   ///< The limb's x before smoothing. It stays put at strays, so that leaps stay leaps.
    std::vector<double> offset;  ///< The limb's x less the trunk's.
    std::vector<Zigzag> zigzags; ///< Of `offset`. None if the limb does not move against the trunk.
    double excursion = kNoValue; ///< The typical rise or fall of `offset`.
    double period = kNoValue;    ///< In frames.
    double noise = 0;            ///< The standard deviation of the tracking error in `offset`.
    double distance = kNoValue;  ///< The median from the limb to the trunk: a measure of the animal's size.

    /// The largest change in `rough` from one frame to the next.
    double largestStep(std::int64_t from, std::int64_t to) const;
};

/// A `minConfidence` of 0 chooses one for each point.
LimbRhythm findRhythm(const Tracks& raw, int individual, int limb, int reference, double minConfidence);

} // namespace pugmark
