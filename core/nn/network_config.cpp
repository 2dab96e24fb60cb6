#include "core/nn/network_config.h"

namespace pugmark {

int DeconvConfig::gain() const {
    int product = 1;
    for (const Layer& layer : layers) {
        product *= layer.stride;
    }
    return product;
}

NetworkConfig superAnimalHrnetConfig() {
    NetworkConfig config;
    config.backbone = {"HRNet", "hrnet_w32"};
    config.head = {"HeatmapHead", {.layers = {{.kernel = 1, .stride = 1}}}};
    return config;
}

PoseSpec specOf(NetworkConfig config) {
    PoseSpec spec{config.skeleton, config.framing};
    spec.network = std::make_shared<const NetworkConfig>(std::move(config));
    return spec;
}

} // namespace pugmark
