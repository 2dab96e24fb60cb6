#pragma once

#include "core/nn/network_config.h"
#include "core/nn/parameters.h"

namespace pugmark::nn {

inline constexpr const char* kTokenPoseTitle = "AnimalTokenPose";
inline constexpr const char* kKeypointTokens = "neck.keypoint_token"; ///< [1, keypoints, width]
inline constexpr int kTokenMapStride = 4;

/// From images [N, 3, H, W] to float32 logits [N, keypoints, H / 4, W / 4].
using TokenPoseLayers = std::function<Tensor(const Tensor&)>;

/// Throws Error for settings that Pugmark does not follow, and unless `parameters` are exactly this network's.
TokenPoseLayers makeTokenPoseLayers(Parameters& parameters, const PoseSpec& spec);

/// Sets up the random arrays of a new network so that a keypoint's map has its peak wherever its token attends. All
/// that is then left to learn is where to attend, which takes far fewer steps.
void aimTokensAtPlaces(Weights& weights, const PoseSpec& spec);

} // namespace pugmark::nn
