#include "core/nn/heatmap_network.h"
#include "core/nn/top_down/token_layers.h"
#include "core/nn/top_down/top_down.h"

namespace pugmark::nn {
namespace {

class AnimalTokenPose final : public HeatmapNetwork {
public:
    AnimalTokenPose(Parameters& parameters, const PoseSpec& spec, bool exact)
        : HeatmapNetwork(spec, parameters.placement(),
                         {exact ? PeakRule::Cell : PeakRule::Parabola, kTokenMapStride, spec.network->head.sigmoid}),
          m_layers(makeTokenPoseLayers(parameters, spec)) {}

private:
    Tensor heatmaps(const Tensor& images) const override { return m_layers(images); }

    TokenPoseLayers m_layers;
};

} // namespace
} // namespace pugmark::nn

namespace pugmark {

std::unique_ptr<PoseNetwork> makeAnimalTokenPose(Weights weights, const QString& path, const PoseSpec& spec,
                                                 const Runtime& runtime, bool exact) {
    nn::Parameters parameters(std::move(weights), path, nn::kTokenPoseTitle, runtime);
    return std::make_unique<nn::AnimalTokenPose>(parameters, spec, exact);
}

} // namespace pugmark
