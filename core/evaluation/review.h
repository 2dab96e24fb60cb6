#pragma once

#include "core/evaluation/cutoff.h"
#include "core/evaluation/forgetting.h"
#include "core/evaluation/frame_ranking.h"
#include "core/evaluation/suspect_labels.h"

#include <map>

namespace pugmark {

/// One model or run against the labels.
struct Assessment {
    Predictions predictions;
    std::vector<PointError> errors{};
    Measures overall{};
    std::map<Split, Measures> splits{}; ///< Those with a picture.
    CutoffCurve cutoffs{};              ///< From the pictures that it was not trained on, if there are any.
    std::vector<FrameGap> frames{};     ///< Worst first.
};

/// All that labels can tell of a model, and of how it compares with another.
struct Review {
    LabelSet labels;
    Yardsticks yardsticks;
    Assessment model;
    std::vector<SuspectLabel> suspects;

    /// These three need a baseline.
    std::optional<Assessment> baseline;
    Forgetting forgetting;
    std::vector<FrameGap> disagreements;
};

/// With a baseline, both are measured on the pictures that both looked at, split as the model's training split them
/// (or else the baseline's). Throws Error for options that name no label.
Review makeReview(LabelSet labels, Predictions model, std::optional<Predictions> baseline = {},
                  const MeasureOptions& options = {});

} // namespace pugmark
