#include "core/nn/heatmap_model.h"

#include "core/base/error.h"
#include "core/nn/superanimal.h"
#include "core/pose/vocabularies.h"

#include <ATen/ops/reflection_pad2d.h>

namespace pugmark::nn {
namespace {

class HeatmapPose final : public HeatmapNetwork {
public:
    HeatmapPose(Parameters& parameters, const PoseSpec& spec, const NetworkConfig& config, bool exact)
        : HeatmapNetwork(spec, parameters.placement(), decodingOf(config, exact)),
          m_model(parameters, config, spec.skeleton.size()), m_multiple(config.padMultiple),
          m_refines(config.head.refine) {}

private:
    Tensor heatmaps(const Tensor& images) const override {
        const auto lack = [](std::int64_t side, int multiple) {
            return std::min((multiple - side % multiple) % multiple, side - 1);
        };
        const std::int64_t right = lack(images.size(3), m_multiple.width);
        const std::int64_t below = lack(images.size(2), m_multiple.height);
        const HeadMaps maps = m_model(right + below > 0 ? at::reflection_pad2d(images, {0, right, 0, below}) : images);
        return m_refines ? at::cat({maps.heatmaps, maps.offsets}, 1) : maps.heatmaps;
    }

    HeatmapModel m_model;
    cv::Size m_multiple;
    bool m_refines;
};

} // namespace

HeatmapModel::HeatmapModel(Parameters& parameters, const NetworkConfig& config, int keypoints)
    : m_backbone(makeBackbone(parameters, config.backbone)),
      m_heatmaps(parameters, kHeatmapHeadName, config.head.heatmaps, m_backbone.channels, keypoints) {
    if (config.head.offsets) {
        m_offsets.emplace(parameters, kOffsetHeadName, *config.head.offsets, m_backbone.channels, 2 * keypoints);
    }
    parameters.checkAllUsed();
}

HeadMaps HeatmapModel::operator()(const Tensor& images) const {
    const Tensor features = m_backbone.run(images).to(at::kFloat);
    return {m_heatmaps(features), m_offsets ? (*m_offsets)(features) : Tensor()};
}

MapDecoding decodingOf(const NetworkConfig& config, bool exact) {
    const HeadConfig& head = config.head;
    return {exact || head.refine ? PeakRule::Cell : PeakRule::Parabola, config.mapStride(), head.sigmoid,
            head.refine ? head.offsetScale : 0};
}

} // namespace pugmark::nn

namespace pugmark {

std::unique_ptr<PoseNetwork> makeHeatmapPose(Weights weights, const QString& path, const PoseSpec& spec,
                                             const Runtime& runtime, bool exact) {
    PUGMARK_CHECK(spec.network);
    const NetworkConfig& config = *spec.network;
    nn::Parameters parameters(std::move(weights), path, config.backbone.name, runtime);
    return std::make_unique<nn::HeatmapPose>(parameters, spec, config, exact);
}

std::unique_ptr<PoseNetwork> makeHrnet(Weights weights, const QString& path, const Runtime& runtime, bool exact) {
    const auto bias = weights.find(
        nn::DeconvHead::lastLayer(nn::kHeatmapHeadName, superAnimalHrnetConfig().head.heatmaps).name + ".bias");
    const int keypoints = bias == weights.end() ? 0 : static_cast<int>(bias->second.values.size());
    const Skeleton* vocabulary = vocabularyOfSize(keypoints);
    if (vocabulary == nullptr) {
        throw Error(path, Text::tr("this HRNet has %1 keypoints in SuperAnimal's head, which matches none of its "
                                   "vocabularies. Choose a SuperAnimal hrnet_w32 checkpoint.")
                              .arg(keypoints));
    }
    return makeHrnet(std::move(weights), path, {.skeleton = *vocabulary}, runtime, exact);
}

std::unique_ptr<PoseNetwork> makeHrnet(Weights weights, const QString& path, const PoseSpec& spec,
                                       const Runtime& runtime, bool exact) {
    PoseSpec described = spec;
    described.network = std::make_shared<const NetworkConfig>(superAnimalHrnetConfig());
    return makeHeatmapPose(std::move(weights), path, described, runtime, exact);
}

} // namespace pugmark
