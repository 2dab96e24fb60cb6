#pragma once

#include "core/kernels/winograd.h"
#include "core/nn/parameters.h"

namespace pugmark::nn {

enum class Activation { None, Relu, HardSwish, Relu6, Silu };

enum class Norm {
    Batch,
    Group, ///< Of 32 groups. It depends on the picture, so it cannot be folded into the weights.
};

struct ConvShape {
    int in = 0;
    int out = 0;
    int kernel = 1; ///< Odd; the input is padded by half of its reach.
    int stride = 1;
    Activation activation = Activation::None;
    int groups = 1;
    int dilation = 1;
    Norm norm = Norm::Batch;
    double epsilon = 1e-5; ///< Of the norm.

    std::int64_t padding() const { return std::int64_t{dilation} * (kernel / 2); }
};

/// Convolution, norm, addition and activation as one layer, on channels-last tensors.
///
/// A layer that does not learn has its batch norm folded into its weights. On a CPU it then runs as a
/// single kernel, with the weights packed once into that kernel's layout: WinogradConv where it applies, else oneDNN's.
class Conv {
public:
    /// With a norm named `norm`; if that is empty, with a bias instead.
    Conv(Parameters& parameters, const std::string& name, const std::string& norm, const ConvShape& shape);
    /// From float32 weights [out, in / groups, k, k] and a bias.
    Conv(const Tensor& weight, const Tensor& bias, const ConvShape& shape, const Placement& placement);

    /// The layout of a PyTorch Sequential: the convolution is `name.0` and its norm `name.1`.
    static Conv sequential(Parameters& parameters, const std::string& name, const ConvShape& shape) {
        return {parameters, name + ".0", name + ".1", shape};
    }

    /// activation(norm(conv(input)) + addend). The result may overwrite `addend`, which must not be read again.
    Tensor operator()(const Tensor& input, const Tensor& addend = {}) const;

    const ConvShape& shape() const { return m_shape; }
    /// For Int8Conv. Undefined unless the layer was built for a Quantisation, does not learn and has no group norm.
    const Tensor& foldedWeight() const { return m_folded; }
    const Tensor& foldedBias() const { return m_bias; }

private:
    void adopt(const Tensor& weight, const Tensor& bias, const Placement& placement);
    Tensor fused(const Tensor& input, const Tensor& addend, Activation activation) const;
    Tensor tiled(const Tensor& input, const Tensor& addend, Activation activation) const;
    Tensor normalised(const Tensor& maps) const;

    struct LiveNorm {
        Tensor scale, shift;
        Tensor mean{}, variance{}; ///< A group norm has none.
        bool frozen = false;       ///< Its statistics.
    };

    ConvShape m_shape;
    mutable Tensor m_weight; ///< Packed at the first call, when the input's size is known.
    Tensor m_bias;
    Tensor m_folded;
    mutable std::optional<kernels::WinogradConv> m_winograd; ///< Takes the place of m_weight at the first call.
    std::optional<LiveNorm> m_norm;
    bool m_fused = false;
    bool m_tiled = false;
};

/// `fine` plus `coarse` enlarged to its size by nearest neighbour. The result may overwrite `fine`.
Tensor addUpsampled(const Tensor& fine, const Tensor& coarse);

} // namespace pugmark::nn
