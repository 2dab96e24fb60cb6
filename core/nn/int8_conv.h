#pragma once

#include "core/nn/conv.h"

namespace pugmark::nn {

/// The values that a map was seen to take, and how bytes stand for them: value = (byte - zero) * step.
class ValueRange {
public:
    void widen(const Tensor& values);
    double step() const { return std::max(m_most - m_least, 1e-12) / 255; }
    std::int64_t zero() const { return std::lround(-m_least / step()); }

    Tensor toBytes(const Tensor& values) const;
    Tensor toValues(const Tensor& bytes) const;

private:
    double m_least = 0;
    double m_most = 0;
};

/// Channels-last maps as bytes.
struct ByteMaps {
    Tensor bytes;
    ValueRange range;
};

/// A Conv in int8, through oneDNN. Each output channel's weights have a step of their own.
class Int8Conv {
public:
    /// `conv` has folded weights, and ReLU or no activation. `output` is the range of its results.
    Int8Conv(const Conv& conv, const ValueRange& output);

    /// As Conv's; the result overwrites `addend`.
    ByteMaps operator()(const ByteMaps& input, const std::optional<ByteMaps>& addend = {}) const;

    /// Whether this LibTorch has the kernels.
    static bool available();

private:
    ConvShape m_shape;
    ValueRange m_output;
    Tensor m_steps;
    Tensor m_zeros;
    Tensor m_bias;
    mutable Tensor m_weight; ///< Packed at the first call.
};

} // namespace pugmark::nn
