#include "core/nn/whole_frame/field_model.h"

#include "core/base/error.h"

#include <ATen/ops/_upsample_bilinear2d_aa.h>
#include <ATen/ops/col2im.h>
#include <ATen/ops/conv_transpose2d.h>

#include <numeric>

namespace pugmark::nn {
namespace {

using FieldLayer = std::function<Tensor(const Tensor&)>;

/// On the device. It has a gradient if its layer learns.
Tensor fieldArray(Parameters& parameters, const std::string& name, at::IntArrayRef shape, Initial initial = {},
                  bool gradient = true) {
    if (parameters.learns(name)) {
        return parameters.variable(name, shape, initial, gradient);
    }
    const Placement& placement = parameters.placement();
    return parameters.take(name, shape).to(placement.device, placement.type, false, true);
}

/// A convolution with no padding and a bias, then a batch norm with fixed statistics, then ReLU. One of 3x3 halves
/// the resolution.
FieldLayer bankLayer(Parameters& parameters, int number, int in, int out, int kernel) {
    const std::string name = "backbone.conv_block" + std::to_string(number);
    const float deviation = std::sqrt(2.0F / static_cast<float>(in * kernel * kernel));
    const Tensor weight = fieldArray(parameters, name + ".0.weight", {out, in, kernel, kernel}, {0, deviation})
                              .contiguous(at::MemoryFormat::ChannelsLast);
    const Tensor bias = fieldArray(parameters, name + ".0.bias", {out});
    const Tensor scale = fieldArray(parameters, name + ".1.weight", {out}, {1, 0});
    const Tensor shift = fieldArray(parameters, name + ".1.bias", {out});
    const Tensor mean = fieldArray(parameters, name + ".1.running_mean", {out}, {}, false);
    const Tensor variance = fieldArray(parameters, name + ".1.running_var", {out}, {1, 0}, false);
    const std::int64_t stride = kernel > 1 ? 2 : 1;
    return [=](const Tensor& input) {
        return at::batch_norm(at::conv2d(input, weight, bias, {stride, stride}), scale, shift, mean, variance, false, 0,
                              1e-5, true)
            .relu_();
    };
}

Backbone makeDlcrnetBackbone(Parameters& parameters, const BackboneConfig& config) {
    const std::vector fromStride4{bankLayer(parameters, 3, 256, 256, 3), bankLayer(parameters, 4, 256, 256, 3),
                                  bankLayer(parameters, 5, 256, 128, 1)};
    const std::vector fromStride8{bankLayer(parameters, 1, 512, 512, 3), bankLayer(parameters, 2, 512, 128, 1)};
    const auto run = [=, resnet = ResNetBackbone(parameters, config)](const Tensor& images) {
        const ResNetBackbone::Features features = resnet.features(images);
        const auto bank = [&](const std::vector<FieldLayer>& layers, const Tensor& early) {
            Tensor maps = early.detach();
            for (const FieldLayer& layer : layers) {
                maps = layer(maps);
            }
            return at::_upsample_bilinear2d_aa(maps.to(at::kFloat), features.last.sizes().slice(2), false)
                .to(features.last.scalar_type())
                .contiguous(at::MemoryFormat::ChannelsLast);
        };
        return at::cat({bank(fromStride4, features.stride4), bank(fromStride8, features.stride8), features.last}, 1);
    };
    return {run, kDlcrnetChannels};
}

/// A transposed 3x3 convolution of stride 2, as one of 1x1 that gives each cell's nine contributions, and their sums.
FieldLayer doublingLayer(const Tensor& weight, const Tensor& bias, const Placement& placement) {
    const ConvShape shape{static_cast<int>(weight.size(0)), static_cast<int>(9 * weight.size(1))};
    const Conv spread(weight.reshape({shape.in, shape.out, 1, 1}).transpose(0, 1), at::zeros({shape.out}), shape,
                      placement);
    return [=](const Tensor& input) {
        return at::col2im(spread(input).flatten(2), {2 * input.size(2), 2 * input.size(3)}, {3, 3}, {1, 1}, {1, 1},
                          {2, 2})
            .add_(bias.view({-1, 1, 1}))
            .contiguous(at::MemoryFormat::ChannelsLast);
    };
}

/// Several 3x3 layers of the head that read the same input, as one whose output holds theirs in turn. Transposed ones
/// double the resolution.
FieldLayer sideBySide(Parameters& parameters, const std::vector<std::pair<std::string, int>>& layers, int in,
                      bool transposed) {
    std::vector<Tensor> weights;
    std::vector<Tensor> biases;
    for (const auto& [layer, out] : layers) {
        const std::string name = kFieldHeadPrefix + layer;
        weights.push_back(fieldArray(parameters, name + ".weight", {transposed ? in : out, transposed ? out : in, 3, 3},
                                     {0, 0.05F / std::sqrt(static_cast<float>(9 * in))}));
        biases.push_back(fieldArray(parameters, name + ".bias", {out}));
    }
    const auto joined = [transposed](const std::vector<Tensor>& parts) {
        return parts.size() == 1 ? parts.front() : at::cat(parts, transposed && parts.front().dim() > 1 ? 1 : 0);
    };
    if (!weights.front().requires_grad()) {
        const Tensor weight = joined(weights).to(at::kCPU, at::kFloat);
        const Tensor bias = joined(biases);
        if (transposed) {
            return doublingLayer(weight, bias, parameters.placement());
        }
        return Conv(weight, bias, {in, static_cast<int>(bias.size(0)), 3}, parameters.placement());
    }
    return [=](const Tensor& input) {
        return transposed ? at::conv_transpose2d(input, joined(weights), joined(biases), {2, 2}, {1, 1}, {1, 1})
                          : at::conv2d(input, joined(weights), joined(biases), {1, 1}, at::IntArrayRef{1, 1});
    };
}

AssemblyRules assemblyRulesOf(const Setting& predictor, int keypoints) {
    AssemblyRules rules;
    const Setting graph = predictor["graph"];
    for (const Setting& edge : graph.items()) {
        const std::vector<int> ends = edge.integers(0, keypoints - 1);
        if (ends.size() != 2 || ends[0] == ends[1]) {
            edge.refuse(Text::tr("must be the numbers of two keypoints. Use the file that DeepLabCut wrote."));
        }
        rules.limbs.emplace_back(ends[0], ends[1]);
    }
    if (rules.limbs.empty()) {
        graph.refuse(Text::tr("lists no pair of keypoints. Use the file that DeepLabCut wrote, for a model with at "
                              "least two keypoints."));
    }
    rules.usedLimbs = predictor["edges_to_keep"].integers(0, static_cast<int>(rules.limbs.size()) - 1);
    if (rules.usedLimbs.empty()) {
        rules.usedLimbs.resize(rules.limbs.size());
        std::iota(rules.usedLimbs.begin(), rules.usedLimbs.end(), 0);
    }
    const auto positive = [&](const char* key, float usual) {
        const auto value = static_cast<float>(predictor[key].number(usual));
        if (!(value > 0 && value < 1000)) {
            predictor[key].refuse(Text::tr("must lie between 0 and 1000. DeepLabCut's own is %1.").arg(usual));
        }
        return value;
    };
    rules.offsetScale = positive("locref_stdev", rules.offsetScale);
    rules.blur = positive("sigma", rules.blur);
    rules.peakWindow = predictor["nms_radius"].integer(1, 99, rules.peakWindow) | 1;
    rules.leastAffinity = static_cast<float>(predictor["min_affinity"].number(rules.leastAffinity));
    return rules;
}

} // namespace

FieldHeadShape::FieldHeadShape(const NetworkConfig& config, int keypointCount)
    : keypoints(keypointCount), rules(assemblyRulesOf(config.settings[kFieldHeadSettings]["predictor"], keypoints)),
      stages(config.settings[kFieldHeadSettings]["num_stages"].integer(0, 20, 5)),
      features(config.settings[kFieldHeadSettings]["features_dim"].integer(1, 4096, 128)),
      stride(config.mapStride() / (stages > 0 ? 2.0F : 1.0F)) {}

FieldModel::FieldModel(Parameters& parameters, const NetworkConfig& config, const FieldHeadShape& shape)
    : m_shape(shape), m_backbone(config.backbone.type == "DLCRNet" ? makeDlcrnetBackbone(parameters, config.backbone)
                                                                   : makeBackbone(parameters, config.backbone)) {
    const HeadConfig& head = config.head;
    const auto alike = [&](const std::optional<DeconvConfig>& other) {
        return other && other->finalKernel == head.heatmaps.finalKernel &&
               std::ranges::equal(other->layers, head.heatmaps.layers, [](const auto& one, const auto& two) {
                   return one.kernel == two.kernel && one.stride == two.stride;
               });
    };
    if (!alike(head.offsets) || !alike(head.affinities)) {
        config.settings[kFieldHeadSettings].refuse(Text::tr("needs a locref_config and a paf_config with the layers of "
                                                            "its heatmap_config. Use the file that DeepLabCut wrote."));
    }
    const int offsets = 2 * shape.keypoints;
    // DeepLabCut keeps this layer in its file even where no stage uses it.
    m_widen = sideBySide(
        parameters,
        {{"convt1", shape.keypoints}, {"convt3", shape.fields()}, {"convt4", shape.features}, {"convt2", offsets}},
        m_backbone.channels, true);
    for (int stage = 0; stage < shape.stages; ++stage) {
        const std::string number = std::to_string(stage);
        m_refine.push_back(sideBySide(
            parameters, {{"hm_ref_layers." + number, shape.keypoints}, {"paf_ref_layers." + number, shape.fields()}},
            shape.stageInputs(), false));
    }
    const auto inputs = [&](int refined) { return shape.stages > 0 ? refined : m_backbone.channels; };
    m_heads.emplace_back(parameters, kHeatmapHeadName, head.heatmaps, inputs(shape.stageInputs()), shape.keypoints);
    m_heads.emplace_back(parameters, kOffsetHeadName, head.offsets.value(), inputs(offsets), offsets);
    m_heads.emplace_back(parameters, std::string(kFieldHeadPrefix) + "paf_head", head.affinities.value(),
                         inputs(shape.stageInputs()), shape.fields());
    parameters.checkAllUsed();
}

FieldMaps FieldModel::operator()(const Tensor& images) const {
    Tensor maps = m_backbone.run(images);
    Tensor offsets = maps;
    if (!m_refine.empty()) {
        const int keypoints = m_shape.keypoints;
        const Tensor first = m_widen(maps);
        const Tensor features = first.narrow(1, keypoints + m_shape.fields(), m_shape.features);
        maps = first.slice(1, 0, m_shape.stageInputs());
        offsets = first.slice(1, m_shape.stageInputs());
        for (const Layer& refine : m_refine) {
            const Tensor refined = refine(maps.contiguous(at::MemoryFormat::ChannelsLast));
            Tensor heatmaps = refined.slice(1, 0, keypoints);
            if (&refine != &m_refine.front()) {
                heatmaps = heatmaps.add(maps.slice(1, 0, keypoints));
            }
            maps = at::cat({heatmaps, refined.slice(1, keypoints), features}, 1);
        }
    }
    return {m_heads[0](maps), m_heads[1](offsets), m_heads[2](maps)};
}

} // namespace pugmark::nn
