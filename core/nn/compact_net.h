#pragma once

#include "core/nn/resnet.h"

namespace pugmark::nn {

/// The layers of both compact networks.
class CompactNet {
public:
    static constexpr int kPoseStride = 4;
    static constexpr int kDetectorStride = 8;
    /// For each cell: the logit of a centre lying in it; the centre's offset from the cell's own, in cells; and the
    /// logarithms of the box's width and height in cells.
    static constexpr int kDetectorChannels = 5;

    static CompactNet pose(Parameters& parameters, int keypoints) { return {parameters, keypoints, true}; }
    static CompactNet detector(Parameters& parameters) { return {parameters, kDetectorChannels, false}; }

    /// False for the stem and the first stage, whose ImageNet features are kept: that saves a third of each step.
    static bool learns(const std::string& layer);

    /// float32 outputs.
    Tensor operator()(const Tensor& images) const;

private:
    CompactNet(Parameters& parameters, int outputs, bool pose);

    ResNetStem m_stem;
    ResidualStage m_stage1;
    ResidualStage m_stage2;
    ResidualStage m_stage3;
    Conv m_narrow16;
    Conv m_lateral8;
    Conv m_merge8;
    /// Only the pose network goes on to stride 4, and is told where the middle of the crop is.
    struct Fine {
        Tensor centreGain;
        Conv narrow8;
        Conv lateral4;
        Conv merge4;
    };
    std::optional<Fine> m_fine;
    Conv m_head;
};

/// The pose network's answer for each keypoint is a distribution over all cells and "not in the crop". From logits
/// [N, K, H, W], the log-probabilities [N, K, H * W + 1], with that last outcome at the end.
Tensor placeLogProbabilities(const Tensor& logits);

} // namespace pugmark::nn
