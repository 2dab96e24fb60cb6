#pragma once

#include "core/nn/learner.h"
#include "core/nn/optimiser.h"
#include "core/nn/parameters.h"

namespace pugmark::nn {

/// The loss of a network, built from the learner's parameters, on a batch.
using BatchLoss = std::function<Tensor(std::span<const Example>, const Placement&)>;

/// Trains the variables of `parameters` to lower `loss`. One that the loss does not depend on stays as it is.
std::unique_ptr<Learner> makeLearner(Parameters parameters, BatchLoss loss, const OptimiserSettings& settings);

std::vector<cv::Mat> picturesOf(std::span<const Example> batch);

} // namespace pugmark::nn
