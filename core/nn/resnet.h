#pragma once

#include "core/nn/conv.h"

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
    };

    ResidualStage(Parameters& parameters, const std::string& name, const Shape& shape);

    /// Unless the stage changes the width or the stride, the result may overwrite `input`.
    Tensor operator()(Tensor input) const;

private:
    struct Block {
        std::vector<Conv> convs;
        std::optional<Conv> shortcut;
    };
    std::vector<Block> m_blocks;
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
