#pragma once

#include "core/pose/geometry.h"

namespace pugmark {

/// How a network's map for one keypoint becomes a position and a confidence.
enum class PeakRule {
    /// DeepLabCut's: the centre of the highest cell, with its value as the confidence.
    Cell,
    /// The same, moved within the cell to the top of a parabola through its neighbours.
    Parabola,
    /// For maps of probabilities: the mean position near the highest cell, with the probability there as confidence.
    Mass,
};

/// `map` is row-major and `columns` wide; each cell is `stride` pixels wide. The confidence is above 0 and at most 1.
Keypoint findPeak(std::span<const float> map, int columns, float stride, PeakRule rule);

} // namespace pugmark
