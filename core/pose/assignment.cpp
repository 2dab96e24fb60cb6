#include "core/pose/assignment.h"

#include <algorithm>
#include <limits>

namespace pugmark {

std::vector<int> assign(const std::vector<std::vector<double>>& cost, double maxCost) {
    const int rows = static_cast<int>(cost.size());
    const int realColumns = rows == 0 ? 0 : static_cast<int>(cost.front().size());
    // Each row may instead take a spare column at `maxCost`, which stands for staying unpaired.
    const int columns = realColumns + rows;
    const auto allowed = [&](int row, int column) { return column < realColumns && cost[row][column] <= maxCost; };
    const auto price = [&](int row, int column) {
        if (allowed(row, column)) {
            return cost[row][column];
        }
        return column < realColumns ? maxCost + 1 : maxCost;
    };

    std::vector<double> rowPotential(rows);
    std::vector<double> columnPotential(columns);
    std::vector<int> owner(columns, -1);
    for (int start = 0; start < rows; ++start) {
        // Dijkstra over reduced costs, from the new row to the nearest free column.
        std::vector<double> distance(columns, std::numeric_limits<double>::infinity());
        std::vector<int> cameFrom(columns, -1);
        std::vector<bool> settled(columns, false);
        int last = -1;
        do {
            const int row = last < 0 ? start : owner[last];
            const double travelled = last < 0 ? 0 : distance[last];
            int nearest = -1;
            for (int column = 0; column < columns; ++column) {
                if (settled[column]) {
                    continue;
                }
                const double through = travelled + price(row, column) - rowPotential[row] - columnPotential[column];
                if (through < distance[column]) {
                    distance[column] = through;
                    cameFrom[column] = last;
                }
                if (nearest < 0 || distance[column] < distance[nearest]) {
                    nearest = column;
                }
            }
            settled[nearest] = true;
            last = nearest;
        } while (owner[last] >= 0);

        rowPotential[start] += distance[last];
        for (int column = 0; column < columns; ++column) {
            if (settled[column] && column != last) {
                rowPotential[owner[column]] += distance[last] - distance[column];
                columnPotential[column] -= distance[last] - distance[column];
            }
        }
        for (int column = last; column >= 0; column = cameFrom[column]) {
            owner[column] = cameFrom[column] < 0 ? start : owner[cameFrom[column]];
        }
    }

    std::vector<int> paired(rows, -1);
    for (int column = 0; column < realColumns; ++column) {
        if (owner[column] >= 0 && allowed(owner[column], column)) {
            paired[owner[column]] = column;
        }
    }
    return paired;
}

} // namespace pugmark
