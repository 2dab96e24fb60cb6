#pragma once

#include "core/nn/network_config.h"
#include "core/nn/parameters.h"

namespace pugmark::nn {

inline constexpr const char* kRtmPoseTitle = "RTMPose";
inline constexpr int kRtmPoseStride = 32;
/// Its answer has so many bins for each pixel of the crop's width and of its height.
inline constexpr int kBinsPerPixel = 2;

struct RtmPoseShape {
    /// The size that the arrays tell, or without any, RTMPose-s. Throws Error for settings that Pugmark does not
    /// follow.
    static RtmPoseShape of(const Weights& weights, const PoseSpec& spec);

    int width = 0; ///< Of the stem's output. Each of the four stages doubles it.
    int depth = 0; ///< The blocks of the first and last stage; the others have twice as many.
    int keypoints = 0;
    cv::Size crop;
};

/// For each keypoint, float32 logits of its place along x, [N, keypoints, bins], and along y.
using AxisLogits = std::array<Tensor, 2>;
using RtmPoseLayers = std::function<AxisLogits(const Tensor&)>;

/// CSPNeXt under a gated attention unit. Throws Error unless `parameters` are exactly this network's.
RtmPoseLayers makeRtmPoseLayers(Parameters& parameters, const RtmPoseShape& shape);

/// Sets up the random arrays of a new network so that a keypoint's logits peak where its small map does. The backbone
/// then learns as under a heatmap, which takes far fewer steps.
void aimAxesAtCells(Weights& weights, cv::Size crop);

} // namespace pugmark::nn
