#pragma once

#include "core/base/job_control.h"
#include "core/evaluation/predictions.h"
#include "core/pose/tracks.h"

namespace pugmark {

/// How far apart two accounts of one picture are: labels and a model, or two models.
struct FrameGap {
    std::int64_t frame = 0; ///< An index into the labels' images, or a frame of the tracks.
    int unpaired = 0;       ///< Animals that only one account has; against labels, those missed.
    double mean = kMissing; ///< Distance in pixels; NaN if no point could be compared.
    double largest = kMissing;
    QString keypoint{}; ///< With the largest distance.
};

/// Every measured picture, worst first: those with a missed animal, then by mean error.
std::vector<FrameGap> worstFrames(const LabelSet& labels, std::span<const AnimalPair> pairs,
                                  std::span<const PointError> errors);

/// For each keypoint of `first`, the index of the same in `second`, or -1: the one that stands for the same label, or
/// else the one of that name.
std::vector<int> sharedKeypoints(const Predictions& first, const Predictions& second);

/// The pictures that both looked at, those where they differ most first. A point that neither is half sure of is left
/// out: it is probably hidden.
std::vector<FrameGap> disagreements(const Predictions& first, const Predictions& second);

/// The same for the frames that two runs share: at most `count`, and in a video at least 15 frames apart, so that one
/// mishap does not fill the list. `shared` is as from sharedKeypoints(). A stop gives none.
std::vector<FrameGap> disagreements(const Tracks& first, const Tracks& second, std::span<const int> shared, int count,
                                    const JobControl& control = {});

/// The animals that are present in a frame; none outside the tracks.
std::vector<Pose> animalsIn(const Tracks& tracks, std::int64_t frame);

} // namespace pugmark
