#pragma once

#include "core/nn/networks.h"
#include "core/nn/parameters.h"

#include <opencv2/core/mat.hpp>

#include <span>

namespace pugmark::nn {

/// 8-bit RGB pictures of one size as a channels-last float32 batch on `device`, from 0 to 1.
Tensor toBatch(std::span<const cv::Mat> pictures, at::Device device);

/// Subtracts ImageNet's channel means and divides by its deviations, in place.
Tensor standardise(const Tensor& batch);

/// The usual input of a network: toBatch() and standardise(), in the placement's type.
Tensor networkInput(std::span<const cv::Mat> pictures, const Placement& placement,
                    Normalisation normalisation = Normalisation::ImageNet);

/// A dense float32 copy on the CPU, in the order of its dimensions.
Tensor toHost(const Tensor& tensor);

/// The elements of a result of toHost(), for as long as that lives.
inline std::span<const float> valuesOf(const Tensor& host) {
    return {host.const_data_ptr<float>(), static_cast<std::size_t>(host.numel())};
}

/// A copy on `device`, with one dimension.
template <typename Value>
Tensor toDevice(const std::vector<Value>& values, at::Device device) {
    const Tensor host = at::empty({std::ssize(values)}, c10::CppTypeToScalarType<Value>::value);
    std::ranges::copy(values, host.data_ptr<Value>());
    return host.to(device);
}

} // namespace pugmark::nn
