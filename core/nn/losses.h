#pragma once

#include "core/nn/compact.h"
#include "core/nn/torch.h"

namespace pugmark::nn {

/// The divergence of each keypoint's distribution from a small Gaussian on its label, or from "not in the crop".
/// Undefined keypoints are masked: nothing flows back through their channels.
Tensor poseLoss(const Tensor& logits, std::span<const Example> batch);

/// A focal loss on the map of centres, and an L1 loss on the boxes read near each centre.
Tensor detectorLoss(const Tensor& output, std::span<const Example> batch);

} // namespace pugmark::nn
