#pragma once

#include "core/evaluation/measures.h"

namespace pugmark {

/// A cut-off is suggested only if so many points are right, and so many wrong.
inline constexpr int kFewestOfAKind = 3;

/// What is left of the predictions once those below a confidence are dropped.
struct CutoffStep {
    double cutoff = 0;
    Tally kept;
    Tally rightKept; ///< Of the points that are right, as for PCK.
    Tally wrongKept;
    double meanError = kMissing; ///< Of those kept.
};

struct CutoffCurve {
    std::vector<CutoffStep> steps; ///< At 0, 0.05 ... 0.95; empty for predictions without confidences.
    /// The step at which the share of right points kept most exceeds that of wrong ones (Youden's index). None if there
    /// are too few of either kind to tell, or if confidence hardly tells them apart.
    std::optional<CutoffStep> suggested;
};

CutoffCurve cutoffCurve(std::span<const PointError> errors, const LabelSet& labels, const Yardsticks& yardsticks);

} // namespace pugmark
