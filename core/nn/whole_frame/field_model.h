#pragma once

// A backbone with DeepLabCut's DLCRNetHead, which gives part-affinity fields besides heatmaps and offsets.

#include "core/nn/backbones.h"
#include "core/nn/deconv_head.h"
#include "core/nn/whole_frame/assembly.h"

namespace pugmark::nn {

inline constexpr const char* kFieldHeadPrefix = "heads.bodypart.";
inline constexpr const char* kFieldHeadSettings = "model.heads.bodypart";
/// ResNet's, and 128 from each of two earlier maps.
inline constexpr int kDlcrnetChannels = ResNetBackbone::kChannels + 256;

struct FieldHeadShape {
    /// Throws an Error that names the setting that is wrong.
    FieldHeadShape(const NetworkConfig& config, int keypointCount);

    int keypoints;
    AssemblyRules rules;
    int stages;   ///< Of refinement, at twice the backbone's resolution.
    int features; ///< Channels that every stage sees besides the last one's maps.
    float stride; ///< Of the maps.

    int fields() const { return 2 * static_cast<int>(rules.limbs.size()); }
    int stageInputs() const { return keypoints + fields() + features; }
};

/// Raw, float32 and [N, channels, H, W].
struct FieldMaps {
    Tensor heatmaps, offsets, fields;
};

/// It runs or learns as its Parameters say.
class FieldModel {
public:
    /// Throws Error unless `parameters` are exactly this network's.
    FieldModel(Parameters& parameters, const NetworkConfig& config, const FieldHeadShape& shape);

    /// From images [N, 3, H, W] whose sides are at least 32.
    FieldMaps operator()(const Tensor& images) const;

private:
    using Layer = std::function<Tensor(const Tensor&)>;

    FieldHeadShape m_shape;
    Backbone m_backbone;
    Layer m_widen;                   ///< To the first heatmaps, fields, features and offsets, in that order.
    std::vector<Layer> m_refine;     ///< Each to heatmaps and fields.
    std::vector<DeconvHead> m_heads; ///< In the order of FieldMaps.
};

} // namespace pugmark::nn
