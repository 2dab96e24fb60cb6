#include "core/nn/detector_backbones.h"

#include "core/nn/resnet.h"

namespace pugmark::nn {
namespace {

class TopDownPath {
public:
    TopDownPath(Parameters& parameters, const std::string& name, const std::vector<int>& widths, bool normalised) {
        const auto make = [&](const char* kind, std::size_t level, const ConvShape& shape) {
            const std::string layer = name + kind + std::to_string(level);
            return Conv(parameters, layer + ".0", normalised ? layer + ".1" : "", shape);
        };
        for (std::size_t level = 0; level < widths.size(); ++level) {
            m_lateral.push_back(make(".inner_blocks.", level, {widths[level], kPyramidWidth}));
            m_smooth.push_back(make(".layer_blocks.", level, {kPyramidWidth, kPyramidWidth, 3}));
        }
    }

    std::vector<Tensor> operator()(std::vector<Tensor> maps) const {
        Tensor above;
        for (std::size_t level = maps.size(); level-- > 0;) {
            const Tensor lateral = m_lateral[level](maps[level]);
            above = above.defined() ? addUpsampled(lateral, above) : lateral;
            maps[level] = m_smooth[level](above);
        }
        return maps;
    }

private:
    std::vector<Conv> m_lateral;
    std::vector<Conv> m_smooth;
};

struct MobileShape {
    int kernel;
    int expanded;
    int out;
    int squeezed; ///< Width of the channel attention; 0 for none.
    int stride;
};

/// MobileNetV3's inverted residual: widen, filter each channel, weigh the channels, narrow.
class MobileBlock {
public:
    MobileBlock(Parameters& parameters, const std::string& name, int in, const MobileShape& shape,
                Activation activation)
        : m_residual(shape.stride == 1 && in == shape.out) {
        int part = 0;
        const auto nextName = [&] { return name + ".block." + std::to_string(part++); };
        const int wide = shape.expanded;
        if (wide != in) {
            m_filters.push_back(Conv::sequential(parameters, nextName(), {in, wide, 1, 1, activation}));
        }
        m_filters.push_back(
            Conv::sequential(parameters, nextName(), {wide, wide, shape.kernel, shape.stride, activation, wide}));
        if (shape.squeezed > 0) {
            const std::string gate = nextName();
            m_gate.emplace_back(parameters, gate + ".fc1", "", ConvShape{wide, shape.squeezed, 1, 1, Activation::Relu});
            m_gate.emplace_back(parameters, gate + ".fc2", "", ConvShape{shape.squeezed, wide});
        }
        m_narrow.push_back(Conv::sequential(parameters, nextName(), {wide, shape.out}));
    }

    /// The result may overwrite `input`.
    Tensor operator()(const Tensor& input) const {
        Tensor wide = input;
        for (const Conv& filter : m_filters) {
            wide = filter(wide);
        }
        if (!m_gate.empty()) {
            wide.mul_(at::hardsigmoid(m_gate[1](m_gate[0](wide.mean({2, 3}, true)))));
        }
        return m_narrow.front()(wide, m_residual ? input : Tensor());
    }

private:
    std::vector<Conv> m_filters;
    std::vector<Conv> m_gate;
    std::vector<Conv> m_narrow;
    bool m_residual;
};

constexpr std::array<MobileShape, 15> kMobileNetLarge{{{3, 16, 16, 0, 1},
                                                       {3, 64, 24, 0, 2},
                                                       {3, 72, 24, 0, 1},
                                                       {5, 72, 40, 24, 2},
                                                       {5, 120, 40, 32, 1},
                                                       {5, 120, 40, 32, 1},
                                                       {3, 240, 80, 0, 2},
                                                       {3, 200, 80, 0, 1},
                                                       {3, 184, 80, 0, 1},
                                                       {3, 184, 80, 0, 1},
                                                       {3, 480, 112, 120, 1},
                                                       {3, 672, 112, 168, 1},
                                                       {5, 672, 160, 168, 2},
                                                       {5, 960, 160, 240, 1},
                                                       {5, 960, 160, 240, 1}}};
constexpr std::size_t kMobileReluBlocks = 6; ///< The later ones use hard swish.
constexpr std::size_t kMobileTappedBlock = 12;

} // namespace

Pyramid makeResNet50Pyramid(Parameters& parameters, const std::string& name) {
    ResNetStem stem(parameters, name + ".body.");
    std::vector<ResidualStage> stages;
    std::vector<int> widths;
    for (const int blocks : {3, 4, 6, 3}) {
        const bool first = widths.empty();
        const ResidualStage::Shape shape{BlockKind::Bottleneck, blocks, first ? 64 : widths.back(),
                                         first ? 256 : 2 * widths.back(), first ? 1 : 2};
        widths.push_back(shape.out);
        stages.emplace_back(parameters, name + ".body.layer" + std::to_string(widths.size()), shape);
    }
    return [stem = std::move(stem), stages = std::move(stages),
            topDown = TopDownPath(parameters, name + ".fpn", widths, true)](const Tensor& images) {
        std::vector<Tensor> maps;
        maps.reserve(stages.size());
        for (const ResidualStage& stage : stages) {
            maps.push_back(stage(maps.empty() ? stem(images) : maps.back()));
        }
        return topDown(std::move(maps));
    };
}

Pyramid makeMobileNetPyramid(Parameters& parameters, const std::string& name) {
    Conv first = Conv::sequential(parameters, name + ".body.0", {3, 16, 3, 2, Activation::HardSwish});
    std::vector<MobileBlock> blocks;
    int width = 16;
    for (const MobileShape& shape : kMobileNetLarge) {
        blocks.emplace_back(parameters, name + ".body." + std::to_string(blocks.size() + 1), width, shape,
                            blocks.size() < kMobileReluBlocks ? Activation::Relu : Activation::HardSwish);
        width = shape.out;
    }
    Conv last = Conv::sequential(parameters, name + ".body.16", {width, 960, 1, 1, Activation::HardSwish});
    return [first = std::move(first), blocks = std::move(blocks), last = std::move(last),
            topDown = TopDownPath(parameters, name + ".fpn", {160, 960}, false)](const Tensor& images) {
        Tensor features = first(images);
        Tensor tapped;
        for (std::size_t index = 0; index < blocks.size(); ++index) {
            features = blocks[index](features);
            if (index == kMobileTappedBlock) {
                tapped = features.clone();
            }
        }
        return topDown({tapped, last(features)});
    };
}

} // namespace pugmark::nn
