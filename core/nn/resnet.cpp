#include "core/nn/resnet.h"

namespace pugmark::nn {

ResidualStage::ResidualStage(Parameters& parameters, const std::string& name, const Shape& shape) {
    for (int index = 0; index < shape.blocks; ++index) {
        const std::string prefix = name + '.' + std::to_string(index);
        const int in = index == 0 ? shape.in : shape.out;
        const int stride = index == 0 ? shape.stride : 1;
        const int dilation = index == 0 ? shape.firstDilation : shape.dilation;
        Block& block = m_blocks.emplace_back();
        const auto add = [&](int from, int to, int kernel, int step) {
            const char number = static_cast<char>('1' + block.convs.size());
            block.convs.emplace_back(
                parameters, prefix + ".conv" + number, prefix + ".bn" + number,
                ConvShape{from, to, kernel, step, Activation::Relu, 1, kernel > 1 ? dilation : 1, shape.norm});
        };
        if (shape.kind == BlockKind::Basic) {
            add(in, shape.out, 3, stride);
            add(shape.out, shape.out, 3, 1);
        } else {
            const int narrow = shape.out / 4;
            add(in, narrow, 1, 1);
            add(narrow, narrow, 3, stride);
            add(narrow, shape.out, 1, 1);
        }
        if (in != shape.out || stride != 1) {
            block.shortcut = Conv::sequential(parameters, prefix + ".downsample",
                                              {.in = in, .out = shape.out, .stride = stride, .norm = shape.norm});
        }
    }
}

Tensor ResidualStage::operator()(Tensor input) const {
    for (const Block& block : m_blocks) {
        Tensor inner = input;
        for (std::size_t index = 0; index + 1 < block.convs.size(); ++index) {
            inner = block.convs[index](inner);
        }
        input = block.convs.back()(inner, block.shortcut ? (*block.shortcut)(input) : input);
    }
    return input;
}

ResNetStem::ResNetStem(Parameters& parameters, const std::string& prefix, Norm norm)
    : m_conv(parameters, prefix + "conv1", prefix + "bn1", {3, 64, 7, 2, Activation::Relu, 1, 1, norm}) {}

Tensor ResNetStem::operator()(const Tensor& images) const {
    return at::max_pool2d(m_conv(images), {3, 3}, {2, 2}, {1, 1});
}

} // namespace pugmark::nn
