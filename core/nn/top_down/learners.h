#pragma once

// Training of DeepLabCut's networks that answer for one animal: ResNet or HRNet with heatmaps, RTMPose and
// AnimalTokenPose. `spec.network` must be set. Weights keep DeepLabCut's names and shapes. Each function throws an
// Error that names `path` if they do not fit.

#include "core/nn/learner.h"
#include "core/nn/networks.h"
#include "core/nn/runtime.h"

namespace pugmark {

/// All of the network learns.
std::unique_ptr<Learner> makeTopDownLearner(Weights start, const QString& path, const PoseSpec& spec,
                                            const Runtime& runtime, const LearnerOptions& options);

/// Gives the network a head whose keypoint i is the old keypoint `sources[i]`, or a new one where that is -1.
Weights withKeypoints(Weights weights, const QString& path, const NetworkConfig& config, std::span<const int> sources,
                      std::uint64_t seed);

/// An untrained network on `backbone`, whose arrays begin with "backbone.". If that is empty, it is random too.
/// The sides of its crop are multiples of 32.
Weights untrainedNetwork(const Weights& backbone, const QString& path, const PoseSpec& spec, std::uint64_t seed);

} // namespace pugmark
