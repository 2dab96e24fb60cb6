#include "core/ethogram/standardiser.h"

#include <algorithm>
#include <cmath>

namespace pugmark {

Standardiser Standardiser::of(const std::vector<std::span<const float>>& rows, int width) {
    std::vector<double> counts(width);
    std::vector<double> sums(width);
    std::vector<double> squares(width);
    for (const std::span<const float> row : rows) {
        for (int column = 0; column < width; ++column) {
            if (const double value = row[column]; std::isfinite(value)) {
                ++counts[column];
                sums[column] += value;
                squares[column] += value * value;
            }
        }
    }
    Standardiser result;
    for (int column = 0; column < width; ++column) {
        const double count = std::max(counts[column], 1.0);
        const double mean = sums[column] / count;
        const double deviation = std::sqrt(std::max(squares[column] / count - mean * mean, 0.0));
        result.means.push_back(static_cast<float>(mean));
        result.scales.push_back(deviation > 1e-5 * (1 + std::abs(mean)) ? static_cast<float>(1 / deviation) : 0);
    }
    return result;
}

void Standardiser::apply(std::span<const float> row, float* standardised) const {
    for (std::size_t column = 0; column < row.size(); ++column) {
        const float value = (row[column] - means[column]) * scales[column];
        standardised[column] = std::isnan(value) ? 0 : std::clamp(value, -5.0F, 5.0F);
    }
}

} // namespace pugmark
