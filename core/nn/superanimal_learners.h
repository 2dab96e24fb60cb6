#pragma once

// Training of the networks in DeepLabCut's checkpoints. Learner::weights() keeps DeepLabCut's names and shapes.

#include "core/nn/learner.h"
#include "core/nn/networks.h"
#include "core/nn/runtime.h"

#include <memory>

namespace pugmark {

/// As makeHrnet(), for a head with any vocabulary.
std::unique_ptr<PoseNetwork> makeHrnet(Weights weights, const QString& path, const PoseSpec& spec,
                                       const Runtime& runtime, bool exact);

/// Gives an HRNet a head whose channel i is the old channel `sources[i]`, or a new one where that is -1.
Weights withHrnetChannels(Weights weights, const QString& path, std::span<const int> sources, std::uint64_t seed);

/// Trains all of an HRNet-w32 whose head has `keypoints` channels, with DeepLabCut's targets and loss, on crops whose
/// side is a multiple of 32. Throws Error if `start` does not fit.
std::unique_ptr<Learner> makeHrnetLearner(Weights start, const QString& path, int keypoints, const Runtime& runtime,
                                          const LearnerOptions& options);

/// The side of the pictures that a Faster R-CNN learns from: pieces of a frame that is scaled by fasterRcnnScale().
inline constexpr int kFasterRcnnPieceSide = 512;
/// The factor by which a Faster R-CNN enlarges a frame.
double fasterRcnnScale(cv::Size frame);

/// Trains the proposal and box heads of either Faster R-CNN on its fixed backbone. Throws Error if `start` does not
/// fit.
std::unique_ptr<Learner> makeFasterRcnnLearner(Weights start, const QString& path, const Runtime& runtime,
                                               std::uint64_t seed);

} // namespace pugmark
