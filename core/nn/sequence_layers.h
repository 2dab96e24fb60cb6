#pragma once

// What the two networks over feature sequences share.

#include "core/nn/parameters.h"

#include <numbers>
#include <span>

namespace pugmark::nn {

/// A linear layer or a convolution. Its arrays get gradients if `parameters` is set to train.
struct BiasedLayer {
    BiasedLayer(Parameters& parameters, const std::string& name, at::IntArrayRef shape) {
        const auto inputs = static_cast<float>(c10::multiply_integers(shape.slice(1)));
        weight = parameters.variable(name + ".weight", shape, {0, 1 / std::sqrt(inputs)}, parameters.learns(name));
        bias = parameters.variable(name + ".bias", {shape[0]}, {}, parameters.learns(name));
    }

    Tensor weight;
    Tensor bias;
};

/// Parameters on the CPU that all learn, made from `seed`.
inline Parameters freshParameters(std::uint64_t seed) {
    Parameters parameters({}, {}, {}, {});
    parameters.train([](const std::string&) { return true; }, seed);
    return parameters;
}

/// A view, not to be written to. One size of `shape` may be -1.
inline Tensor viewOfValues(std::span<const float> values, at::IntArrayRef shape) {
    return at::from_blob(const_cast<float*>(values.data()), {std::ssize(values)}, at::kFloat).view(shape);
}

/// From 1 at the first step down to 0, along half a cosine.
inline float cosineFade(int step, int steps) {
    return static_cast<float>(1 + std::cos(std::numbers::pi * step / steps)) / 2;
}

} // namespace pugmark::nn
