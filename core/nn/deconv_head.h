#pragma once

#include "core/nn/conv.h"
#include "core/nn/network_config.h"

namespace pugmark::nn {

inline constexpr const char* kHeatmapHeadName = "heads.bodypart.heatmap_head";
inline constexpr const char* kOffsetHeadName = "heads.bodypart.locref_head";

/// The layers `name.deconv_layers.N` and `name.final_conv`, which turn features into maps. It runs or learns as its
/// Parameters say; new layers start nearly at 0. It computes in float32, where neighbouring cells do not round to a
/// tie.
class DeconvHead {
public:
    DeconvHead(Parameters& parameters, const std::string& name, const DeconvConfig& config, int inputs, int outputs);

    /// A layer of kernel k and stride s makes (n - 1) * s + k cells of n.
    Tensor operator()(const Tensor& features) const;

    /// The layer that gives the maps: its name, and the axis of its weight that counts them.
    struct LastLayer {
        std::string name;
        int axis = 0;
    };
    static LastLayer lastLayer(const std::string& name, const DeconvConfig& config);

private:
    std::vector<std::function<Tensor(const Tensor&)>> m_layers;
};

} // namespace pugmark::nn
