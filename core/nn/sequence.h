#pragma once

// The network that names behaviour from a window of features: 256 and 128 ReLU units, as in Sturman et al. 2020. It is
// small, and always runs on the CPU.

#include "core/checkpoint/weights.h"

#include <functional>
#include <optional>
#include <span>

namespace pugmark {

struct SequenceShape {
    int inputs = 0;
    int classes = 0;
};

struct SequenceBatch {
    std::vector<float> inputs; ///< A row of SequenceShape::inputs for each label.
    std::vector<std::int64_t> labels;
};

/// Trains with dropout and AdamW, from `seed`. `fill` is asked for each step's batch; if it returns false, so ends
/// the training, with no result. The arrays' names start with "mlp.".
std::optional<Weights> trainSequenceNetwork(SequenceShape shape, int steps, std::uint64_t seed,
                                            const std::function<bool(int step, SequenceBatch&)>& fill);

/// From rows of inputs to rows of probabilities.
using SequenceNetwork = std::function<std::vector<float>(std::span<const float>)>;

/// Other arrays in `weights` are passed over. Throws Error if its own are missing, misshapen or not finite.
SequenceNetwork loadSequenceNetwork(const Weights& weights, SequenceShape shape);

} // namespace pugmark
