#include "core/nn/heatmaps.h"

#include <algorithm>

namespace pugmark {
namespace {

/// A confidence of exactly 0 is kept for bridged points.
constexpr float kLeastConfidence = 1e-6F;

/// What the nine cells round the peak hold of a target that is learnt perfectly.
constexpr float kPerfectMass = 0.9F;

float parabolaTop(float before, float peak, float after) {
    const float curvature = before - 2 * peak + after;
    return curvature < 0 ? (before - after) / (2 * curvature) : 0.0F;
}

} // namespace

Keypoint findPeak(std::span<const float> map, int columns, float stride, PeakRule rule) {
    const int rows = static_cast<int>(map.size()) / columns;
    const auto index = static_cast<int>(std::max_element(map.begin(), map.end()) - map.begin());
    const int row = index / columns;
    const int column = index % columns;
    float confidence = map[index];
    float shiftX = 0;
    float shiftY = 0;
    if (rule == PeakRule::Parabola) {
        if (column > 0 && column + 1 < columns) {
            shiftX = parabolaTop(map[index - 1], confidence, map[index + 1]);
        }
        if (row > 0 && row + 1 < rows) {
            shiftY = parabolaTop(map[index - columns], confidence, map[index + columns]);
        }
    } else if (rule == PeakRule::Mass) {
        float total = std::numeric_limits<float>::min();
        confidence = 0;
        for (int y = std::max(row - 2, 0); y <= std::min(row + 2, rows - 1); ++y) {
            for (int x = std::max(column - 2, 0); x <= std::min(column + 2, columns - 1); ++x) {
                const float mass = map[y * columns + x];
                total += mass;
                shiftX += mass * static_cast<float>(x - column);
                shiftY += mass * static_cast<float>(y - row);
                confidence += std::abs(x - column) <= 1 && std::abs(y - row) <= 1 ? mass / kPerfectMass : 0;
            }
        }
        shiftX /= total;
        shiftY /= total;
    }
    if (!std::isfinite(confidence + shiftX + shiftY)) { // Half precision can overflow.
        confidence = shiftX = shiftY = 0;
    }
    return {(static_cast<float>(column) + 0.5F + shiftX) * stride, (static_cast<float>(row) + 0.5F + shiftY) * stride,
            std::clamp(confidence, kLeastConfidence, 1.0F)};
}

} // namespace pugmark
