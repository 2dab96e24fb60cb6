#include "core/nn/top_down/token_layers.h"

#include "core/base/error.h"
#include "core/nn/backbones.h"
#include "core/nn/top_down/arrays.h"

#include <ATen/ops/gelu.h>
#include <ATen/ops/layer_norm.h>
#include <ATen/ops/scaled_dot_product_attention.h>

namespace pugmark::nn {
namespace {

constexpr int kTokenStages = 3; ///< The head reads the keypoints' tokens after each.
constexpr double kMostTokenPeriods = 3.2;
constexpr const char* kPlaceCodes = "neck.pos_embedding";
constexpr const char* kTokenHeadName = "heads.bodypart.mlp_head.";

struct TokenShape {
    explicit TokenShape(const PoseSpec& spec) : map(spec.framing.cropSize() / kTokenMapStride) {
        const Setting neck = spec.network->settings["model.neck"];
        const Setting head = spec.network->settings["model.heads.bodypart"];
        requireUsual(neck["pos_embedding_type"], "sine-full");
        requireUsual(head["head_stride"], "1");
        width = neck["dim"].integer(4, 4096);
        heads = neck["heads"].integer(1, width);
        if (width % heads != 0) {
            neck["heads"].refuse(
                Text::tr("does not divide model.neck.dim. Use the file that the model was trained with."));
        }
        depth = neck["depth"].integer(1, 64);
        hidden = neck["mlp_dim"].integer(1, 1 << 16, 3);
        const std::vector<int> sides = neck["patch_size"].integers(1, 64);
        if (sides.size() != 2 || map.height % sides[0] != 0 || map.width % sides[1] != 0) {
            neck["patch_size"].refuse(
                Text::tr("is not two numbers that divide a quarter of the crop's height and width. "
                         "Use the file that the model was trained with."));
        }
        patch = {sides[1], sides[0]};
        grid = {map.width / patch.width, map.height / patch.height};
        const int middle = head["hidden_heatmap_dim"].integer(1, 1 << 16, 1);
        headHidden = head["apply_multi"].flag(false) && middle >= 2 * kTokenStages * width ? middle : 0;
    }

    cv::Size map;   ///< Of the features, and of the heatmaps.
    cv::Size patch; ///< The cells of the features that make a token.
    cv::Size grid;  ///< Of patches.
    int width = 0;  ///< Of a token.
    int heads = 0;
    int depth = 0;      ///< Blocks in a stage.
    int hidden = 0;     ///< Within a block.
    int headHidden = 0; ///< 0: the head is a single layer.
};

/// A layer norm, then a fully connected layer.
class NormedLinear {
public:
    NormedLinear(Parameters& parameters, const std::string& norm, const std::string& linear,
                 const LinearLayer::Shape& shape)
        : m_scale(denseArray(parameters, norm + ".weight", {shape.in}, {1, 0})),
          m_shift(denseArray(parameters, norm + ".bias", {shape.in}, {})), m_linear(parameters, linear, shape) {}

    Tensor operator()(const Tensor& tokens) const {
        return m_linear(at::layer_norm(tokens, m_scale.sizes(), m_scale, m_shift));
    }

private:
    Tensor m_scale;
    Tensor m_shift;
    LinearLayer m_linear;
};

class EncoderBlock {
public:
    EncoderBlock(Parameters& parameters, const std::string& name, const TokenShape& shape)
        : m_project(parameters, name + ".0.fn.norm", name + ".0.fn.fn.to_qkv", {shape.width, 3 * shape.width, false}),
          m_merge(parameters, name + ".0.fn.fn.to_out.0", {shape.width, shape.width, true, 0.02F}),
          m_widen(parameters, name + ".1.fn.norm", name + ".1.fn.fn.net.0", {shape.width, shape.hidden}),
          m_narrow(parameters, name + ".1.fn.fn.net.3", {shape.hidden, shape.width, true, 0.1F}), m_heads(shape.heads) {
    }

    /// Only the first `wanted` tokens are computed.
    Tensor operator()(const Tensor& tokens, std::int64_t wanted) const {
        const std::vector<Tensor> parts =
            m_project(tokens).unflatten(2, {3, m_heads, -1}).permute({2, 0, 3, 1, 4}).unbind(0);
        const Tensor read = at::scaled_dot_product_attention(parts[0].slice(2, 0, wanted), parts[1], parts[2]);
        const Tensor mixed = m_merge(read.transpose(1, 2).flatten(2)).add_(tokens.slice(1, 0, wanted));
        return m_narrow(at::gelu(m_widen(mixed))).add_(mixed);
    }

private:
    NormedLinear m_project; ///< To queries, keys and values.
    LinearLayer m_merge;
    NormedLinear m_widen;
    LinearLayer m_narrow;
    int m_heads;
};

class TokenPose {
public:
    TokenPose(Parameters& parameters, const PoseSpec& spec)
        : m_shape(spec), m_backbone(makeBackbone(parameters, spec.network->backbone)),
          m_embed(parameters, "neck.patch_to_embedding",
                  {m_backbone.channels * m_shape.patch.area(), m_shape.width, true, 0.5F}),
          m_keypoints(denseArray(parameters, kKeypointTokens, {1, spec.skeleton.size(), m_shape.width}, {0, 0.3F})) {
        const std::vector<std::int64_t> codes{1, m_shape.grid.area(), m_shape.width};
        const Tensor places = parameters.learns(kPlaceCodes) ? parameters.variable(kPlaceCodes, codes, {}, false)
                                                             : denseArray(parameters, kPlaceCodes, codes, {});
        m_places = at::constant_pad_nd(places, {0, 0, spec.skeleton.size(), 0});
        for (int index = 0; index < kTokenStages * m_shape.depth; ++index) {
            m_blocks.emplace_back(parameters,
                                  "neck.transformer" + std::to_string(index / m_shape.depth + 1) + ".layers." +
                                      std::to_string(index % m_shape.depth),
                                  m_shape);
        }
        const auto addToHead = [&](int in, int out) {
            const std::size_t first = 2 * m_head.size();
            m_head.emplace_back(parameters, kTokenHeadName + std::to_string(first),
                                kTokenHeadName + std::to_string(first + 1), LinearLayer::Shape{in, out, true, 0.1F});
        };
        if (m_shape.headHidden > 0) {
            addToHead(kTokenStages * m_shape.width, m_shape.headHidden);
        }
        addToHead(m_head.empty() ? kTokenStages * m_shape.width : m_shape.headHidden, m_shape.map.area());
    }

    Tensor operator()(const Tensor& images) const {
        const std::int64_t count = images.size(0);
        const std::int64_t keypoints = m_keypoints.size(1);
        const Tensor patches = m_backbone.run(images)
                                   .permute({0, 2, 3, 1})
                                   .reshape({count, m_shape.grid.height, m_shape.patch.height, m_shape.grid.width, -1})
                                   .transpose(2, 3)
                                   .reshape({count, m_shape.grid.area(), -1});
        Tensor tokens = at::cat({m_keypoints.expand({count, -1, -1}), m_embed(patches.to(at::kFloat))}, 1);
        std::vector<Tensor> readings;
        for (int index = 0; index < std::ssize(m_blocks); ++index) {
            // The patches are told their places at the start, and again within each later stage.
            if (index == 0 || (index > m_shape.depth && index % m_shape.depth > 0)) {
                tokens = tokens.add(m_places);
            }
            tokens = m_blocks[index](tokens, index + 1 < std::ssize(m_blocks) ? tokens.size(1) : keypoints);
            if ((index + 1) % m_shape.depth == 0) {
                readings.push_back(tokens.slice(1, 0, keypoints));
            }
        }
        Tensor maps = at::cat(readings, 2);
        for (const NormedLinear& layer : m_head) {
            maps = layer(maps);
        }
        return maps.unflatten(2, {m_shape.map.height, m_shape.map.width});
    }

private:
    TokenShape m_shape;
    Backbone m_backbone;
    LinearLayer m_embed;
    Tensor m_keypoints;
    Tensor m_places; ///< For every token; 0 for those of the keypoints.
    std::vector<EncoderBlock> m_blocks;
    std::vector<NormedLinear> m_head;
};

} // namespace

TokenPoseLayers makeTokenPoseLayers(Parameters& parameters, const PoseSpec& spec) {
    TokenPoseLayers layers = TokenPose(parameters, spec);
    parameters.checkAllUsed();
    return layers;
}

void aimTokensAtPlaces(Weights& weights, const PoseSpec& spec) {
    const TokenShape shape(spec);
    PUGMARK_CHECK(shape.headHidden == 0);
    const std::size_t width = shape.width;
    weights.at(kPlaceCodes).values = placeCodes(shape.grid, {shape.width, kMostTokenPeriods}, 1);
    weights.at(kTokenHeadName + std::string("1.weight")).values =
        placeCodes(shape.map, {shape.width, kMostTokenPeriods, kTokenStages}, 0.03F);
    std::ranges::fill(weights.at(kTokenHeadName + std::string("1.bias")).values, -4.0F);
    // Attention hands on a little of what it reads, unchanged.
    for (auto& [name, array] : weights) {
        const bool values = name.ends_with(".to_qkv.weight");
        if (values || name.ends_with(".to_out.0.weight")) {
            const std::span<float> square = std::span(array.values).last(width * width);
            std::ranges::fill(square, 0.0F);
            for (std::size_t index = 0; index < width; ++index) {
                square[index * (width + 1)] = values ? 1 : 0.15F;
            }
        }
    }
}

} // namespace pugmark::nn
