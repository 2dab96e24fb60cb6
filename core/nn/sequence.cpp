#include "core/nn/sequence.h"

#include "core/nn/optimiser.h"
#include "core/nn/sequence_layers.h"

#include <cstring>

namespace pugmark {
namespace {

using nn::Tensor;

class Perceptron {
public:
    Perceptron(nn::Parameters& parameters, SequenceShape shape)
        : m_first(parameters, "mlp.0", {256, shape.inputs}), m_second(parameters, "mlp.1", {128, 256}),
          m_last(parameters, "mlp.2", {shape.classes, 128}) {}

    /// Units drop out if there is a `random`.
    Tensor logits(const Tensor& inputs, std::mt19937_64* random) const {
        const Tensor first = dropOut(at::linear(inputs, m_first.weight, m_first.bias).relu(), 0.4, random);
        const Tensor second = dropOut(at::linear(first, m_second.weight, m_second.bias).relu(), 0.3, random);
        return at::linear(second, m_last.weight, m_last.bias);
    }

private:
    /// LibTorch's own dropout draws on one generator for the whole program, so that other jobs would change the result.
    static Tensor dropOut(const Tensor& units, double share, std::mt19937_64* random) {
        if (random == nullptr) {
            return units;
        }
        std::vector<std::uint64_t> bytes((units.numel() + 7) / 8);
        std::ranges::generate(bytes, std::ref(*random));
        const Tensor kept = at::from_blob(bytes.data(), units.sizes(), at::kByte).to(at::kFloat).ge_(share * 256);
        return units.mul(kept.div_(1 - share));
    }

    nn::BiasedLayer m_first;
    nn::BiasedLayer m_second;
    nn::BiasedLayer m_last;
};

} // namespace

std::optional<Weights> trainSequenceNetwork(SequenceShape shape, int steps, std::uint64_t seed,
                                            const std::function<bool(int step, SequenceBatch&)>& fill) {
    constexpr float kLearningRate = 1e-3F;
    nn::Parameters parameters = nn::freshParameters(seed);
    const Perceptron network(parameters, shape);
    nn::Optimiser optimiser(parameters.variables(), {.weightDecay = 0.1});
    std::mt19937_64 random(seed);
    SequenceBatch batch;
    for (int step = 0; step < steps; ++step) {
        if (!fill(step, batch)) {
            return std::nullopt;
        }
        const Tensor labels = at::from_blob(batch.labels.data(), {std::ssize(batch.labels), 1}, at::kLong);
        const Tensor logits = network.logits(nn::viewOfValues(batch.inputs, {-1, shape.inputs}), &random);
        optimiser.minimise(logits.log_softmax(1).gather(1, labels).mean().neg(),
                           kLearningRate * nn::cosineFade(step, steps));
    }
    return parameters.store();
}

SequenceNetwork loadSequenceNetwork(const Weights& weights, SequenceShape shape) {
    nn::Parameters parameters(weights, {}, "MLP", {});
    return [network = Perceptron(parameters, shape), shape](std::span<const float> inputs) {
        return nn::toArray(network.logits(nn::viewOfValues(inputs, {-1, shape.inputs}), nullptr).softmax(1)).values;
    };
}

} // namespace pugmark
