#include "core/nn/heatmap_learner.h"
#include "core/nn/superanimal_learners.h"

namespace pugmark {
namespace {

NetworkConfig superAnimalHrnetLayers() {
    NetworkConfig config;
    config.backbone = {"HRNet", "hrnet_w32"};
    config.head = {"HeatmapHead", {.layers = {{.kernel = 1, .stride = 1}}}};
    return config;
}

} // namespace

Weights withHrnetChannels(Weights weights, const QString& path, std::span<const int> sources, std::uint64_t seed) {
    return nn::withKeypointsIn(std::move(weights), path, nn::heatmapKeypointArrays(superAnimalHrnetLayers().head),
                               sources, seed);
}

std::unique_ptr<Learner> makeHrnetLearner(Weights start, const QString& path, int keypoints, const Runtime& runtime,
                                          const LearnerOptions& options) {
    return nn::makeHeatmapLearner(nn::tunedParameters(std::move(start), path, "HRNet-w32", runtime, options),
                                  superAnimalHrnetLayers(), keypoints);
}

} // namespace pugmark
