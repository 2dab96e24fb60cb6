#pragma once

#include "core/nn/parameters.h"

namespace pugmark::nn {

inline constexpr const char* kHrnetTitle = "HRNet-w32";
inline constexpr int kHrnetWidth = 32;
inline constexpr int kHrnetStride = 4;
/// [kHrnetWidth, keypoints, 1, 1]
inline constexpr const char* kHrnetHeadWeight = "heads.bodypart.heatmap_head.deconv_layers.0.weight";
inline constexpr const char* kHrnetHeadBias = "heads.bodypart.heatmap_head.deconv_layers.0.bias";

/// From images [N, 3, S, S] to float32 heatmaps [N, keypoints, S / 4, S / 4].
using HrnetMaps = std::function<Tensor(const Tensor&)>;

/// Either all of its layers learn or none. Throws Error unless `parameters` are exactly this network's.
HrnetMaps makeHrnetMaps(Parameters& parameters, int keypoints);

} // namespace pugmark::nn
