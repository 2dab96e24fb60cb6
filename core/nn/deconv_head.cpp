#include "core/nn/deconv_head.h"

#include <ATen/ops/conv_transpose2d.h>

namespace pugmark::nn {
namespace {

/// Of the weights of a new layer, whose maps thus start out nearly empty.
constexpr float kNewHeadDeviation = 0.001F;

std::string deconvLayerName(const std::string& head, std::size_t index) {
    return head + ".deconv_layers." + std::to_string(index);
}

/// A convolution without padding.
std::function<Tensor(const Tensor&)> makeHeadLayer(Parameters& parameters, const std::string& name,
                                                   const ConvShape& shape, bool transposed) {
    const std::vector<std::int64_t> size{transposed ? shape.in : shape.out, transposed ? shape.out : shape.in,
                                         shape.kernel, shape.kernel};
    const bool learns = parameters.learns(name + ".weight");
    Tensor weight = learns ? parameters.variable(name + ".weight", size, {0, kNewHeadDeviation})
                           : parameters.take(name + ".weight", size);
    Tensor bias =
        learns ? parameters.variable(name + ".bias", {shape.out}, {}) : parameters.take(name + ".bias", {shape.out});
    const bool pointwise = shape.kernel == 1 && shape.stride == 1;
    if (!learns) {
        Placement placement = parameters.placement();
        placement.type = at::kFloat;
        if (pointwise) {
            return Conv(transposed ? weight.transpose(0, 1) : weight, bias, shape, placement);
        }
        weight = weight.to(placement.device, placement.type, false, true, at::MemoryFormat::ChannelsLast);
        bias = bias.to(placement.device, placement.type, false, true);
    }
    return [=](const Tensor& input) {
        if (transposed && !pointwise) {
            return at::conv_transpose2d(input, weight, bias, {shape.stride, shape.stride});
        }
        return at::conv2d(input, transposed ? weight.transpose(0, 1) : weight, bias);
    };
}

} // namespace

DeconvHead::DeconvHead(Parameters& parameters, const std::string& name, const DeconvConfig& config, int inputs,
                       int outputs) {
    for (std::size_t index = 0; index < config.layers.size(); ++index) {
        const DeconvConfig::Layer& layer = config.layers[index];
        const bool last = index + 1 == config.layers.size();
        const int channels = last && config.finalKernel == 0 ? outputs : layer.channels;
        // Each ReLU takes a number too.
        m_layers.push_back(makeHeadLayer(parameters, deconvLayerName(name, 2 * index),
                                         {inputs, channels, layer.kernel, layer.stride}, true));
        if (!last) {
            m_layers.emplace_back([](const Tensor& maps) { return maps.relu(); });
        }
        inputs = channels;
    }
    if (config.finalKernel > 0) {
        m_layers.push_back(
            makeHeadLayer(parameters, name + ".final_conv", {inputs, outputs, config.finalKernel}, false));
    }
}

Tensor DeconvHead::operator()(const Tensor& features) const {
    Tensor maps = features.to(at::kFloat);
    for (const auto& layer : m_layers) {
        maps = layer(maps);
    }
    return maps;
}

DeconvHead::LastLayer DeconvHead::lastLayer(const std::string& name, const DeconvConfig& config) {
    if (config.finalKernel > 0) {
        return {name + ".final_conv", 0};
    }
    return {deconvLayerName(name, 2 * (config.layers.size() - 1)), 1};
}

} // namespace pugmark::nn
