#pragma once

#include "core/evaluation/predictions.h"
#include "core/evaluation/statistics.h"

namespace pugmark {

/// What became of one keypoint, or of all, from a baseline to a model.
struct Drift {
    int points = 0;           ///< One for each animal and keypoint.
    ErrorStatistics distance; ///< Wherever both give the point, whatever their confidence.
    int droppedBefore = 0;    ///< Missing, or with less than the least confidence.
    int droppedAfter = 0;
    double confidenceBefore = kMissing; ///< The mean.
    double confidenceAfter = kMissing;
};

struct Forgetting {
    Drift all;
    std::vector<std::pair<QString, Drift>> keypoints; ///< Empty if no keypoint went without labels.
};

/// Compares the keypoints that both have by name, and that `model` learnt from no label: those outside its `learnt`,
/// or if that is empty, those that stand for no label. It looks at the labelled animals in pictures that both saw.
Forgetting checkForgetting(const LabelSet& labels, const Predictions& baseline, const Predictions& model,
                           double dropBelow);

} // namespace pugmark
