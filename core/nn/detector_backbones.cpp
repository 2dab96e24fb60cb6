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
    /// Its parts are `name` followed by their numbers, from `part`.
    MobileBlock(Parameters& parameters, const std::string& name, int in, const MobileShape& shape,
                Activation activation, double epsilon, int part = 0)
        : m_residual(shape.stride == 1 && in == shape.out) {
        const auto nextName = [&] { return name + std::to_string(part++); };
        const auto nextLayer = [&](ConvShape layer) {
            layer.epsilon = epsilon;
            return Conv::sequential(parameters, nextName(), layer);
        };
        const int wide = shape.expanded;
        if (wide != in) {
            m_filters.push_back(nextLayer({in, wide, 1, 1, activation}));
        }
        m_filters.push_back(nextLayer({wide, wide, shape.kernel, shape.stride, activation, wide}));
        if (shape.squeezed > 0) {
            const std::string gate = nextName();
            m_gate.emplace_back(parameters, gate + ".fc1", "", ConvShape{wide, shape.squeezed, 1, 1, Activation::Relu});
            m_gate.emplace_back(parameters, gate + ".fc2", "", ConvShape{shape.squeezed, wide});
        }
        m_narrow.push_back(nextLayer({wide, shape.out}));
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

/// The first `count` blocks of MobileNetV3-Large, which are `name.1`, `name.2` and so on.
std::vector<MobileBlock> mobileBlocks(Parameters& parameters, const std::string& name, std::size_t count,
                                      double epsilon) {
    std::vector<MobileBlock> blocks;
    for (std::size_t index = 0; index < count; ++index) {
        blocks.emplace_back(parameters, name + '.' + std::to_string(index + 1) + ".block.",
                            index == 0 ? 16 : kMobileNetLarge[index - 1].out, kMobileNetLarge[index],
                            index < kMobileReluBlocks ? Activation::Relu : Activation::HardSwish, epsilon);
    }
    return blocks;
}

Tensor throughBlocks(const std::vector<MobileBlock>& blocks, Tensor features) {
    for (const MobileBlock& block : blocks) {
        features = block(features);
    }
    return features;
}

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
    std::vector<MobileBlock> blocks = mobileBlocks(parameters, name + ".body", kMobileNetLarge.size(), 1e-5);
    Conv last = Conv::sequential(parameters, name + ".body.16", {160, 960, 1, 1, Activation::HardSwish});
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

Pyramid makeSsdMobileNet(Parameters& parameters, const std::string& name, int width) {
    const auto layer = [&](const char* place, int in, int out, int kernel, int stride) {
        return Conv::sequential(parameters, name + place,
                                {in, out, kernel, stride, Activation::HardSwish, 1, 1, Norm::Batch, kSsdEpsilon});
    };
    // The finer map is taken from within a block, whose parts thus lie on both sides of the cut.
    MobileShape cut = kMobileNetLarge[kMobileTappedBlock];
    cut.out = width / 6;
    std::vector<MobileBlock> late;
    late.emplace_back(parameters, name + ".1.0.", cut.expanded, cut, Activation::HardSwish, kSsdEpsilon, 1);
    for (const char* block : {".1.1.block.", ".1.2.block."}) {
        late.emplace_back(parameters, name + block, cut.out, MobileShape{5, width, cut.out, width / 4, 1},
                          Activation::HardSwish, kSsdEpsilon);
    }
    return [first = layer(".0.0", 3, 16, 3, 2),
            early = mobileBlocks(parameters, name + ".0", kMobileTappedBlock, kSsdEpsilon),
            widen = layer(".0.13", 112, cut.expanded, 1, 1), late = std::move(late),
            last = layer(".1.3", cut.out, width, 1, 1)](const Tensor& images) {
        const Tensor fine = widen(throughBlocks(early, first(images)));
        return std::vector{fine, last(throughBlocks(late, fine))};
    };
}

} // namespace pugmark::nn
