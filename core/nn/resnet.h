#pragma once

#include "core/nn/int8_conv.h"

namespace pugmark::nn {

enum class BlockKind { Basic, Bottleneck };

/// A run of residual blocks named `name.0`, `name.1`..., as ResNets and HRNet have them.
class ResidualStage {
public:
    struct Shape {
        BlockKind kind = BlockKind::Basic;
        int blocks = 1;
        int in = 0;
        int out = 0;
        int stride = 1;
        Norm norm = Norm::Batch;
        int firstDilation = 1; ///< Of the first block's 3x3 convolutions.
        int dilation = 1;      ///< Of the other blocks'.
        int firstIndex = 0;    ///< In the name of the first block.
    };

    ResidualStage(Parameters& parameters, const std::string& name, const Shape& shape);

    /// Unless the stage changes the width or the stride, the result may overwrite `input`.
    Tensor operator()(Tensor input) const;

private:
    template <typename Layer>
    struct Block {
        std::vector<Layer> convs;
        std::optional<Layer> shortcut;
    };

    /// What one round of observing taught.
    struct Calibration {
        int round = 0;
        ValueRange input{};
        std::map<const Conv*, ValueRange> outputs{};
        std::vector<Block<Int8Conv>> blocks{}; ///< Made from the ranges at first use.
    };

    Tensor observe(const Tensor& input) const;
    Tensor inInt8(const Tensor& input) const;

    std::vector<Block<Conv>> m_blocks;
    std::shared_ptr<Quantisation> m_quantisation;
    mutable Calibration m_calibration;
};

/// The 7x7 convolution and the pooling that open a ResNet: 64 channels at stride 4.
class ResNetStem {
public:
    ResNetStem(Parameters& parameters, const std::string& prefix, Norm norm = Norm::Batch);
    Tensor operator()(const Tensor& images) const;

private:
    Conv m_conv;
};

} // namespace pugmark::nn
