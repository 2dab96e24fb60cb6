#pragma once

// The backbones of DeepLabCut's networks. Each takes channels-last images [N, 3, H, W] of any size, runs fused or
// learns as its Parameters say, and leaves checkAllUsed() to the network that it is a part of.

#include "core/nn/network_config.h"
#include "core/nn/resnet.h"

namespace pugmark::nn {

inline constexpr const char* kBackbonePrefix = "backbone.model.";

/// resnet50 or resnet101, with _gn for group norm, at a stride of 8, 16 or 32.
class ResNetBackbone {
public:
    static constexpr int kChannels = 2048;

    struct Features {
        Tensor stride4; ///< 256 channels, after layer1.
        Tensor stride8; ///< 512 channels, after the third block of layer2.
        Tensor last;
    };

    ResNetBackbone(Parameters& parameters, const BackboneConfig& config);

    Tensor operator()(const Tensor& images) const;
    /// With the two earlier maps that DLCRNet reads.
    Features features(const Tensor& images) const;

private:
    ResNetStem m_stem;
    std::vector<ResidualStage> m_stages;
};

struct Backbone {
    std::function<Tensor(const Tensor&)> run;
    int channels = 0;
};

/// hrnet_w18, hrnet_w32 or hrnet_w48, at a stride of 4. Either all of its layers learn or none.
Backbone makeHrnetBackbone(Parameters& parameters, const BackboneConfig& config);

/// Whether makeBackbone() knows it.
bool isKnownBackbone(const BackboneConfig& config);
/// A ResNet or an HRNet, by the config's name.
Backbone makeBackbone(Parameters& parameters, const BackboneConfig& config);

} // namespace pugmark::nn
