#pragma once

// A ResNet or an HRNet with DeepLabCut's HeatmapHead: the same layers serve crops, whole frames and training.

#include "core/nn/backbones.h"
#include "core/nn/deconv_head.h"
#include "core/nn/heatmap_network.h"

namespace pugmark::nn {

class HeatmapModel {
public:
    /// Throws Error unless `parameters` are exactly this network's.
    HeatmapModel(Parameters& parameters, const NetworkConfig& config, int keypoints);

    /// From images [N, 3, H, W] to raw maps, before any sigmoid. There are offsets if the head has them.
    HeadMaps operator()(const Tensor& images) const;

private:
    Backbone m_backbone;
    DeconvHead m_heatmaps;
    std::optional<DeconvHead> m_offsets;
};

/// How the maps of `config` are read. Without `exact`, a head that has no offsets gets PeakRule::Parabola.
MapDecoding decodingOf(const NetworkConfig& config, bool exact);

} // namespace pugmark::nn
