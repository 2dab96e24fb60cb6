#include "core/nn/heatmap_learner.h"

#include "core/base/error.h"
#include "core/nn/heatmap_model.h"
#include "core/nn/images.h"

namespace pugmark::nn {
namespace {

constexpr double kOffsetLossShare = 0.05;
/// Of the weights of a new map, which thus starts out nearly empty.
constexpr float kNewMapDeviation = 0.001F;

/// The labels of a batch, each [N, keypoints, 1, 1].
struct LabelPlanes {
    LabelPlanes(std::span<const Example> batch, const Tensor& maps) {
        const Tensor host = at::zeros({4, maps.size(0), maps.size(1)}, at::kFloat);
        auto planes = host.accessor<float, 3>();
        for (std::int64_t index = 0; index < std::ssize(batch); ++index) {
            PUGMARK_CHECK(std::ssize(batch[index].points) == maps.size(1));
            for (std::int64_t channel = 0; channel < maps.size(1); ++channel) {
                const LabelPoint& point = batch[index].points[channel];
                planes[0][index][channel] = point.visibility == Visibility::Undefined ? 0 : 1;
                if (showsIn(point, batch[index].picture)) {
                    planes[1][index][channel] = 1;
                    planes[2][index][channel] = point.x;
                    planes[3][index][channel] = point.y;
                }
            }
        }
        const Tensor all = host.to(maps.device()).unsqueeze(3).unsqueeze(4);
        defined = all[0];
        shown = all[1];
        x = all[2];
        y = all[3];
    }

    Tensor defined, shown, x, y;
};

Tensor cellCentres(const Tensor& maps, int axis, float stride) {
    std::vector<float> centres(maps.size(axis));
    for (std::size_t cell = 0; cell < centres.size(); ++cell) {
        centres[cell] = (static_cast<float>(cell) + 0.5F) * stride;
    }
    return toDevice(centres, maps.device());
}

/// The far tail is left at 0, since products of its values would be denormal, which is slow.
Tensor bellOf(const Tensor& distances, double deviation) {
    const Tensor squares = distances.div(deviation).square();
    return squares.clamp_max(64).div(-2).exp().mul(squares.lt(64));
}

Tensor huberOf(const Tensor& errors) {
    const Tensor size = errors.abs();
    const Tensor near = size.clamp_max(1);
    return near.mul(size.sub(near.div(2)));
}

Array withSlices(const Array& old, const KeypointArray& layout, std::span<const int> sources, std::mt19937_64& random) {
    const at::IntArrayRef shape(old.shape);
    const std::int64_t rows = c10::multiply_integers(shape.slice(0, layout.axis));
    const std::int64_t before = shape[layout.axis] / layout.slices;
    const std::int64_t run = layout.slices * c10::multiply_integers(shape.slice(layout.axis + 1));
    Array array{old.shape, {}};
    array.shape[layout.axis] = layout.slices * std::ssize(sources);
    std::normal_distribution<float> normal;
    const auto end = std::back_inserter(array.values);
    for (std::int64_t row = 0; row < rows; ++row) {
        for (const int source : sources) {
            PUGMARK_CHECK(source >= -1 && source < before);
            if (source < 0) {
                std::generate_n(end, run, [&] { return layout.deviation * normal(random); });
            } else {
                std::copy_n(old.values.begin() + (row * before + source) * run, run, end);
            }
        }
    }
    return array;
}

} // namespace

Parameters tunedParameters(Weights start, const QString& path, const QString& title, const Runtime& runtime,
                           const LearnerOptions& options) {
    Parameters parameters(std::move(start), path, title, {runtime.device, Precision::Float32});
    parameters.tune([](const std::string&) { return true; }, options.frozenStatistics);
    parameters.takeCounters();
    return parameters;
}

bool showsIn(const LabelPoint& point, const cv::Mat& picture) {
    return point.placed() && cv::Rect2f({}, cv::Size2f(picture.size())).contains({point.x, point.y});
}

Tensor heatmapLoss(const HeadMaps& maps, std::span<const Example> batch, const NetworkConfig& config, float stride) {
    const double reach =
        std::max(config.settings["model.heads.bodypart.target_generator.pos_dist_thresh"].number(17), 1.0);
    const Tensor& heat = maps.heatmaps;
    const LabelPlanes labels(batch, heat);
    const Tensor alongX = labels.x.sub(cellCentres(heat, 3, stride));
    const Tensor alongY = labels.y.sub(cellCentres(heat, 2, stride).unsqueeze(1));
    const Tensor target = bellOf(alongX, 2 * reach / 3).mul(labels.shown).mul(bellOf(alongY, 2 * reach / 3));
    const Tensor errors =
        config.head.sigmoid ? heat.mul(target.neg().add(1)).sub(at::log_sigmoid(heat)) : heat.sub(target).square();
    Tensor loss = errors.mean({2, 3}, true).mul(labels.defined.div(labels.defined.sum().clamp_min(1))).sum();
    if (!maps.offsets.defined()) {
        return loss;
    }
    const Tensor near = labels.shown.mul(alongX.square().add(alongY.square()).le(reach * reach));
    const auto missBy = [&](int axis, const Tensor& distances) {
        return huberOf(maps.offsets.slice(1, axis, std::nullopt, 2).sub(distances.div(config.head.offsetScale)));
    };
    const Tensor miss = missBy(0, alongX).add(missBy(1, alongY)).mul(near).sum().div(near.sum().mul(2).clamp_min(1));
    return loss.add(miss, kOffsetLossShare).div(2);
}

std::unique_ptr<Learner> makeHeatmapLearner(Parameters parameters, const NetworkConfig& config, int keypoints) {
    BatchLoss loss = [model = HeatmapModel(parameters, config, keypoints), config](std::span<const Example> batch,
                                                                                   const Placement& placement) {
        return heatmapLoss(model(networkInput(picturesOf(batch), placement, config.normalisation)), batch, config,
                           config.mapStride());
    };
    return makeLearner(std::move(parameters), std::move(loss), {});
}

std::vector<KeypointArray> heatmapKeypointArrays(const HeadConfig& head) {
    std::vector<KeypointArray> arrays;
    const auto add = [&](const char* name, const DeconvConfig& config, int slices) {
        const DeconvHead::LastLayer last = DeconvHead::lastLayer(name, config);
        arrays.push_back({last.name + ".weight", static_cast<std::size_t>(last.axis), slices, kNewMapDeviation});
        arrays.push_back({last.name + ".bias", 0, slices, 0});
    };
    add(kHeatmapHeadName, head.heatmaps, 1);
    if (head.offsets) {
        add(kOffsetHeadName, *head.offsets, 2);
    }
    return arrays;
}

Weights withKeypointsIn(Weights weights, const QString& path, std::span<const KeypointArray> arrays,
                        std::span<const int> sources, std::uint64_t seed) {
    PUGMARK_CHECK(!sources.empty());
    std::mt19937_64 random(seed);
    for (const KeypointArray& layout : arrays) {
        const auto found = weights.find(layout.name);
        if (found == weights.end() || layout.axis >= found->second.shape.size()) {
            throw Error(path, Text::tr("this checkpoint does not match its network: it lacks %1. Choose a checkpoint "
                                       "of that network.")
                                  .arg(QString::fromStdString(layout.name)));
        }
        found->second = withSlices(found->second, layout, sources, random);
    }
    return weights;
}

} // namespace pugmark::nn
