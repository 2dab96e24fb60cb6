#include "core/nn/top_down/rtmpose_layers.h"

#include "core/base/error.h"
#include "core/nn/conv.h"
#include "core/nn/top_down/arrays.h"

#include <ATen/ops/silu.h>

namespace pugmark::nn {
namespace {

Conv cspUnit(Parameters& parameters, const std::string& name, ConvShape shape) {
    shape.activation = Activation::Silu;
    return {parameters, name + ".conv", name + ".norm", shape};
}

/// Half of the channels go through blocks and half round them; a gate weighs the channels of both before they mix.
class SplitLayer {
public:
    SplitLayer(Parameters& parameters, const std::string& name, int width, int blocks, bool residual)
        : m_main(cspUnit(parameters, name + ".main_conv", {width, width / 2})),
          m_bypass(cspUnit(parameters, name + ".short_conv", {width, width / 2})),
          m_gate(parameters, name + ".attention.fc", "", {width, width}),
          m_mix(cspUnit(parameters, name + ".final_conv", {width, width})), m_residual(residual) {
        const int half = width / 2;
        for (int index = 0; index < blocks; ++index) {
            const std::string block = name + ".blocks." + std::to_string(index);
            m_blocks.push_back({cspUnit(parameters, block + ".conv1", {half, half, 3}),
                                cspUnit(parameters, block + ".conv2.depthwise_conv",
                                        {.in = half, .out = half, .kernel = 5, .groups = half}),
                                cspUnit(parameters, block + ".conv2.pointwise_conv", {half, half})});
        }
    }

    Tensor operator()(const Tensor& input) const {
        Tensor main = m_main(input);
        for (const auto& [square, depthwise, pointwise] : m_blocks) {
            const Tensor output = pointwise(depthwise(square(main)));
            main = m_residual ? output.add_(main) : output;
        }
        const Tensor both = at::cat({main, m_bypass(input)}, 1);
        const Tensor gate = at::hardsigmoid(m_gate(both.mean({2, 3}, true)));
        return m_mix(both.requires_grad() ? both.mul(gate) : both.mul_(gate));
    }

private:
    Conv m_main;
    Conv m_bypass;
    Conv m_gate;
    Conv m_mix;
    std::vector<std::array<Conv, 3>> m_blocks;
    bool m_residual;
};

/// Mixes a map with its maxima over 5, 9 and 13 cells.
class PoolingLayer {
public:
    PoolingLayer(Parameters& parameters, const std::string& name, int width)
        : m_narrow(cspUnit(parameters, name + ".conv1", {width, width / 2})),
          m_mix(cspUnit(parameters, name + ".conv2", {2 * width, width})) {}

    Tensor operator()(const Tensor& input) const {
        std::vector<Tensor> maps{m_narrow(input)};
        while (maps.size() < 4) { // Each pass widens the window by four cells, at a fraction of a wide one's cost.
            maps.push_back(at::max_pool2d(maps.back(), {5, 5}, {1, 1}, {2, 2}));
        }
        return m_mix(at::cat(maps, 1));
    }

private:
    Conv m_narrow;
    Conv m_mix;
};

using CspChain = std::vector<std::function<Tensor(const Tensor&)>>;

CspChain cspNext(Parameters& parameters, const RtmPoseShape& shape) {
    int width = shape.width;
    CspChain chain{cspUnit(parameters, "backbone.stem.0", {3, width / 2, 3, 2}),
                   cspUnit(parameters, "backbone.stem.1", {width / 2, width / 2, 3}),
                   cspUnit(parameters, "backbone.stem.2", {width / 2, width, 3})};
    for (int stage = 1; stage <= 4; ++stage) {
        const std::string name = "backbone.stage" + std::to_string(stage);
        chain.emplace_back(cspUnit(parameters, name + ".0", {width, 2 * width, 3, 2}));
        width *= 2;
        if (stage < 4) {
            chain.emplace_back(SplitLayer(parameters, name + ".1", width, std::min(stage, 2) * shape.depth, true));
        } else {
            chain.emplace_back(PoolingLayer(parameters, name + ".1", width));
            chain.emplace_back(SplitLayer(parameters, name + ".2", width, shape.depth, false));
        }
    }
    return chain;
}

int mapCells(cv::Size crop) {
    return ((crop.width + kRtmPoseStride - 1) / kRtmPoseStride) * ((crop.height + kRtmPoseStride - 1) / kRtmPoseStride);
}

/// Gives each row a root mean square of `gain`.
Tensor scaleNorm(const Tensor& rows, const Tensor& gain) {
    return rows.mul(rows.square().mean({-1}, true).clamp_min(1e-10).rsqrt().mul(gain));
}

/// Turns a small map for each keypoint into a token, lets the tokens attend to each other once, and classifies them.
class AxisHead {
public:
    AxisHead(Parameters& parameters, const RtmPoseShape& shape, const std::string& name = "heads.bodypart.")
        : m_maps(parameters, name + "final_layer", "", {16 * shape.width, shape.keypoints, 7}),
          m_mapGain(denseArray(parameters, name + "mlp.0.g", {1}, {1, 0})),
          m_embed(parameters, name + "mlp.1", {mapCells(shape.crop), kToken, false}),
          m_tokenGain(denseArray(parameters, name + "gau.ln.g", {1}, {1, 0})),
          m_project(parameters, name + "gau.uv", {kToken, 2 * kValue + kKey, false}),
          m_keyScales(denseArray(parameters, name + "gau.gamma", {2, kKey}, {0.5F, 0.3F})),
          m_keyShifts(denseArray(parameters, name + "gau.beta", {2, kKey}, {0, 0.1F})),
          m_merge(parameters, name + "gau.o", {kValue, kToken, false, 0.2F}),
          m_kept(denseArray(parameters, name + "gau.res_scale.scale", {kToken}, {1, 0})),
          m_alongX(parameters, name + "cls_x", {kToken, kBinsPerPixel * shape.crop.width, false, 0.01F}),
          m_alongY(parameters, name + "cls_y", {kToken, kBinsPerPixel * shape.crop.height, false, 0.01F}) {}

    AxisLogits operator()(const Tensor& features) const {
        const Tensor tokens = m_embed(scaleNorm(m_maps(features).to(at::kFloat).flatten(2).contiguous(), m_mapGain));
        const std::vector<Tensor> parts =
            at::silu(m_project(scaleNorm(tokens, m_tokenGain))).split_with_sizes({kValue, kValue, kKey}, 2);
        const Tensor queries = parts[2].mul(m_keyScales[0]).add(m_keyShifts[0]);
        const Tensor keys = parts[2].mul(m_keyScales[1]).add(m_keyShifts[1]);
        const Tensor attention = queries.bmm(keys.transpose(1, 2)).relu().square().div(kKey);
        const Tensor mixed = m_merge(parts[0].mul(attention.bmm(parts[1]))).add(tokens.mul(m_kept));
        return {m_alongX(mixed), m_alongY(mixed)};
    }

private:
    static constexpr int kToken = 256;
    static constexpr int kValue = 512;
    static constexpr int kKey = 128;

    Conv m_maps;
    Tensor m_mapGain;
    LinearLayer m_embed;
    Tensor m_tokenGain;
    LinearLayer m_project;
    Tensor m_keyScales; ///< For queries, then for keys.
    Tensor m_keyShifts;
    LinearLayer m_merge;
    Tensor m_kept;
    LinearLayer m_alongX;
    LinearLayer m_alongY;
};

} // namespace

RtmPoseShape RtmPoseShape::of(const Weights& weights, const PoseSpec& spec) {
    // These would change the result and leave no trace in the arrays.
    const Setting model = spec.network->settings["model"];
    requireUsual(model["backbone.activation_fn"], "SiLU");
    requireUsual(model["heads.bodypart.gau_cfg.act_fn"], "SiLU");
    if (const Setting rotary = model["heads.bodypart.gau_cfg.pos_enc"]; rotary.flag(false)) {
        rotary.refuse(
            Text::tr("is true, and Pugmark builds only the network without it. Run this model in DeepLabCut."));
    }
    const int width = extentOf(weights, "backbone.stem.2.conv.weight", 0);
    RtmPoseShape shape{width >= 2 ? width : 32, 1, spec.skeleton.size(), spec.framing.cropSize()};
    while (weights.contains("backbone.stage1.1.blocks." + std::to_string(shape.depth) + ".conv1.conv.weight")) {
        ++shape.depth;
    }
    return shape;
}

RtmPoseLayers makeRtmPoseLayers(Parameters& parameters, const RtmPoseShape& shape) {
    CspChain chain = cspNext(parameters, shape);
    AxisHead head(parameters, shape);
    parameters.checkAllUsed();
    return [chain = std::move(chain), head = std::move(head)](const Tensor& images) {
        Tensor features = images;
        for (const auto& layer : chain) {
            features = layer(features);
        }
        return head(features);
    };
}

void aimAxesAtCells(Weights& weights, cv::Size crop) {
    const cv::Size grid = crop / kRtmPoseStride;
    Array& embedding = weights.at("heads.bodypart.mlp.1.weight");
    const PlaceCoding coding{static_cast<int>(embedding.shape[0]), 0.4 * grid.width};
    std::vector<float> cells = placeCodes(grid, coding, std::sqrt(2 / static_cast<float>(grid.area())));
    embedding = toArray(at::from_blob(cells.data(), {grid.area(), coding.width}, at::kFloat).t());
    constexpr float kGain = 0.003F;
    weights.at("heads.bodypart.cls_x.weight").values = placeCodes({kBinsPerPixel * crop.width, 1}, coding, kGain);
    weights.at("heads.bodypart.cls_y.weight").values = placeCodes({1, kBinsPerPixel * crop.height}, coding, kGain);
}

} // namespace pugmark::nn
