#pragma once

// The two ways of finding contacts and lifts. Only analyseGait() calls them.

#include "core/analysis/gait.h"

namespace pugmark {

/// Places count from the start of the paths, which are in pixels.
struct LimbSteps {
    PointPath limb; ///< Both as cleaned to find the events.
    PointPath trunk;
    std::vector<double> rough; ///< The limb's x with as little smoothing as the method has.
    std::vector<std::int64_t> contacts;
    std::vector<std::int64_t> lifts;
    std::vector<std::int8_t> facing; ///< In each frame: 1 for right, -1 for left.
    /// In frames. Contacts much further apart have a pause between them; NaN if none counts as one.
    double period = kNoValue;
};

struct FoundSteps {
    std::vector<LimbSteps> limbs;
    int direction = 0; ///< 0 if neither the settings nor any step tell.
    bool treadmill = false;
};

FoundSteps findStepsAutomatically(const Tracks& raw, int individual, std::span<const int> limbs, int reference,
                                  const GaitSettings& settings);

/// `direction` is 0 to take it from the way that the reference travels.
FoundSteps findStepsAsInPaper(const Tracks& raw, int individual, std::span<const int> limbs, int reference,
                              int direction, double fps);

} // namespace pugmark
