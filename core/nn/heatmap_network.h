#pragma once

#include "core/nn/heatmaps.h"
#include "core/nn/networks.h"
#include "core/nn/parameters.h"

namespace pugmark::nn {

/// What a head makes of a batch, in float32.
struct HeadMaps {
    Tensor heatmaps;  ///< [N, keypoints, H, W]
    Tensor offsets{}; ///< [N, 2 * keypoints, H, W], x before y; undefined without location refinement.
};

struct MapDecoding {
    PeakRule rule = PeakRule::Cell;
    float stride = 0;      ///< Pixels to a cell. For a HeatmapNetwork, 0 means that the maps span the crop.
    bool sigmoid = false;  ///< The maps are logits.
    float offsetScale = 0; ///< Pixels to a unit of the offsets; 0 leaves them out.
};

/// One pose for each picture of the batch, in its pixels. The maps may be of any size and on any device.
std::vector<CropPose> decodeMaps(const HeadMaps& maps, const MapDecoding& decoding, bool keepHeatmaps);

/// A pose network that answers with a map for each keypoint. It takes care of batches, transfers and decoding.
class HeatmapNetwork : public PoseNetwork {
public:
    const PoseSpec& spec() const override { return m_spec; }
    int preferredBatch() const override { return m_batch; }
    /// Halves its batch, for good, whenever the device runs out of memory.
    std::vector<CropPose> estimate(std::span<const cv::Mat> crops, bool keepHeatmaps) override;

protected:
    HeatmapNetwork(PoseSpec spec, const Placement& placement, const MapDecoding& decoding);
    HeatmapNetwork(PoseSpec spec, const Placement& placement, PeakRule rule)
        : HeatmapNetwork(std::move(spec), placement, MapDecoding{rule}) {}

    /// Images [N, 3, H, W] to heatmaps [N, keypoints, h, w], which the offsets, if any, follow on the same axis.
    virtual Tensor heatmaps(const Tensor& images) const = 0;

private:
    HeadMaps headMaps(const Tensor& images) const;
    std::vector<CropPose> estimateBatch(std::span<const cv::Mat> crops, bool keepHeatmaps) const;

    PoseSpec m_spec;
    Placement m_placement;
    MapDecoding m_decoding;
    int m_batch;
};

} // namespace pugmark::nn
