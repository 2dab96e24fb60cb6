#pragma once

#include <algorithm>
#include <limits>
#include <vector>

namespace pugmark {

/// NaN without any value.
inline float middleOf(std::vector<float> values) {
    if (values.empty()) {
        return std::numeric_limits<float>::quiet_NaN();
    }
    std::ranges::sort(values);
    return (values[(values.size() - 1) / 2] + values[values.size() / 2]) / 2;
}

} // namespace pugmark
