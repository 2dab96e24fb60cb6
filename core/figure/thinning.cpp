#include "core/figure/drawing.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <map>
#include <unordered_set>

namespace pugmark {
namespace {

constexpr double kGap = std::numeric_limits<double>::quiet_NaN();

/// The first point from `from` on whose x is at least `x`, or `count`.
std::size_t firstPointAt(const FigureSeries& series, std::size_t from, std::size_t count, double x) {
    while (from < count) {
        const std::size_t middle = from + (count - from) / 2;
        if (series.xAt(middle) < x) {
            from = middle + 1;
        } else {
            count = middle;
        }
    }
    return from;
}

void breakLine(std::vector<QPointF>& line) {
    if (!line.empty() && !std::isnan(line.back().y())) {
        line.emplace_back(line.back().x(), kGap);
    }
}

/// Adds what stands for the points [begin, end).
void addColumn(std::vector<QPointF>& line, const FigureSeries& series, const std::vector<double>& values,
               std::size_t begin, std::size_t end) {
    std::size_t first = begin;
    while (first < end && !std::isfinite(values[first])) {
        ++first;
    }
    if (first > begin) {
        breakLine(line);
    }
    if (first == end) {
        return;
    }
    std::size_t lowest = first;
    std::size_t highest = first;
    std::size_t last = first;
    double low = values[first];
    double high = low;
    for (std::size_t point = first + 1; point < end; ++point) {
        const double value = values[point];
        if (!std::isfinite(value)) {
            continue;
        }
        last = point;
        if (value < low) {
            low = value;
            lowest = point;
        } else if (value > high) {
            high = value;
            highest = point;
        }
    }
    std::size_t previous = end;
    for (const std::size_t point : {first, std::min(lowest, highest), std::max(lowest, highest), last}) {
        if (point != previous) {
            line.emplace_back(series.xAt(point), values[point]);
        }
        previous = point;
    }
    if (last + 1 < end) {
        breakLine(line);
    }
}

} // namespace

bool risesInX(const FigureSeries& series) {
    if (series.x.empty()) {
        return series.xStep > 0;
    }
    return !std::isnan(series.x.front()) &&
           std::ranges::adjacent_find(series.x, [](double a, double b) { return !(a <= b); }) == series.x.end();
}

std::vector<QPointF> thinnedLine(const FigureSeries& series, const std::vector<double>& values, Extent shown,
                                 int columns) {
    const std::size_t count = series.x.empty() ? values.size() : std::min(values.size(), series.x.size());
    const std::size_t begin = firstPointAt(series, 0, count, shown.min);
    const std::size_t end = firstPointAt(series, begin, count, shown.max);
    // With a point beyond each end, the line runs to the edge.
    const std::size_t before = begin > 0 ? begin - 1 : 0;
    const std::size_t after = std::min(count, end + 1);
    std::vector<QPointF> line;
    if (end - begin <= 2 * static_cast<std::size_t>(std::max(1, columns))) {
        for (std::size_t point = before; point < after; ++point) {
            addColumn(line, series, values, point, point + 1);
        }
        return line;
    }
    addColumn(line, series, values, before, begin);
    std::size_t from = begin;
    for (int column = 1; column < columns; ++column) {
        const std::size_t to = firstPointAt(series, from, end, shown.min + shown.size() * column / columns);
        addColumn(line, series, values, from, to);
        from = to;
    }
    addColumn(line, series, values, from, end);
    addColumn(line, series, values, end, after);
    return line;
}

std::vector<QPointF> thinnedPath(const FigureSeries& series, Extent x, Extent y, int cells) {
    const std::size_t count = series.x.empty() ? series.y.size() : std::min(series.y.size(), series.x.size());
    const bool all = count <= 8 * static_cast<std::size_t>(cells);
    const auto cellAlong = [cells](double value, Extent extent) {
        return static_cast<std::uint64_t>(std::clamp<double>((value - extent.min) / extent.size() * cells, -1, cells) +
                                          1);
    };
    std::vector<QPointF> path;
    std::unordered_set<std::uint64_t> drawn;
    constexpr auto noCell = std::numeric_limits<std::uint64_t>::max();
    std::uint64_t lastCell = noCell;
    QPointF last;
    for (std::size_t index = 0; index < count; ++index) {
        const QPointF point(series.xAt(index), series.y[index]);
        if (!std::isfinite(point.x()) || !std::isfinite(point.y())) {
            breakLine(path);
            lastCell = noCell;
            continue;
        }
        const std::uint64_t cell = cellAlong(point.y(), y) * (cells + 2) + cellAlong(point.x(), x);
        if (all) {
            path.push_back(point);
        } else if (series.style == FigureSeries::Style::Points) {
            if (drawn.insert(cell).second) {
                path.push_back(point);
            }
        } else if (cell != lastCell) {
            if (lastCell != noCell && drawn.insert(std::min(cell, lastCell) << 32 | std::max(cell, lastCell)).second) {
                if (path.empty() || std::isnan(path.back().y())) {
                    path.push_back(last);
                }
                path.push_back(point);
            } else {
                breakLine(path);
            }
            lastCell = cell;
            last = point;
        }
    }
    return path;
}

std::vector<FigureInterval> thinnedIntervals(const FigureRow& row, Extent shown, int columns) {
    const double column = shown.size() / std::max(1, columns);
    std::vector<FigureInterval> kept;
    std::map<int, std::size_t> latest; // Of each colour.
    for (const FigureInterval& interval : row.intervals) {
        if (!(interval.end >= shown.min && interval.start <= shown.max)) {
            continue;
        }
        const auto [place, isNew] = latest.try_emplace(interval.color, kept.size());
        if (!isNew && interval.start >= kept[place->second].start &&
            interval.start - kept[place->second].end < column) {
            kept[place->second].end = std::max(kept[place->second].end, interval.end);
        } else {
            place->second = kept.size();
            kept.push_back(interval);
        }
    }
    return kept;
}

} // namespace pugmark
