#include "core/nn/optimiser.h"

#include "core/base/error.h"
#include "core/nn/parameters.h"

namespace pugmark::nn {

Optimiser::Optimiser(const std::map<std::string, Tensor>& variables, const OptimiserSettings& settings)
    : m_settings(settings) {
    for (const auto& [name, variable] : variables) {
        if (variable.requires_grad()) {
            m_slots.push_back({name, variable, at::zeros_like(variable), at::zeros_like(variable)});
        }
    }
    PUGMARK_CHECK(!m_slots.empty());
    m_steps = at::zeros({}, m_slots.front().variable.options());
}

void Optimiser::minimise(const Tensor& loss, float learningRate) {
    for (const Slot& slot : m_slots) {
        slot.variable.mutable_grad().reset();
    }
    loss.backward();

    const c10::NoGradGuard noGradients;
    std::optional<Tensor> excess;
    if (m_settings.maxGradientNorm > 0) {
        const Tensor squares = at::zeros_like(m_steps);
        for (const Slot& slot : m_slots) {
            if (slot.variable.grad().defined()) {
                squares.add_(slot.variable.grad().norm().square());
            }
        }
        excess = squares.sqrt().div(m_settings.maxGradientNorm).clamp_min(1);
    }
    m_steps.add_(1);
    for (const bool decays : {false, true}) {
        std::vector<Tensor> variables;
        std::vector<Tensor> gradients;
        std::vector<Tensor> means;
        std::vector<Tensor> squares;
        for (const Slot& slot : m_slots) {
            if (slot.variable.grad().defined() && (slot.variable.dim() > 1) == decays) {
                variables.push_back(slot.variable);
                gradients.push_back(slot.variable.grad());
                means.push_back(slot.mean);
                squares.push_back(slot.square);
            }
        }
        if (!variables.empty()) {
            at::_fused_adamw_(variables, gradients, means, squares, {}, std::vector(variables.size(), m_steps),
                              learningRate, 0.9, m_settings.squareDecay, decays ? m_settings.weightDecay : 0, 1e-8,
                              false, false, excess);
        }
    }
}

Weights Optimiser::state() const {
    Weights state{{"steps", toArray(m_steps)}};
    for (const Slot& slot : m_slots) {
        state["mean." + slot.name] = toArray(slot.mean);
        state["square." + slot.name] = toArray(slot.square);
    }
    return state;
}

void Optimiser::restore(const Weights& state, const QString& path) {
    const c10::NoGradGuard noGradients;
    Parameters stored(state, path, "the optimiser's state", {});
    m_steps.copy_(stored.take("steps", {}));
    for (const Slot& slot : m_slots) {
        slot.mean.copy_(stored.take("mean." + slot.name, slot.mean.sizes()));
        slot.square.copy_(stored.take("square." + slot.name, slot.square.sizes()));
    }
}

} // namespace pugmark::nn
