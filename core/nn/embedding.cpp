#include "core/nn/embedding.h"

#include "core/nn/optimiser.h"
#include "core/nn/sequence_layers.h"

#include <ATen/ops/conv1d.h>
#include <ATen/ops/gelu.h>

namespace pugmark {
namespace {

using nn::Tensor;

class OffsetTen {
public:
    OffsetTen(nn::Parameters& parameters, int features) : m_features(features) {
        constexpr int kUnits = 32;
        m_layers.push_back({parameters, "embedding.net.0", {kUnits, features, 2}});
        for (const std::string block : {"2", "3", "4"}) {
            m_layers.push_back({parameters, "embedding.net." + block + ".module.0", {kUnits, kUnits, 3}});
        }
        m_layers.push_back({parameters, "embedding.net.5", {kEmbeddingSize, kUnits, 3}});
    }

    /// From (sequences, frames, features) to (sequences, frames - 9, kEmbeddingSize).
    Tensor embed(const Tensor& sequences) const {
        const auto convolve = [&](std::size_t layer, const Tensor& input) {
            return at::conv1d(input, m_layers[layer].weight, m_layers[layer].bias, at::IntArrayRef{1},
                              at::IntArrayRef{0});
        };
        Tensor units = at::gelu(convolve(0, sequences.transpose(1, 2)));
        for (std::size_t layer = 1; layer + 1 < m_layers.size(); ++layer) {
            units = units.slice(2, 1, -1).add(at::gelu(convolve(layer, units)));
        }
        const Tensor raw = convolve(m_layers.size() - 1, units).transpose(1, 2);
        return raw.div(raw.square().sum(2, true).clamp_min(1e-20).sqrt());
    }

    Tensor loss(const ContrastBatch& batch) const {
        const Tensor all =
            embed(nn::viewOfValues(batch, {-1, kEmbeddingFrames, m_features})).reshape({3, -1, kEmbeddingSize});
        const Tensor alike = all[0].mul(all[1]).sum(1);
        return all[0].mm(all[2].t()).logsumexp(1).sub(alike).mean();
    }

private:
    int m_features;
    std::vector<nn::BiasedLayer> m_layers;
};

} // namespace

std::optional<Weights> trainEmbeddingNetwork(int features, int steps, double learningRate, std::uint64_t seed,
                                             const std::function<bool(int step, ContrastBatch&)>& fill) {
    nn::Parameters parameters = nn::freshParameters(seed);
    const OffsetTen network(parameters, features);
    nn::Optimiser optimiser(parameters.variables(), {.weightDecay = 0});
    ContrastBatch batch;
    for (int step = 0; step < steps; ++step) {
        if (!fill(step, batch)) {
            return std::nullopt;
        }
        optimiser.minimise(network.loss(batch), static_cast<float>(learningRate));
    }
    return parameters.store();
}

EmbeddingNetwork loadEmbeddingNetwork(const Weights& weights, int features) {
    nn::Parameters parameters(weights, {}, "CEBRA", {});
    const OffsetTen network(parameters, features);
    return {[network, features](std::span<const float> rows) {
                return nn::toArray(network.embed(nn::viewOfValues(rows, {1, -1, features}))).values;
            },
            [network](const ContrastBatch& batch) { return network.loss(batch).item<double>(); }};
}

} // namespace pugmark
