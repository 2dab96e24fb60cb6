#pragma once

// CEBRA's offset-10 network and its InfoNCE loss (Schneider, Lee and Mathis 2023), with cosine similarity at
// temperature 1. It always runs on the CPU. Its arrays are named as in the cebra package, after "embedding.".

#include "core/checkpoint/weights.h"

#include <functional>
#include <optional>
#include <span>

namespace pugmark {

inline constexpr int kEmbeddingSize = 32;
/// A frame's embedding is made from so many frames, of which kEmbeddingFramesBefore come before it.
inline constexpr int kEmbeddingFrames = 10;
inline constexpr int kEmbeddingFramesBefore = 5;

/// Equally many references, positives and negatives, in that order: each kEmbeddingFrames rows of features.
using ContrastBatch = std::vector<float>;

/// Trains with Adam, from `seed`. `fill` is asked for each step's batch; if it returns false, so ends the training,
/// with no result.
std::optional<Weights> trainEmbeddingNetwork(int features, int steps, double learningRate, std::uint64_t seed,
                                             const std::function<bool(int step, ContrastBatch&)>& fill);

struct EmbeddingNetwork {
    /// From consecutive rows of features to rows of unit length, kEmbeddingFrames - 1 fewer.
    std::function<std::vector<float>(std::span<const float>)> embed;
    /// What training minimises.
    std::function<double(const ContrastBatch&)> loss;
};

/// Other arrays in `weights` are passed over. Throws Error if its own are missing, misshapen or not finite.
EmbeddingNetwork loadEmbeddingNetwork(const Weights& weights, int features);

} // namespace pugmark
