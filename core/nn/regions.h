#pragma once

// The geometry of a two-stage detector, on plain arrays: anchors, proposals and the sampling of regions.

#include "core/pose/geometry.h"

#include <opencv2/core/types.hpp>

#include <array>
#include <cstdint>

namespace pugmark::nn {

/// What the proposal head says about one level of the pyramid.
struct ProposalLevel {
    cv::Size grid;
    cv::Size stride;
    std::vector<float> anchorSizes; ///< Each comes in three aspect ratios.
    std::span<const float> logits;  ///< [row][column][anchor]
    std::span<const float> deltas;  ///< [row][column][anchor][4]
};

/// The anchors of a level, in the order of its logits.
std::vector<Box> anchorsOf(const ProposalLevel& level);

/// `box` moved and scaled by four deltas, and clipped to `image`. Shifts are divided by `shiftWeight`, and the
/// logarithms of the sizes by `sizeWeight`.
Box applyDeltas(const Box& box, const float* deltas, float shiftWeight, float sizeWeight, cv::Size image);

/// The deltas with which applyDeltas() turns `box` into `target`.
std::array<float, 4> deltasBetween(const Box& box, const Box& target, float shiftWeight, float sizeWeight);

/// The best `limit` proposals of all levels, thinned within each level.
std::vector<Box> selectProposals(std::span<const ProposalLevel> levels, cv::Size image, float minScore, int limit);

inline constexpr int kRegionSide = 7;
inline constexpr int kTapsPerBin = 16;

/// A map of the pyramid, as a run of rows in one table of all cells.
struct SampledLevel {
    cv::Size grid;
    int strideExponent = 0;
    std::int64_t firstRow = 0;
};

/// RoIAlign as weighted sums: each of a region's 7x7 bins is the sum of kTapsPerBin rows of the table.
struct RegionTaps {
    std::vector<std::int64_t> rows;
    std::vector<float> weights;
};

/// Each region is read from the level that suits its size, at two by two bilinear samples a bin.
RegionTaps regionTaps(std::span<const Box> regions, std::span<const SampledLevel> levels);

} // namespace pugmark::nn
