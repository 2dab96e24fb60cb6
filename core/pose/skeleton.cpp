#include "core/pose/skeleton.h"

#include <numeric>

namespace pugmark {

std::vector<int> Skeleton::mirrorOrder() const {
    std::vector<int> order(size());
    std::iota(order.begin(), order.end(), 0);
    for (const auto& [left, right] : mirrorPairs) {
        std::swap(order[left], order[right]);
    }
    return order;
}

} // namespace pugmark
