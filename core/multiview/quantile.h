#pragma once

#include <algorithm>
#include <limits>
#include <vector>

namespace pugmark {

/// The value that `share` of the others lie below, rounding down: 0.5 gives the lower median. NaN for no values.
template <typename Number>
Number lowerQuantile(std::vector<Number> values, double share = 0.5) {
    if (values.empty()) {
        return std::numeric_limits<Number>::quiet_NaN();
    }
    const auto place = values.begin() + static_cast<std::ptrdiff_t>(share * static_cast<double>(values.size() - 1));
    std::nth_element(values.begin(), place, values.end());
    return *place;
}

} // namespace pugmark
