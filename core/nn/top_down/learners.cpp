#include "core/nn/top_down/learners.h"

#include "core/base/error.h"
#include "core/nn/heatmap_learner.h"
#include "core/nn/heatmap_model.h"
#include "core/nn/images.h"
#include "core/nn/top_down/rtmpose_layers.h"
#include "core/nn/top_down/token_layers.h"

namespace pugmark::nn {
namespace {

constexpr OptimiserSettings kAttentionOptimiser{.squareDecay = 0.99, .maxGradientNorm = 5};

bool hasAxisHead(const NetworkConfig& config) {
    return config.head.type == "RTMCCHead";
}

bool hasTokenHead(const NetworkConfig& config) {
    return config.head.type == "TransformerHead";
}

QString learnerTitle(const NetworkConfig& config) {
    if (hasAxisHead(config)) {
        return kRtmPoseTitle;
    }
    return hasTokenHead(config) ? kTokenPoseTitle : config.backbone.name;
}

/// RTMPose's loss along one axis: the divergence between the softmax of the logits and that of a Gaussian of height 1
/// on the label, both times 10. An absent point is learnt as flat, which lowers its confidence.
Tensor axisLoss(const Tensor& logits, std::span<const Example> batch, float LabelPoint::*axis) {
    constexpr double kSharpness = 10;
    const std::int64_t bins = logits.size(2);
    const float deviation = std::sqrt(static_cast<float>(bins)) / 4;
    std::vector<float> bells;
    std::vector<float> defined;
    for (const Example& example : batch) {
        PUGMARK_CHECK(std::ssize(example.points) == logits.size(1));
        for (const LabelPoint& point : example.points) {
            defined.push_back(point.visibility == Visibility::Undefined ? 0 : 1);
            const bool shown = showsIn(point, example.picture);
            for (std::int64_t bin = 0; bin < bins; ++bin) {
                const float distance = (static_cast<float>(bin) - kBinsPerPixel * point.*axis) / deviation;
                bells.push_back(shown && std::abs(distance) < 8 ? std::exp(-distance * distance / 2) : 0);
            }
        }
    }
    const Tensor target = toDevice(bells, logits.device()).view({-1, bins}).mul(kSharpness).log_softmax(1);
    const Tensor predicted = logits.reshape({-1, bins}).mul(kSharpness).log_softmax(1);
    const Tensor shares = toDevice(defined, logits.device());
    return target.sub(predicted).mul(target.exp()).sum(1).mul(shares).sum().div(shares.sum().clamp_min(1));
}

BatchLoss rtmPoseLoss(Parameters& parameters, const RtmPoseShape& shape, Normalisation normalisation) {
    return [layers = makeRtmPoseLayers(parameters, shape), normalisation](std::span<const Example> batch,
                                                                          const Placement& placement) {
        const auto [alongX, alongY] = layers(networkInput(picturesOf(batch), placement, normalisation));
        return axisLoss(alongX, batch, &LabelPoint::x).add(axisLoss(alongY, batch, &LabelPoint::y)).div(2);
    };
}

BatchLoss tokenPoseLoss(Parameters& parameters, const PoseSpec& spec) {
    return [layers = makeTokenPoseLayers(parameters, spec), config = spec.network](std::span<const Example> batch,
                                                                                   const Placement& placement) {
        const Tensor maps = layers(networkInput(picturesOf(batch), placement, config->normalisation));
        return heatmapLoss({maps}, batch, *config, kTokenMapStride);
    };
}

/// A deep random network learns sooner if whatever is added to its main path begins small.
void dampSidePaths(Weights& weights) {
    for (auto& [name, array] : weights) {
        const bool scale = array.shape.size() == 1 && name.ends_with(".weight");
        const bool endsBlock = name.ends_with(".bn3.weight") ||
                               (name.find(".branches.") != std::string::npos && name.ends_with(".bn2.weight"));
        if (scale && (endsBlock || name.find(".fuse_layers.") != std::string::npos)) {
            std::ranges::fill(array.values, endsBlock ? 0.1F : 0.3F);
        }
    }
}

} // namespace
} // namespace pugmark::nn

namespace pugmark {

std::unique_ptr<Learner> makeTopDownLearner(Weights start, const QString& path, const PoseSpec& spec,
                                            const Runtime& runtime, const LearnerOptions& options) {
    const NetworkConfig& config = *spec.network;
    const std::optional shape =
        nn::hasAxisHead(config) ? std::optional(nn::RtmPoseShape::of(start, spec)) : std::nullopt;
    nn::Parameters parameters = nn::tunedParameters(std::move(start), path, nn::learnerTitle(config), runtime, options);
    if (!shape && !nn::hasTokenHead(config)) {
        return nn::makeHeatmapLearner(std::move(parameters), config, spec.skeleton.size());
    }
    nn::BatchLoss loss =
        shape ? nn::rtmPoseLoss(parameters, *shape, config.normalisation) : nn::tokenPoseLoss(parameters, spec);
    return nn::makeLearner(std::move(parameters), std::move(loss), nn::kAttentionOptimiser);
}

Weights withKeypoints(Weights weights, const QString& path, const NetworkConfig& config, std::span<const int> sources,
                      std::uint64_t seed) {
    std::vector<nn::KeypointArray> arrays;
    if (nn::hasAxisHead(config)) {
        arrays = {{"heads.bodypart.final_layer.weight", 0, 1, 0.005F}, {"heads.bodypart.final_layer.bias"}};
    } else if (nn::hasTokenHead(config)) {
        arrays = {{nn::kKeypointTokens, 1, 1, 0.3F}};
    } else {
        arrays = nn::heatmapKeypointArrays(config.head);
    }
    return nn::withKeypointsIn(std::move(weights), path, arrays, sources, seed);
}

Weights untrainedNetwork(const Weights& backbone, const QString& path, const PoseSpec& spec, std::uint64_t seed) {
    const NetworkConfig& config = *spec.network;
    nn::Parameters parameters(backbone, path, nn::learnerTitle(config), {});
    parameters.train([](const std::string&) { return true; }, seed);
    parameters.takeCounters();
    if (nn::hasAxisHead(config)) {
        nn::makeRtmPoseLayers(parameters, nn::RtmPoseShape::of(backbone, spec));
    } else if (nn::hasTokenHead(config)) {
        nn::makeTokenPoseLayers(parameters, spec);
    } else {
        nn::HeatmapModel(parameters, config, spec.skeleton.size());
    }
    Weights weights = parameters.store();
    for (const auto& [name, array] : weights) {
        if (!backbone.empty() && name.starts_with("backbone.") && !backbone.contains(name)) {
            throw Error(path, Text::tr("this backbone is not whole: it lacks %1. Choose another one.")
                                  .arg(QString::fromStdString(name)));
        }
    }
    if (backbone.empty()) {
        nn::dampSidePaths(weights);
    }
    if (nn::hasTokenHead(config)) {
        nn::aimTokensAtPlaces(weights, spec);
    } else if (nn::hasAxisHead(config)) {
        nn::aimAxesAtCells(weights, spec.framing.cropSize());
    }
    return weights;
}

} // namespace pugmark
