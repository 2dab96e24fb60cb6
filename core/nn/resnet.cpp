#include "core/nn/resnet.h"

namespace pugmark::nn {
namespace {

/// `apply(layer, input)` and `apply(layer, input, addend)` run one layer.
template <typename Blocks, typename Maps, typename Apply>
Maps throughBlocks(const Blocks& blocks, Maps input, const Apply& apply) {
    for (const auto& block : blocks) {
        Maps inner = input;
        for (std::size_t index = 0; index + 1 < block.convs.size(); ++index) {
            inner = apply(block.convs[index], inner);
        }
        input = apply(block.convs.back(), inner, block.shortcut ? apply(*block.shortcut, input) : input);
    }
    return input;
}

constexpr auto kJustRun = [](const auto& layer, const auto&... maps) { return layer(maps...); };

} // namespace

ResidualStage::ResidualStage(Parameters& parameters, const std::string& name, const Shape& shape) {
    for (int index = 0; index < shape.blocks; ++index) {
        const std::string prefix = name + '.' + std::to_string(shape.firstIndex + index);
        const int in = index == 0 ? shape.in : shape.out;
        const int stride = index == 0 ? shape.stride : 1;
        const int dilation = index == 0 ? shape.firstDilation : shape.dilation;
        Block<Conv>& block = m_blocks.emplace_back();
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
    if (!m_blocks.empty() && m_blocks.front().convs.front().foldedWeight().defined()) {
        m_quantisation = parameters.placement().quantisation;
    }
}

Tensor ResidualStage::operator()(Tensor input) const {
    const Quantisation::Mode mode = m_quantisation ? m_quantisation->mode : Quantisation::Mode::Off;
    if (mode == Quantisation::Mode::Observing) {
        return observe(input);
    }
    if (mode == Quantisation::Mode::On && m_calibration.round == m_quantisation->round) {
        return inInt8(input);
    }
    return throughBlocks(m_blocks, std::move(input), kJustRun);
}

Tensor ResidualStage::observe(const Tensor& input) const {
    if (m_calibration.round != m_quantisation->round) {
        m_calibration = {.round = m_quantisation->round};
        ++m_quantisation->observedStages;
    }
    m_calibration.input.widen(input);
    return throughBlocks(m_blocks, input, [this](const Conv& conv, const auto&... maps) {
        Tensor output = conv(maps...);
        m_calibration.outputs[&conv].widen(output);
        return output;
    });
}

Tensor ResidualStage::inInt8(const Tensor& input) const {
    if (m_calibration.blocks.empty()) {
        for (const Block<Conv>& block : m_blocks) {
            Block<Int8Conv>& twin = m_calibration.blocks.emplace_back();
            for (const Conv& conv : block.convs) {
                twin.convs.emplace_back(conv, m_calibration.outputs.at(&conv));
            }
            if (block.shortcut) {
                twin.shortcut.emplace(*block.shortcut, m_calibration.outputs.at(&*block.shortcut));
            }
        }
    }
    const ValueRange& range = m_calibration.input;
    const ByteMaps output = throughBlocks(m_calibration.blocks, ByteMaps{range.toBytes(input), range}, kJustRun);
    return output.range.toValues(output.bytes);
}

ResNetStem::ResNetStem(Parameters& parameters, const std::string& prefix, Norm norm)
    : m_conv(parameters, prefix + "conv1", prefix + "bn1", {3, 64, 7, 2, Activation::Relu, 1, 1, norm}) {}

Tensor ResNetStem::operator()(const Tensor& images) const {
    return at::max_pool2d(m_conv(images), {3, 3}, {2, 2}, {1, 1});
}

} // namespace pugmark::nn
