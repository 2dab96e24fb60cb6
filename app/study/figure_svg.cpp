#include "app/study/figure_svg.h"

#include "core/figure/drawing.h"

#include <QRectF>

#include <cmath>

namespace pugmark {
namespace {

constexpr double kLetterWidth = 6.5; ///< A generous mean, for 12-pixel text.
constexpr double kLineHeight = 16;
constexpr int kLongestLabel = 28;

QString svgNumber(double value) {
    return QString::number(std::round(value * 10) / 10);
}

QString svgColor(std::uint32_t rgb) {
    return '#' + QString::number(rgb, 16).rightJustified(6, '0');
}

QString shortened(const QString& text, qsizetype letters = kLongestLabel) {
    return text.size() <= letters ? text : text.left(std::max<qsizetype>(1, letters - 1)) + u'…';
}

double widthOf(const QString& text) {
    return kLetterWidth * static_cast<double>(text.size());
}

struct Tick {
    double value = 0;
    QString label;
};

/// At most about `count`, at round numbers.
std::vector<Tick> ticksOf(const FigureAxis& axis, Extent extent, double count) {
    std::vector<Tick> ticks;
    for (const QString& category : axis.categories) {
        ticks.push_back({static_cast<double>(ticks.size()), shortened(category)});
    }
    if (!ticks.empty()) {
        return ticks;
    }
    const double least = std::max(extent.size() / std::max(3.0, count), axis.wholeNumbers ? 1.0 : 0.0);
    const double power = std::pow(10, std::floor(std::log10(least)));
    const double step = power * (least > 5 * power ? 10 : least > 2 * power ? 5 : least > power ? 2 : 1);
    const double first = std::ceil(extent.min / step - 1e-9);
    for (int index = 0; index < 100 && (first + index) * step <= extent.max + 1e-9 * step; ++index) {
        const double value = (first + index) * step;
        ticks.push_back({value, QString::number(value, 'g', 10)});
    }
    return ticks;
}

class SvgDrawing {
public:
    SvgDrawing(const Figure& figure, int width, int height)
        : m_figure(figure), m_yAxis(drawnYAxis(figure)), m_extents(figureExtents(figure)) {
        m_svg = QStringLiteral(R"(<svg viewBox="0 0 %1 %2" width="%1" role="img" font-size="12" aria-label=")")
                    .arg(width)
                    .arg(height) +
                figure.title.toHtmlEscaped() + "\">";
        const std::vector<Tick> yTicks = ticksOf(m_yAxis, m_extents.y, height / 40.0);
        double left = 60;
        for (const Tick& tick : yTicks) {
            left = std::max(left, widthOf(tick.label) + (m_yAxis.label().isEmpty() ? 10 : 28));
        }
        m_plot = QRectF(QPointF(left, 8 + addLegend(left, width)),
                        QPointF(width - (figure.grid ? 72 : 20), height - (figure.x.label().isEmpty() ? 24 : 40)));
        if (figure.equalScales) {
            m_plot.setSize(QSizeF(m_extents.x.size(), m_extents.y.size()).scaled(m_plot.size(), Qt::KeepAspectRatio));
        }
        addGrid();
        addRows();
        for (std::size_t index = 0; index < figure.series.size(); ++index) {
            addSeries(figure.series[index], seriesColor(index));
        }
        addAxes();
    }

    QString svg() const { return m_svg + "</svg>"; }

private:
    double xOf(double x) const { return m_plot.left() + (x - m_extents.x.min) / m_extents.x.size() * m_plot.width(); }
    double yOf(double y) const {
        const double rise = (y - m_extents.y.min) / m_extents.y.size() * m_plot.height();
        return m_yAxis.reversed ? m_plot.top() + rise : m_plot.bottom() - rise;
    }
    QString seriesColor(std::size_t index) const {
        return svgColor(figureColor(m_figure.series[index].color, static_cast<int>(index)));
    }

    void addText(double x, double y, const QString& text, const QString& anchor, bool upright = false) {
        m_svg += QStringLiteral(R"svg(<text transform="translate(%1 %2)%3" dy=".35em" text-anchor="%4">%5</text>)svg")
                     .arg(svgNumber(x), svgNumber(y), upright ? QStringLiteral(" rotate(-90)") : QString(), anchor,
                          text.toHtmlEscaped());
    }
    void addPath(const QString& path, const QString& style) {
        if (!path.isEmpty()) {
            m_svg += "<path d=\"" + path + "\" " + style + "/>";
        }
    }
    void addBox(const QRectF& box, const QString& color) {
        addPath(boxPath(box), "fill=\"" + color + R"(" shape-rendering="crispEdges")");
    }
    static QString boxPath(const QRectF& box) {
        return QStringLiteral("M%1 %2H%3V%4H%1z")
            .arg(svgNumber(box.left()), svgNumber(box.top()), svgNumber(box.right()), svgNumber(box.bottom()));
    }
    /// A point between two gaps, or each of `dots`, is a stroke of no length, which round ends make visible.
    QString linePath(const std::vector<QPointF>& points, bool dots = false) const {
        QString path;
        bool drawing = false;
        for (const QPointF& point : points) {
            if (!std::isfinite(point.x() + point.y())) {
                drawing = false;
                continue;
            }
            const QString place = svgNumber(xOf(point.x())) + ' ' + svgNumber(yOf(point.y()));
            path += drawing ? 'L' + place : 'M' + place + "h0";
            drawing = !dots;
        }
        return path;
    }

    /// Above the plot, in at most three lines. Returns its height.
    double addLegend(double left, int width) {
        QPointF place(left, 0);
        double height = 0;
        for (std::size_t index = 0; index < m_figure.series.size(); ++index) {
            const QString name = shortened(m_figure.series[index].name);
            if (place.x() + widthOf(name) + 14 > width) {
                place = {left, place.y() + kLineHeight};
            }
            if (!name.isEmpty() && place.y() < 3 * kLineHeight) {
                addBox({place.x(), place.y() + 4, 10, 8}, seriesColor(index));
                addText(place.x() + 14, place.y() + 8, name, "start");
                place.rx() += widthOf(name) + 26;
                height = place.y() + kLineHeight;
            }
        }
        return height;
    }

    void addGrid() {
        if (!m_figure.grid) {
            return;
        }
        constexpr int kShades = 32;
        const FigureGrid& grid = *m_figure.grid;
        std::vector<QString> paths(kShades);
        for (int cell = 0; cell < std::ssize(grid.values); ++cell) {
            const double fraction = (grid.values[cell] - m_extents.scale.min) / m_extents.scale.size();
            const int row = cell / grid.columns;
            const double x = grid.left + cell % grid.columns * grid.cellWidth;
            const double y = grid.top + row * grid.cellHeight;
            if (fraction > 0) { // The least stays white.
                paths[std::min(static_cast<int>(fraction * kShades), kShades - 1)] +=
                    boxPath({QPointF(xOf(x), yOf(y)), QPointF(xOf(x + grid.cellWidth), yOf(y + grid.cellHeight))});
            }
        }
        const double length = std::max(m_plot.height(), 100.0);
        const double left = m_plot.right() + 10;
        for (int shade = 0; shade < kShades; ++shade) {
            const QRectF key(left, m_plot.top() + length * (kShades - 1 - shade) / kShades, 10, length / kShades);
            addPath(paths[shade] + boxPath(key),
                    "fill=\"" + svgColor(heatColor((shade + 0.5) / kShades)) + R"(" shape-rendering="crispEdges")");
        }
        addText(left + 14, m_plot.top(), QString::number(m_extents.scale.max, 'g', 4), "start");
        addText(left + 14, m_plot.top() + length, QString::number(m_extents.scale.min, 'g', 4), "start");
        addText(left + 24, m_plot.top() + length / 2, grid.scale.label(), "middle", true);
    }

    void addRows() {
        for (int index = 0; index < std::ssize(m_figure.rows); ++index) {
            const FigureRow& row = m_figure.rows[index];
            QString path;
            for (const FigureInterval& bar : thinnedIntervals(row, m_extents.x, static_cast<int>(m_plot.width()))) {
                const double left = xOf(bar.start);
                path += boxPath(
                    {QPointF(left, yOf(index - 0.35)), QPointF(std::max(left + 0.5, xOf(bar.end)), yOf(index + 0.35))});
            }
            addPath(path, "fill=\"" + svgColor(figureColor(row.color, index)) + '"');
        }
    }

    void addSeries(const FigureSeries& series, const QString& color) {
        const bool dots = series.style == FigureSeries::Style::Points;
        const auto columns = static_cast<int>(m_plot.width());
        if (!series.low.empty()) {
            std::vector<QPointF> band = thinnedLine(series, series.low, m_extents.x, columns);
            const std::vector<QPointF> high = thinnedLine(series, series.high, m_extents.x, columns);
            band.insert(band.end(), high.rbegin(), high.rend());
            addPath(linePath(band), "fill=\"" + color + R"(" opacity=".2")");
        }
        const std::vector<QPointF> points = !dots && risesInX(series)
                                                ? thinnedLine(series, series.y, m_extents.x, columns)
                                                : thinnedPath(series, m_extents.x, m_extents.y, columns / 2);
        const bool dashed = series.style == FigureSeries::Style::Dashed;
        addPath(linePath(points, dots),
                QStringLiteral(R"(fill="none" stroke="%1" stroke-width="%2" stroke-linecap="round" )"
                               R"(stroke-linejoin="round")")
                        .arg(color, dots                  ? "7"
                                    : points.size() > 500 ? "0.9"
                                                          : "1.6") +
                    (dashed ? R"( stroke-dasharray="5 4")" : ""));
    }

    void addAxes() {
        QString path = 'M' + svgNumber(m_plot.left()) + ' ' + svgNumber(m_plot.top()) + 'V' +
                       svgNumber(m_plot.bottom()) + 'H' + svgNumber(m_plot.right());
        const std::vector<Tick> xTicks = ticksOf(m_figure.x, m_extents.x, m_plot.width() / 60);
        for (const Tick& tick : xTicks) {
            const double room = m_plot.width() / static_cast<double>(xTicks.size()) / kLetterWidth;
            path += 'M' + svgNumber(xOf(tick.value)) + ' ' + svgNumber(m_plot.bottom()) + "v4";
            addText(xOf(tick.value), m_plot.bottom() + 13,
                    m_figure.x.categories.isEmpty() ? tick.label : shortened(tick.label, static_cast<int>(room)),
                    "middle");
        }
        for (const Tick& tick : ticksOf(m_yAxis, m_extents.y, m_plot.height() / 28)) {
            path += 'M' + svgNumber(m_plot.left()) + ' ' + svgNumber(yOf(tick.value)) + "h-4";
            addText(m_plot.left() - 7, yOf(tick.value), tick.label, "end");
        }
        addPath(path, R"(fill="none" stroke="#444")");
        addText(m_plot.center().x(), m_plot.bottom() + 30, m_figure.x.label(), "middle");
        addText(9, m_plot.center().y(), m_yAxis.label(), "middle", true);
    }

    const Figure& m_figure;
    FigureAxis m_yAxis;
    FigureExtents m_extents;
    QRectF m_plot;
    QString m_svg;
};

} // namespace

QString figureSvg(const Figure& figure, int width, int height) {
    return SvgDrawing(figure, width, height).svg();
}

} // namespace pugmark
