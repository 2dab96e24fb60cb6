#include "core/figure/drawing.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

namespace pugmark {
namespace {

constexpr double kEndless = std::numeric_limits<double>::infinity();

/// Gathers what an axis must span.
class Reach {
public:
    explicit Reach(const FigureAxis& axis) : m_axis(axis) {}

    void add(double value) {
        if (std::isfinite(value) && (value > 0 || !m_axis.logarithmic)) {
            m_min = std::min(m_min, value);
            m_max = std::max(m_max, value);
        }
    }
    void add(const std::vector<double>& values) {
        for (const double value : values) {
            add(value);
        }
    }

    /// `margin` is a fraction of the span. Data that ends at 0 gets none on that side.
    Extent extent(double margin) const {
        if (!m_axis.categories.isEmpty()) {
            return {-0.5, static_cast<double>(m_axis.categories.size()) - 0.5};
        }
        const auto placed = [this](double value) { return m_axis.logarithmic ? std::log10(value) : value; };
        const auto limit = [&](const std::optional<double>& value) {
            return value && std::isfinite(placed(*value)) ? std::optional(placed(*value)) : std::nullopt;
        };
        const std::optional<double> min = limit(m_axis.min);
        const std::optional<double> max = limit(m_axis.max);
        const bool any = m_min <= m_max;
        Extent span{min.value_or(any ? placed(m_min) : 0), max.value_or(any ? placed(m_max) : 1)};
        double room = span.size() * margin;
        if (!(span.size() > 1e-12 * std::abs(span.min))) {
            span.min = span.max = max && !min ? span.max : span.min;
            room = span.min == 0 ? 1 : std::abs(span.min) * 0.1;
            span.max += min && max ? room : 0;
        }
        const bool fromZero = span.min == 0 && !m_axis.logarithmic && !(max && span.max == 0);
        span.min -= min || fromZero ? 0 : room;
        span.max += max ? 0 : room;
        return m_axis.logarithmic ? Extent{std::pow(10, span.min), std::pow(10, span.max)} : span;
    }

private:
    const FigureAxis& m_axis;
    double m_min = kEndless;
    double m_max = -kEndless;
};

void reachBars(const FigureBars& bars, Reach& along, Reach& across) {
    along.add(0);
    across.add(-0.5);
    across.add(static_cast<double>(bars.values.size()) - 0.5);
    for (std::size_t bar = 0; bar < bars.values.size(); ++bar) {
        along.add(bars.values[bar]);
        if (bar < bars.errors.size()) {
            along.add(bars.values[bar] - bars.errors[bar]);
            along.add(bars.values[bar] + bars.errors[bar]);
        }
    }
}

} // namespace

std::uint32_t figureColor(int color, int index) {
    static constexpr std::array<std::uint32_t, 7> palette{0xE69F00, 0x56B4E9, 0x009E73, 0xC9B800,
                                                          0x0072B2, 0xD55E00, 0xCC79A7}; // Its yellow is deepened.
    return color == kGreyColor ? 0x9A9FA6 : palette.at(std::max(0, color < 0 ? index : color) % palette.size());
}

std::uint32_t heatColor(double fraction) {
    static constexpr std::array<std::uint32_t, 5> stops{0xFCFBE0, 0xBFE3B0, 0x4DB0BA, 0x2763A6, 0x101F56};
    const double place = (fraction > 0 ? std::min(fraction, 1.0) : 0) * (stops.size() - 1);
    const std::size_t below = std::min(static_cast<std::size_t>(place), stops.size() - 2);
    std::uint32_t color = 0;
    for (const int shift : {0, 8, 16}) {
        const double from = stops.at(below) >> shift & 0xFF;
        const double to = stops.at(below + 1) >> shift & 0xFF;
        color |= static_cast<std::uint32_t>(std::lround(from + (to - from) * (place - static_cast<double>(below))))
                 << shift;
    }
    return color;
}

FigureAxis drawnYAxis(const Figure& figure) {
    FigureAxis axis = figure.y;
    if (!figure.rows.empty()) {
        axis.categories.clear();
        for (const FigureRow& row : figure.rows) {
            axis.categories << row.name;
        }
    }
    axis.reversed = axis.reversed || !axis.categories.isEmpty();
    return axis;
}

FigureExtents figureExtents(const Figure& figure) {
    const FigureAxis yAxis = drawnYAxis(figure);
    Reach x(figure.x);
    Reach y(yAxis);
    bool marks = false;
    for (const FigureSeries& series : figure.series) {
        x.add(series.x);
        if (!series.y.empty() && series.x.empty()) {
            x.add(series.xAt(0));
            x.add(series.xAt(series.y.size() - 1));
        }
        y.add(series.y);
        y.add(series.low);
        y.add(series.high);
        marks =
            marks || series.style == FigureSeries::Style::Points || series.style == FigureSeries::Style::LineAndPoints;
    }
    const bool lying = figure.horizontalBars();
    for (const FigureBars& bars : figure.bars) {
        reachBars(bars, lying ? x : y, lying ? y : x);
    }
    for (const FigureRow& row : figure.rows) {
        for (const FigureInterval& interval : row.intervals) {
            x.add(interval.start);
            x.add(interval.end);
        }
    }
    for (const FigureGuide& guide : figure.guides) {
        (guide.vertical ? x : y).add(guide.value);
    }
    if (const auto& grid = figure.grid) {
        x.add({grid->left, grid->left + grid->columns * grid->cellWidth});
        y.add({grid->top, grid->top + grid->rows * grid->cellHeight});
        Reach scale(grid->scale);
        scale.add(grid->values);
        return {x.extent(0), y.extent(0), scale.extent(0)};
    }
    const bool roomy = figure.framesPerUnit <= 0 && (marks || lying || figure.equalScales);
    return {x.extent(roomy ? 0.04 : 0), y.extent(0.05), {}};
}

} // namespace pugmark
