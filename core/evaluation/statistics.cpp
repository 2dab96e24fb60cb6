#include "core/evaluation/statistics.h"

#include "core/pose/geometry.h"

#include <algorithm>
#include <numeric>

namespace pugmark {

ErrorStatistics ErrorStatistics::of(std::vector<double> distances) {
    if (distances.empty()) {
        return {0, kMissing, kMissing, kMissing};
    }
    std::ranges::sort(distances);
    const std::size_t count = distances.size();
    const auto share = 1 / static_cast<double>(count);
    return {static_cast<int>(count), std::accumulate(distances.begin(), distances.end(), 0.0) * share,
            (distances[(count - 1) / 2] + distances[count / 2]) / 2,
            std::sqrt(std::inner_product(distances.begin(), distances.end(), distances.begin(), 0.0) * share)};
}

double Tally::share() const {
    return total > 0 ? static_cast<double>(passed) / total : double{kMissing};
}

} // namespace pugmark
