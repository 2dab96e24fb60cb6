#pragma once

#include "core/checkpoint/weights.h"
#include "core/nn/torch.h"

namespace pugmark::nn {

struct OptimiserSettings {
    double weightDecay = 0.01; ///< Of matrices and convolution weights; biases and norms do not decay.
    double squareDecay = 0.999;
    double maxGradientNorm = 0; ///< 0: gradients are not clipped.
};

/// AdamW, fused into one pass over the weights.
class Optimiser {
public:
    /// Of `variables`, it moves those that require a gradient.
    Optimiser(const std::map<std::string, Tensor>& variables, const OptimiserSettings& settings);

    /// Finds the gradients of `loss` and takes one step. A variable that the loss does not depend on stays as it is.
    void minimise(const Tensor& loss, float learningRate);

    Weights state() const;
    /// Throws an Error that names `path` if the state is not of these variables.
    void restore(const Weights& state, const QString& path);

private:
    struct Slot {
        std::string name;
        Tensor variable, mean, square;
    };

    OptimiserSettings m_settings;
    std::vector<Slot> m_slots;
    Tensor m_steps;
};

} // namespace pugmark::nn
