#pragma once

#include "core/pose/labels.h"

namespace pugmark {

struct OksTruth {
    std::vector<LabelPoint> points; ///< At least one is placed.
    double area = 0;                ///< Of the animal, in square pixels.
};

struct OksGuess {
    Pose pose; ///< In the order of the truths' points.
    double score = 0;
};

struct OksPicture {
    std::vector<OksTruth> truths;
    std::vector<OksGuess> guesses;
};

/// From 0 to 1; NaN without any truth.
struct OksScores {
    double meanPrecision = kMissing; ///< mAP, over the similarities 0.50, 0.55 ... 0.95.
    double precisionAt50 = kMissing;
    double precisionAt75 = kMissing;
    double meanRecall = kMissing; ///< mAR.
};

/// COCO's object keypoint similarity, over the placed points. One that the pose lacks scores 0.
double keypointSimilarity(const OksTruth& truth, const Pose& pose, std::span<const double> sigmas);

/// COCO's keypoint benchmark for animals of all sizes. The 20 best guesses of each picture count, and equal scores rank
/// in the order given.
OksScores scoreOks(std::span<const OksPicture> pictures, std::span<const double> sigmas);

} // namespace pugmark
