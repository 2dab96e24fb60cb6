#include "core/base/error.h"
#include "core/nn/compact.h"
#include "core/nn/compact_net.h"
#include "core/nn/images.h"
#include "core/nn/losses.h"
#include "core/nn/network_learner.h"

namespace pugmark::nn {
namespace {

Parameters learningParameters(Weights start, const QString& path, Runtime runtime, std::uint64_t seed,
                              const LearnerOptions& options) {
    runtime.precision = Precision::Float32;
    Parameters parameters(std::move(start), path, "ResNet-18", runtime);
    parameters.train(CompactNet::learns, seed, options.frozenStatistics);
    return parameters;
}

std::unique_ptr<Learner> makeCompactLearner(Parameters parameters, CompactNet net,
                                            Tensor (*loss)(const Tensor&, std::span<const Example>)) {
    return makeLearner(std::move(parameters),
                       [net = std::move(net), loss](std::span<const Example> batch, const Placement& placement) {
                           return loss(net(networkInput(picturesOf(batch), placement)), batch);
                       },
                       {.weightDecay = 0.05, .squareDecay = 0.99, .maxGradientNorm = 5});
}

} // namespace
} // namespace pugmark::nn

namespace pugmark {

std::unique_ptr<Learner> makePoseLearner(Weights start, const QString& path, int keypoints, const Runtime& runtime,
                                         std::uint64_t seed, const LearnerOptions& options) {
    nn::Parameters parameters = nn::learningParameters(std::move(start), path, runtime, seed, options);
    nn::CompactNet net = nn::CompactNet::pose(parameters, keypoints);
    return nn::makeCompactLearner(std::move(parameters), std::move(net), nn::poseLoss);
}

std::unique_ptr<Learner> makeDetectorLearner(Weights start, const QString& path, const Runtime& runtime,
                                             std::uint64_t seed, const LearnerOptions& options) {
    // A new detector starts out expecting few centres, and boxes of a few cells.
    start.emplace("head.bias", Array{{nn::CompactNet::kDetectorChannels}, {-4, 0, 0, 1.2F, 1.2F}});
    nn::Parameters parameters = nn::learningParameters(std::move(start), path, runtime, seed, options);
    nn::CompactNet net = nn::CompactNet::detector(parameters);
    return nn::makeCompactLearner(std::move(parameters), std::move(net), nn::detectorLoss);
}

Weights withoutHead(Weights weights) {
    std::erase_if(weights, [](const auto& entry) { return entry.first.starts_with("head."); });
    return weights;
}

Weights withMoreChannels(Weights weights, int keypoints) {
    for (const char* name : {"head.weight", "head.bias"}) {
        Array& array = weights.at(name);
        PUGMARK_CHECK(array.shape.at(0) <= keypoints);
        array.values.resize(array.values.size() / array.shape[0] * keypoints);
        array.shape[0] = keypoints;
    }
    return weights;
}

} // namespace pugmark
