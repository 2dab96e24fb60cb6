#pragma once

#include "core/nn/conv.h"
#include "core/nn/detector_backbones.h"
#include "core/nn/regions.h"

namespace pugmark::nn {

/// The weights of a region's deltas, as applyDeltas() takes them. Those of an anchor's are 1.
inline constexpr float kRegionShiftWeight = 10;
inline constexpr float kRegionSizeWeight = 5;

/// The layers of either Faster R-CNN, for detecting and for learning. It looks at one picture at a time.
class FasterRcnnNet {
public:
    /// What the backbone sees in a picture.
    struct Features {
        std::vector<Tensor> maps; ///< The pyramid, and last a thinned copy of its coarsest map, for proposals alone.
        Tensor cells;             ///< The cells of all maps, a row each.
        std::vector<SampledLevel> levels;
        cv::Size size;
        cv::Size padded;
    };

    /// What a head says about N boxes.
    struct Verdicts {
        Tensor logits; ///< [N]: the log odds that the box is an animal's.
        Tensor deltas; ///< [N, 4]
    };

    static const char* title(bool mobile) {
        return mobile ? "Faster R-CNN MobileNet" : "Faster R-CNN ResNet-50 FPN v2";
    }

    /// The backbone must not learn. Throws Error unless `parameters` are exactly this network's.
    FasterRcnnNet(Parameters& parameters, bool mobile);

    /// `picture` is 8-bit RGB, and is resized to `size`.
    Features look(const cv::Mat& picture, cv::Size size) const;
    /// The best `limit` regions. No gradient is recorded.
    std::vector<Box> propose(const Features& features, int limit) const;
    Verdicts judgeRegions(const Features& features, std::span<const Box> regions) const;

    std::vector<Box> anchors(const Features& features) const;
    /// The proposal head for some indices into anchors(). It runs on their surroundings only, which makes its
    /// gradients far cheaper than those of whole maps.
    Verdicts judgeAnchors(const Features& features, std::span<const int> indices) const;

private:
    class Dense {
    public:
        /// With `fromRegion`, the input is a region's map [N, kPyramidWidth, 7, 7].
        Dense(Parameters& parameters, const std::string& name, int in, int out, at::ScalarType type,
              bool fromRegion = false);
        Tensor operator()(const Tensor& input) const;

    private:
        Tensor m_weight;
        Tensor m_bias;
        bool m_channelsLast = false; ///< Fixed weights are reordered once, so that no region has to be.
    };

    /// Without logits and deltas.
    ProposalLevel proposalLevel(const Features& features, std::size_t level) const;

    Placement m_placement;
    bool m_mobile;
    int m_anchorsPerCell;
    Pyramid m_pyramid;
    std::vector<Conv> m_proposalConvs;
    Conv m_objectness;
    Conv m_anchorDeltas;
    std::vector<Conv> m_regionConvs;
    std::vector<Dense> m_regionDense;
    Dense m_classes;
    Dense m_boxDeltas;
};

} // namespace pugmark::nn
