#pragma once

// The compact networks: a pose network and a detector that are small enough to bundle and to train on a laptop.
// Both are the first stages of ResNet-18 under a light top-down decoder.

#include "core/nn/learner.h"
#include "core/nn/networks.h"
#include "core/nn/runtime.h"

#include <memory>

namespace pugmark {

/// The detector sees a frame scaled so that the square root of its area is this many pixels.
inline constexpr float kCompactFrameSide = 300;

/// Both throw Error unless `weights` are exactly those of the network; `path` is for the message.
std::unique_ptr<PoseNetwork> makeCompactPose(Weights weights, const QString& path, const PoseSpec& spec,
                                             const Runtime& runtime);
std::unique_ptr<Detector> makeCompactDetector(Weights weights, const QString& path, const Runtime& runtime);

/// `start` holds at least ResNet-18's stem and first stage under timm's names; they stay as they are. Any other array
/// that it has is trained further, and the rest start at random. Throws Error if an array does not fit.
std::unique_ptr<Learner> makePoseLearner(Weights start, const QString& path, int keypoints, const Runtime& runtime,
                                         std::uint64_t seed, const LearnerOptions& options = {});
std::unique_ptr<Learner> makeDetectorLearner(Weights start, const QString& path, const Runtime& runtime,
                                             std::uint64_t seed, const LearnerOptions& options = {});

/// Drops the output layer, so that the rest can start a network with other outputs.
Weights withoutHead(Weights weights);

/// Adds blank outputs to a whole pose network, up to `keypoints`. The others stay as they are.
Weights withMoreChannels(Weights weights, int keypoints);

} // namespace pugmark
