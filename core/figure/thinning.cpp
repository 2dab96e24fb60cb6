#include "core/figure/drawing.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <map>
#include <optional>
#include <utility>

namespace pugmark {
namespace {

constexpr double kGap = std::numeric_limits<double>::quiet_NaN();
constexpr std::size_t kLongestWholePath = 20'000;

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

/// Which cells of a picture have been drawn on. A ring of cells round it stands for all that lies outside.
class Ink {
public:
    Ink(Extent x, Extent y, int cells)
        : m_x(x), m_y(y), m_cells(cells), m_inked(static_cast<std::size_t>(cells + 2) * (cells + 2)) {}

    QPoint cellOf(QPointF point) const { return {along(point.x(), m_x), along(point.y(), m_y)}; }

    /// Inks a straight stroke, and tells whether any of it is new.
    bool add(QPoint from, QPoint to) {
        const QPoint way = to - from;
        const int steps = std::max({1, std::abs(way.x()), std::abs(way.y())});
        bool fresh = false;
        for (int step = 0; step <= steps; ++step) {
            const QPoint cell = from + (QPointF(way) * step / steps).toPoint();
            std::uint8_t& inked = m_inked[static_cast<std::size_t>(cell.y()) * (m_cells + 2) + cell.x()];
            fresh = std::exchange(inked, 1) == 0 || fresh;
        }
        return fresh;
    }

private:
    int along(double value, Extent extent) const {
        return static_cast<int>(std::clamp<double>((value - extent.min) / extent.size() * m_cells, -1, m_cells) + 1);
    }

    Extent m_x;
    Extent m_y;
    int m_cells;
    std::vector<std::uint8_t> m_inked;
};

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
    Ink ink(x, y, cells);
    std::vector<QPointF> path;
    std::optional<QPoint> lastCell;
    QPointF last;
    for (std::size_t index = 0; index < count; ++index) {
        const QPointF point(series.xAt(index), series.y[index]);
        if (!std::isfinite(point.x()) || !std::isfinite(point.y())) {
            breakLine(path);
            lastCell.reset();
            continue;
        }
        const bool dots = series.style == FigureSeries::Style::Points;
        if (dots && (point.x() < x.min || point.x() > x.max)) {
            continue;
        }
        const QPoint cell = ink.cellOf(point);
        if (count <= kLongestWholePath) {
            path.push_back(point);
        } else if (dots || !lastCell) {
            if (ink.add(cell, cell)) {
                path.push_back(point);
            }
        } else if (cell == *lastCell) {
            continue;
        } else if (ink.add(*lastCell, cell)) {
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
