#pragma once

// What the training of all of DeepLabCut's pose networks shares.

#include "core/nn/heatmap_network.h"
#include "core/nn/network_config.h"
#include "core/nn/network_learner.h"

namespace pugmark::nn {

/// For a network that must be whole, and all of which learns.
Parameters tunedParameters(Weights start, const QString& path, const QString& title, const Runtime& runtime,
                           const LearnerOptions& options);

/// Whether a point is to be found in the picture. If not, and unless it is Undefined, it is learnt as absent.
bool showsIn(const LabelPoint& point, const cv::Mat& picture);

/// DeepLabCut's loss for a Gaussian on each label: the squared error of the maps, or for logits their cross-entropy,
/// with a Huber loss on the offsets near each label. Undefined points get no gradient. A cell is `stride` pixels wide.
Tensor heatmapLoss(const HeadMaps& maps, std::span<const Example> batch, const NetworkConfig& config, float stride);

/// For a ResNet or an HRNet under a HeatmapHead.
std::unique_ptr<Learner> makeHeatmapLearner(Parameters parameters, const NetworkConfig& config, int keypoints);

/// An array that has `slices` slices along `axis` for each keypoint.
struct KeypointArray {
    std::string name;
    std::size_t axis = 0;
    int slices = 1;
    float deviation = 0; ///< Of the values of a new keypoint.
};

/// Those of a HeatmapHead.
std::vector<KeypointArray> heatmapKeypointArrays(const HeadConfig& head);

/// Makes keypoint i of `arrays` the old keypoint `sources[i]`, or a new one where that is -1. Throws an Error that
/// names `path` if one is missing.
Weights withKeypointsIn(Weights weights, const QString& path, std::span<const KeypointArray> arrays,
                        std::span<const int> sources, std::uint64_t seed);

} // namespace pugmark::nn
