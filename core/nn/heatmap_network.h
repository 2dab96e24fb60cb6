#pragma once

#include "core/nn/heatmaps.h"
#include "core/nn/networks.h"
#include "core/nn/parameters.h"

namespace pugmark::nn {

/// A pose network that answers with a map for each keypoint. It takes care of batches, transfers and decoding.
class HeatmapNetwork : public PoseNetwork {
public:
    const PoseSpec& spec() const override { return m_spec; }
    int preferredBatch() const override { return m_batch; }
    /// Halves its batch, for good, whenever the device runs out of memory.
    std::vector<CropPose> estimate(std::span<const cv::Mat> crops, bool keepHeatmaps) override;

protected:
    HeatmapNetwork(PoseSpec spec, const Placement& placement, PeakRule rule);
    /// [N, 3, S, S] to [N, keypoints, H, H].
    virtual Tensor heatmaps(const Tensor& images) const = 0;

private:
    Tensor testedHeatmaps(const Tensor& images) const;

    PoseSpec m_spec;
    Placement m_placement;
    PeakRule m_rule;
    int m_batch;
};

} // namespace pugmark::nn
