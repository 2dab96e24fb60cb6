#pragma once

#include "core/ethogram/feature_table.h"

namespace pugmark {

/// Brings each column to mean 0 and deviation 1.
struct Standardiser {
    std::vector<float> means;
    std::vector<float> scales; ///< 1 over the deviation; 0 for a column that never varied, which then reads 0.

    /// Passes over NaN.
    static Standardiser of(const std::vector<std::span<const float>>& rows, int width);
    /// NaN becomes 0, and outliers are held at 5 deviations.
    void apply(std::span<const float> row, float* standardised) const;
};

} // namespace pugmark
