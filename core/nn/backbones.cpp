#include "core/nn/backbones.h"

#include "core/base/error.h"

namespace pugmark::nn {
namespace {

Norm normOfResNet(const BackboneConfig& config) {
    return config.name.endsWith("_gn") ? Norm::Group : Norm::Batch;
}

} // namespace

ResNetBackbone::ResNetBackbone(Parameters& parameters, const BackboneConfig& config)
    : m_stem(parameters, kBackbonePrefix, normOfResNet(config)) {
    const auto add = [&](int layer, ResidualStage::Shape shape) {
        shape.kind = BlockKind::Bottleneck;
        shape.norm = normOfResNet(config);
        m_stages.emplace_back(parameters, kBackbonePrefix + ("layer" + std::to_string(layer)), shape);
    };
    add(1, {.blocks = 3, .in = 64, .out = 256});
    add(2, {.blocks = 3, .in = 256, .out = 512, .stride = 2});
    add(2, {.blocks = 1, .in = 512, .out = 512, .firstIndex = 3});
    // Once the wanted stride is reached, a layer doubles its dilation instead of halving the picture.
    int dilation = 1;
    for (const int layer : {3, 4}) {
        const bool halves = (2 << layer) <= config.stride;
        const int before = std::exchange(dilation, halves ? dilation : 2 * dilation);
        const int deepBlocks = config.name.startsWith("resnet101") ? 23 : 6;
        add(layer, {.blocks = layer == 3 ? deepBlocks : 3,
                    .in = 64 << layer,
                    .out = 128 << layer,
                    .stride = halves ? 2 : 1,
                    .firstDilation = before,
                    .dilation = dilation});
    }
}

Tensor ResNetBackbone::operator()(const Tensor& images) const {
    Tensor maps = m_stem(images);
    for (const ResidualStage& stage : m_stages) {
        maps = stage(maps);
    }
    return maps;
}

ResNetBackbone::Features ResNetBackbone::features(const Tensor& images) const {
    Features found;
    found.stride4 = m_stages[0](m_stem(images));
    found.stride8 = m_stages[1](found.stride4);
    found.last = m_stages[4](m_stages[3](m_stages[2](found.stride8.clone())));
    return found;
}

bool isKnownBackbone(const BackboneConfig& config) {
    if (config.type == "HRNet") {
        return QStringList{"hrnet_w18", "hrnet_w32", "hrnet_w48"}.contains(config.name);
    }
    return config.type == "ResNet" &&
           QStringList{"resnet50", "resnet50_gn", "resnet101", "resnet101_gn"}.contains(config.name);
}

Backbone makeBackbone(Parameters& parameters, const BackboneConfig& config) {
    PUGMARK_CHECK(isKnownBackbone(config));
    if (config.type == "HRNet") {
        return makeHrnetBackbone(parameters, config);
    }
    return {ResNetBackbone(parameters, config), ResNetBackbone::kChannels};
}

} // namespace pugmark::nn
