#pragma once

// RTMPose, AnimalTokenPose and SSDLite, from DeepLabCut's checkpoints. Each factory throws an Error that names `path`
// unless `weights` are exactly its network's. `spec.network` must be set.

#include "core/checkpoint/weights.h"
#include "core/nn/networks.h"
#include "core/nn/runtime.h"

namespace pugmark {

/// Of any size. DeepLabCut's confidence, which `exact` gives, is near 1 even for an empty crop. Without `exact` it is
/// the height of the peak over the median of its logits, which training takes to 1 for a point that is seen.
/// A heatmap is the product of those heights along x and y, in cells of four pixels.
std::unique_ptr<PoseNetwork> makeRtmPose(Weights weights, const QString& path, const PoseSpec& spec,
                                         const Runtime& runtime, bool exact);

/// An HRNet under a transformer with a token for each keypoint. With `exact`, peaks are whole cells.
std::unique_ptr<PoseNetwork> makeAnimalTokenPose(Weights weights, const QString& path, const PoseSpec& spec,
                                                 const Runtime& runtime, bool exact);

/// It only runs: Pugmark does not train it.
std::unique_ptr<Detector> makeSsdLite(Weights weights, const QString& path, const Runtime& runtime);
/// Random weights, with which it can be timed.
Weights untrainedSsdLite();

} // namespace pugmark
