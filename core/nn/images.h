#pragma once

#include "core/nn/parameters.h"

#include <opencv2/core/mat.hpp>

#include <span>

namespace pugmark::nn {

/// 8-bit RGB pictures of one size as a channels-last float32 batch on `device`, from 0 to 1.
Tensor toBatch(std::span<const cv::Mat> pictures, at::Device device);

/// Subtracts ImageNet's channel means and divides by its deviations, in place.
Tensor standardise(const Tensor& batch);

/// The usual input of a network: toBatch() and standardise(), in the placement's type.
Tensor networkInput(std::span<const cv::Mat> pictures, const Placement& placement);

/// A dense float32 copy on the CPU, in the order of its dimensions.
Tensor toHost(const Tensor& tensor);

} // namespace pugmark::nn
