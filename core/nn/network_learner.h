#pragma once

#include "core/nn/learner.h"
#include "core/nn/parameters.h"

namespace pugmark::nn {

struct OptimiserSettings {
    double weightDecay = 0.01; ///< Of matrices and convolution weights; biases and norms do not decay.
    double squareDecay = 0.999;
    double maxGradientNorm = 0; ///< 0: gradients are not clipped.
};

/// The loss of a network, built from the learner's parameters, on a batch.
using BatchLoss = std::function<Tensor(std::span<const Example>, const Placement&)>;

/// Trains the variables of `parameters` to lower `loss`. One that the loss does not depend on stays as it is.
std::unique_ptr<Learner> makeLearner(Parameters parameters, BatchLoss loss, const OptimiserSettings& settings);

} // namespace pugmark::nn
