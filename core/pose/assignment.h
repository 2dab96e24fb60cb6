#pragma once

#include <vector>

namespace pugmark {

/// The cheapest one-to-one pairing (Hungarian method) for a rectangular matrix `cost[row][column]`. Returns each
/// row's column, or -1. A pair that costs more than `maxCost`, or NaN, is never made.
std::vector<int> assign(const std::vector<std::vector<double>>& cost, double maxCost);

} // namespace pugmark
