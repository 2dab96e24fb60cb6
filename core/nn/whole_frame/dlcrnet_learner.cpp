#include "core/base/error.h"
#include "core/nn/images.h"
#include "core/nn/network_learner.h"
#include "core/nn/whole_frame/dlcrnet.h"
#include "core/nn/whole_frame/field_model.h"
#include "core/nn/whole_frame/part_targets.h"

#include <ATen/ops/huber_loss.h>
#include <ATen/ops/stack.h>

namespace pugmark::nn {
namespace {

constexpr double kOffsetWeight = 0.05;
constexpr double kFieldWeight = 0.5;

/// DeepLabCut's 17 pixels, or less for an animal so small that those would cover its whole head.
float targetRadius(const Framing& framing) {
    return std::clamp(static_cast<float>(framing.inputSize) / std::max(framing.context, 1.0F) / 8, 6.0F, 17.0F);
}

Tensor meanWhere(const Tensor& losses, const Tensor& counts) {
    return losses.mul(counts).sum().div(counts.sum().clamp_min(1));
}

Tensor fieldLoss(const FieldMaps& maps, std::span<const Example> batch, const FieldHeadShape& shape, float radius) {
    const cv::Size cells(static_cast<int>(maps.heatmaps.size(3)), static_cast<int>(maps.heatmaps.size(2)));
    std::vector<PartTargets> targets;
    for (const Example& example : batch) {
        PUGMARK_CHECK(std::ssize(example.points) == shape.keypoints);
        targets.push_back(partTargets(example, shape.rules, cells, shape.stride, radius));
    }
    const auto gather = [&](auto member) {
        std::vector<Tensor> all;
        for (const PartTargets& target : targets) {
            const cv::Mat values = member(target);
            all.push_back(at::from_blob(values.data, {values.size[0], cells.height, cells.width}, at::kFloat));
        }
        return at::stack(all).to(maps.heatmaps.device());
    };
    const Tensor heat = gather([](const PartTargets& target) { return target.maps.heatmaps; });
    const Tensor offsets = gather([](const PartTargets& target) { return target.maps.offsets; });
    const Tensor fields = gather([](const PartTargets& target) { return target.maps.fields; });
    const Tensor knownPoints = gather([](const PartTargets& target) { return target.knownPoints; });
    const Tensor knownLimbs = gather([](const PartTargets& target) { return target.knownLimbs; });

    const Tensor crossEntropy = maps.heatmaps.mul(heat.neg().add(1)).sub(at::log_sigmoid(maps.heatmaps));
    const auto huber = [](const Tensor& found, const Tensor& wanted, const Tensor& counts) {
        return meanWhere(at::huber_loss(found, wanted, at::Reduction::None), counts.repeat_interleave(2, 1));
    };
    return meanWhere(crossEntropy, knownPoints)
        .add(huber(maps.offsets, offsets, heat), kOffsetWeight)
        .add(huber(maps.fields, fields, knownLimbs), kFieldWeight);
}

bool learnsWithResNet(const std::string& name) {
    const std::string backbone = kBackbonePrefix;
    return !name.starts_with(backbone) || name.starts_with(backbone + "layer3") ||
           name.starts_with(backbone + "layer4");
}

} // namespace
} // namespace pugmark::nn

namespace pugmark {

std::unique_ptr<Learner> makeDlcrnetLearner(Weights start, const QString& path, const PoseSpec& spec,
                                            const Runtime& runtime) {
    PUGMARK_CHECK(spec.network != nullptr);
    std::erase_if(start, [](const auto& entry) {
        return entry.first.starts_with("heads.") && !entry.first.starts_with(nn::kFieldHeadPrefix);
    });
    nn::Parameters parameters(std::move(start), path, "DLCRNet", {runtime.device, Precision::Float32});
    const bool hrnet = spec.network->backbone.type == "HRNet";
    parameters.tune([hrnet](const std::string& name) { return hrnet || nn::learnsWithResNet(name); }, true);
    parameters.takeCounters();
    const nn::FieldHeadShape shape(*spec.network, spec.skeleton.size());
    nn::BatchLoss loss = [model = nn::FieldModel(parameters, *spec.network, shape), shape,
                          spec](std::span<const Example> batch, const nn::Placement& placement) {
        return nn::fieldLoss(model(nn::networkInput(nn::picturesOf(batch), placement, spec.network->normalisation)),
                             batch, shape, nn::targetRadius(spec.framing));
    };
    return nn::makeLearner(std::move(parameters), std::move(loss), {.maxGradientNorm = 1});
}

} // namespace pugmark
