#include "core/nn/regions.h"

#include <algorithm>
#include <array>
#include <numeric>

namespace pugmark::nn {
namespace {

constexpr int kCandidatesPerLevel = 1000;

/// Centred on the origin, with whole half-sides, ordered by aspect ratio and then by size.
std::vector<Box> anchorShapes(const std::vector<float>& sizes) {
    std::vector<Box> shapes;
    for (const float ratio : {0.5F, 1.0F, 2.0F}) {
        for (const float size : sizes) {
            const float tall = std::sqrt(ratio);
            shapes.push_back(
                Box::around(0, 0, 2 * std::nearbyint(size / tall / 2), 2 * std::nearbyint(size * tall / 2)));
        }
    }
    return shapes;
}

Box anchorAt(const ProposalLevel& level, const std::vector<Box>& shapes, int index) {
    const int cell = index / static_cast<int>(shapes.size());
    const int row = cell / level.grid.width;
    Box anchor = shapes[index % shapes.size()];
    anchor.x += static_cast<float>(cell % level.grid.width * level.stride.width);
    anchor.y += static_cast<float>(row * level.stride.height);
    return anchor;
}

std::vector<Detection> levelCandidates(const ProposalLevel& level, cv::Size image, float minScore) {
    const std::vector<Box> shapes = anchorShapes(level.anchorSizes);
    std::vector<int> order;
    for (int index = 0; index < std::ssize(level.logits); ++index) {
        if (!std::isnan(level.logits[index])) {
            order.push_back(index);
        }
    }
    const auto best = order.begin() + std::min<std::ptrdiff_t>(kCandidatesPerLevel, std::ssize(order));
    std::partial_sort(order.begin(), best, order.end(),
                      [&](int a, int b) { return std::pair(level.logits[a], b) > std::pair(level.logits[b], a); });
    order.erase(best, order.end());

    std::vector<Detection> candidates;
    for (const int index : order) {
        const Box box = applyDeltas(anchorAt(level, shapes, index), &level.deltas[std::size_t{4} * index], 1, 1, image);
        const float score = 1 / (1 + std::exp(-level.logits[index]));
        if (box.width >= 1e-3F && box.height >= 1e-3F && score >= minScore) {
            candidates.push_back({box, score});
        }
    }
    return candidates;
}

struct AxisTap {
    int cell = 0;
    float weight = 0;
};

/// Along one axis, the four cells that make up a bin: two samples, each between two cells.
std::array<AxisTap, 4> axisTaps(float start, float length, int bin, int cells) {
    std::array<AxisTap, 4> taps{};
    const float binLength = std::max(length, 1.0F) / kRegionSide;
    for (std::size_t sample = 0; sample < 2; ++sample) {
        const float position =
            start + binLength * (static_cast<float>(bin) + 0.25F + 0.5F * static_cast<float>(sample));
        if (position < -1 || position > static_cast<float>(cells)) {
            continue;
        }
        const float inside = std::clamp(position, 0.0F, static_cast<float>(cells - 1));
        const int low = static_cast<int>(inside);
        const float fraction = inside - static_cast<float>(low);
        taps[2 * sample] = {low, (1 - fraction) / 2};
        taps[2 * sample + 1] = {std::min(low + 1, cells - 1), fraction / 2};
    }
    return taps;
}

/// A region of 224 pixels belongs at stride 16; each doubling moves it up a level.
const SampledLevel& levelFor(const Box& region, std::span<const SampledLevel> levels) {
    const float ideal = std::floor(4 + std::log2(std::sqrt(region.area()) / 224) + 1e-6F);
    const int finest = levels.front().strideExponent;
    return levels[std::clamp(static_cast<int>(ideal), finest, levels.back().strideExponent) - finest];
}

} // namespace

std::vector<Box> anchorsOf(const ProposalLevel& level) {
    const std::vector<Box> shapes = anchorShapes(level.anchorSizes);
    std::vector<Box> anchors(shapes.size() * level.grid.area());
    for (int index = 0; index < std::ssize(anchors); ++index) {
        anchors[index] = anchorAt(level, shapes, index);
    }
    return anchors;
}

Box applyDeltas(const Box& box, const float* deltas, float shiftWeight, float sizeWeight, cv::Size image) {
    const float maxGrowth = std::log(1000.0F / 16);
    const Box moved = Box::around(box.centerX() + deltas[0] / shiftWeight * box.width,
                                  box.centerY() + deltas[1] / shiftWeight * box.height,
                                  box.width * std::exp(std::min(deltas[2] / sizeWeight, maxGrowth)),
                                  box.height * std::exp(std::min(deltas[3] / sizeWeight, maxGrowth)));
    const auto clip = [](float value, int end) { return std::clamp(value, 0.0F, static_cast<float>(end)); };
    const float left = clip(moved.x, image.width);
    const float top = clip(moved.y, image.height);
    return {left, top, clip(moved.right(), image.width) - left, clip(moved.bottom(), image.height) - top};
}

std::array<float, 4> deltasBetween(const Box& box, const Box& target, float shiftWeight, float sizeWeight) {
    return {shiftWeight * (target.centerX() - box.centerX()) / box.width,
            shiftWeight * (target.centerY() - box.centerY()) / box.height,
            sizeWeight * std::log(target.width / box.width), sizeWeight * std::log(target.height / box.height)};
}

std::vector<Box> selectProposals(std::span<const ProposalLevel> levels, cv::Size image, float minScore, int limit) {
    std::vector<Detection> kept;
    for (const ProposalLevel& level : levels) {
        const std::vector<Detection> candidates = levelCandidates(level, image, minScore);
        for (const int index : suppressOverlaps(candidates, 0.7F, limit)) {
            kept.push_back(candidates[index]);
        }
    }
    std::stable_sort(kept.begin(), kept.end(), [](const auto& a, const auto& b) { return a.score > b.score; });
    std::vector<Box> proposals(std::min<std::size_t>(kept.size(), limit));
    for (std::size_t index = 0; index < proposals.size(); ++index) {
        proposals[index] = kept[index].box;
    }
    return proposals;
}

RegionTaps regionTaps(std::span<const Box> regions, std::span<const SampledLevel> levels) {
    RegionTaps taps;
    for (const Box& region : regions) {
        const SampledLevel& level = levelFor(region, levels);
        const float scale = std::ldexp(1.0F, -level.strideExponent);
        for (int bin = 0; bin < kRegionSide * kRegionSide; ++bin) {
            const auto rows = axisTaps(region.y * scale, region.height * scale, bin / kRegionSide, level.grid.height);
            const auto columns = axisTaps(region.x * scale, region.width * scale, bin % kRegionSide, level.grid.width);
            for (const AxisTap& row : rows) {
                for (const AxisTap& column : columns) {
                    taps.rows.push_back(level.firstRow + std::int64_t{row.cell} * level.grid.width + column.cell);
                    taps.weights.push_back(row.weight * column.weight);
                }
            }
        }
    }
    return taps;
}

} // namespace pugmark::nn
