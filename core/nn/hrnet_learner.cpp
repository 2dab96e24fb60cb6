#include "core/base/error.h"
#include "core/nn/hrnet.h"
#include "core/nn/images.h"
#include "core/nn/network_learner.h"
#include "core/nn/superanimal_learners.h"

namespace pugmark::nn {
namespace {

/// Of a target's Gaussian, in the crop's pixels.
constexpr float kHrnetTargetDeviation = 2 * 17.0F / 3;
/// Of the weights of a new channel, whose map thus starts out nearly empty.
constexpr float kNewChannelDeviation = 0.001F;

/// A Gaussian of height 1 on `position`, sampled at the centres of a row or a column of cells.
void writeProfile(float position, at::TensorAccessor<float, 1> cells) {
    for (int cell = 0; cell < cells.size(0); ++cell) {
        const float distance = ((static_cast<float>(cell) + 0.5F) * kHrnetStride - position) / kHrnetTargetDeviation;
        // The far tail is left at 0, since products of its values would be denormal, which is slow.
        cells[cell] = std::abs(distance) < 8 ? std::exp(-distance * distance / 2) : 0;
    }
}

/// The mean squared error over the maps of all defined points in the batch.
Tensor hrnetLoss(const Tensor& maps, std::span<const Example> batch) {
    const std::int64_t side = maps.size(2);
    const Tensor profiles = at::zeros({2, maps.size(0), maps.size(1), side}, at::kFloat);
    const Tensor defined = at::zeros({maps.size(0), maps.size(1)}, at::kFloat);
    for (std::int64_t index = 0; index < std::ssize(batch); ++index) {
        const Example& example = batch[index];
        PUGMARK_CHECK(std::ssize(example.points) == maps.size(1) && example.picture.cols == example.picture.rows);
        const cv::Rect2f picture({}, cv::Size2f(example.picture.size()));
        for (std::int64_t channel = 0; channel < maps.size(1); ++channel) {
            const LabelPoint& point = example.points[channel];
            defined.accessor<float, 2>()[index][channel] = point.visibility == Visibility::Undefined ? 0 : 1;
            if (point.placed() && picture.contains({point.x, point.y})) {
                writeProfile(point.x, profiles.accessor<float, 4>()[0][index][channel]);
                writeProfile(point.y, profiles.accessor<float, 4>()[1][index][channel]);
            }
        }
    }
    const Tensor axes = profiles.to(maps.device());
    const Tensor errors = maps.sub(axes[0].unsqueeze(2).mul(axes[1].unsqueeze(3))).square().mean({2, 3});
    return errors.mul(defined.div(defined.sum().clamp_min(1)).to(maps.device())).sum();
}

} // namespace
} // namespace pugmark::nn

namespace pugmark {

Weights withHrnetChannels(Weights weights, const QString& path, std::span<const int> sources, std::uint64_t seed) {
    PUGMARK_CHECK(!sources.empty());
    Weights head;
    head.insert(weights.extract(nn::kHrnetHeadWeight));
    head.insert(weights.extract(nn::kHrnetHeadBias));
    const std::int64_t before = head.contains(nn::kHrnetHeadBias) ? std::ssize(head[nn::kHrnetHeadBias].values) : 0;
    nn::Parameters old(std::move(head), path, nn::kHrnetTitle, {});
    const auto* oldBias = old.take(nn::kHrnetHeadBias, {before}).const_data_ptr<float>();
    const auto* oldWeight = old.take(nn::kHrnetHeadWeight, {nn::kHrnetWidth, before, 1, 1}).const_data_ptr<float>();

    const std::int64_t after = std::ssize(sources);
    Array& weight = weights[nn::kHrnetHeadWeight];
    Array& bias = weights[nn::kHrnetHeadBias];
    weight = {{nn::kHrnetWidth, after, 1, 1}, std::vector<float>(nn::kHrnetWidth * after)};
    bias = {{after}, std::vector<float>(after)};
    std::mt19937_64 random(seed);
    std::normal_distribution<float> fresh(0, nn::kNewChannelDeviation);
    for (std::int64_t channel = 0; channel < after; ++channel) {
        const int source = sources[channel];
        PUGMARK_CHECK(source >= -1 && source < before);
        bias.values[channel] = source < 0 ? 0 : oldBias[source];
        for (std::int64_t input = 0; input < nn::kHrnetWidth; ++input) {
            weight.values[input * after + channel] = source < 0 ? fresh(random) : oldWeight[input * before + source];
        }
    }
    return weights;
}

std::unique_ptr<Learner> makeHrnetLearner(Weights start, const QString& path, int keypoints, const Runtime& runtime,
                                          const LearnerOptions& options) {
    nn::Parameters parameters(std::move(start), path, nn::kHrnetTitle, {runtime.device, Precision::Float32});
    parameters.tune([](const std::string&) { return true; }, options.frozenStatistics);
    parameters.takeCounters();
    nn::BatchLoss loss = [maps = nn::makeHrnetMaps(parameters, keypoints)](std::span<const Example> batch,
                                                                           const nn::Placement& placement) {
        return nn::hrnetLoss(maps(nn::networkInput(nn::picturesOf(batch), placement)), batch);
    };
    return nn::makeLearner(std::move(parameters), std::move(loss), {});
}

} // namespace pugmark
