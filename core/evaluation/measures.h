#pragma once

#include "core/evaluation/oks.h"
#include "core/evaluation/statistics.h"
#include "core/evaluation/yardsticks.h"

namespace pugmark {

/// STPoseNet's limits for a right point, as a share of the body's length, and for a right direction.
inline constexpr double kBodyLengthShare = 0.08;
inline constexpr double kRightAngleDegrees = 10;

/// Of one keypoint, or of all. A label without a prediction has no error, and fails both tallies.
struct PointMeasures {
    ErrorStatistics error;
    double normalisedError = kMissing; ///< The mean of error / Yardsticks::unitOf().
    Tally pck;
    Tally withinBodyShare;
};

struct AngleMeasures {
    ErrorStatistics degrees;
    Tally right; ///< Under kRightAngleDegrees.
};

/// How well some pictures were predicted. Every placed label counts, whatever the prediction's confidence.
struct Measures {
    int images = 0;  ///< Those with a labelled animal.
    int animals = 0; ///< Labelled ones.
    int missed = 0;  ///< Labelled animals without a prediction.
    int extra = 0;   ///< Predicted animals without labels.
    PointMeasures all;
    std::vector<PointMeasures> keypoints; ///< In the labels' order.
    OksScores oks;
    AngleMeasures head; ///< From neck to nose.
    AngleMeasures body; ///< From tail base to neck.
};

/// Measures the pictures that `pairs` are on; they come from pairAnimals(), all of a picture's or none.
Measures measure(const LabelSet& labels, const Predictions& predictions, std::span<const AnimalPair> pairs,
                 const Yardsticks& yardsticks);

/// Whether a point counts as right for PCK; none if its animal has no size.
std::optional<bool> isRight(const PointError& error, const LabelSet& labels, const Yardsticks& yardsticks);

} // namespace pugmark
