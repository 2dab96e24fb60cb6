#pragma once

#include <span>

namespace pugmark::kernels {

/// Group normalisation with the sum and the ReLU that follow it, in two passes over the maps where LibTorch takes four.
struct GroupNormJob {
    float* maps = nullptr;         ///< Images × pixels × channels, changed in place.
    const float* addend = nullptr; ///< Of the same size, or null.
    int images = 1;
    int pixels = 1;
    int groups = 1;               ///< Divides the number of channels.
    std::span<const float> scale; ///< For each channel.
    std::span<const float> shift;
    double epsilon = 1e-5;
    bool relu = false;
    int threads = 1; ///< The result does not depend on it.
};

void normaliseGroups(const GroupNormJob& job);

} // namespace pugmark::kernels
