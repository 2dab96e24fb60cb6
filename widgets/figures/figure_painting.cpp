#include "widgets/figures/figure_painting.h"

#include "widgets/custom_plot.h"
#include "widgets/theme.h"

namespace pugmark {
namespace {

constexpr double kBarsWidth = 0.76; // Of a category.
constexpr std::size_t kMostVectorCells = 4096;
constexpr std::size_t kDensePoints = 400;

using Style = FigureSeries::Style;

class DataPainter {
public:
    DataPainter(QPainter& painter, const FigureScene& scene, const QCPAxisRect& axes)
        : m_painter(painter), m_scene(scene), m_figure(*scene.figure), m_unit(scene.look.unit),
          m_x(*axes.axis(QCPAxis::atBottom)),
          m_y(*axes.axis(QCPAxis::atLeft)), m_shownX{m_x.range().lower, m_x.range().upper}, m_shownY{m_y.range().lower,
                                                                                                     m_y.range().upper},
          m_columns(std::max(1, static_cast<int>(axes.width() * painter.device()->devicePixelRatioF()))),
          m_cells(std::clamp(static_cast<int>(std::max(axes.width(), axes.height()) / m_unit), 1, 1000)) {}

    void paint() {
        m_painter.setRenderHint(QPainter::Antialiasing, false);
        if (m_figure.grid) {
            paintGrid(*m_figure.grid);
        }
        for (std::size_t row = 0; row < m_figure.rows.size(); ++row) {
            paintRow(row);
        }
        for (int bars = 0; bars < std::ssize(m_figure.bars); ++bars) {
            paintBars(bars);
        }
        m_painter.setPen(QPen(m_scene.look.muted, m_unit, Qt::DashLine, Qt::FlatCap));
        for (const auto& [value, vertical] : m_figure.guides) {
            if (std::isfinite(value)) {
                m_painter.drawLine(vertical ? QLineF(at(value, m_shownY.min), at(value, m_shownY.max))
                                            : QLineF(at(m_shownX.min, value), at(m_shownX.max, value)));
            }
        }
        m_painter.setRenderHint(QPainter::Antialiasing);
        for (std::size_t series = 0; series < m_figure.series.size(); ++series) {
            paintBand(series);
        }
        for (std::size_t series = 0; series < m_figure.series.size(); ++series) {
            paintSeries(series);
        }
    }

private:
    QPointF at(double x, double y) const {
        constexpr double far = 3e4; // QPainter overflows not much beyond.
        return {std::clamp(m_x.coordToPixel(x), -far, far), std::clamp(m_y.coordToPixel(y), -far, far)};
    }

    /// The stretches between gaps, in pixels.
    std::vector<QPolygonF> stretchesOf(const std::vector<QPointF>& points) const {
        std::vector<QPolygonF> stretches;
        bool open = false;
        for (const QPointF& point : points) {
            const bool present = !std::isnan(point.y()) && (point.y() > 0 || !m_figure.y.logarithmic) &&
                                 (point.x() > 0 || !m_figure.x.logarithmic);
            if (present) {
                (open ? stretches.back() : stretches.emplace_back()) << at(point.x(), point.y());
            }
            open = present;
        }
        return stretches;
    }

    void paintGrid(const FigureGrid& grid) {
        if (grid.rows <= 0 || grid.columns <= 0 || std::ssize(grid.values) != std::int64_t{grid.rows} * grid.columns) {
            return;
        }
        const auto fraction = [&](double value) {
            const Extent scale = m_scene.extents.scale;
            return grid.scale.logarithmic ? std::log(value / scale.min) / std::log(scale.max / scale.min)
                                          : (value - scale.min) / scale.size();
        };
        const auto corner = [&](int row, int column) {
            return at(grid.left + column * grid.cellWidth, grid.top + row * grid.cellHeight);
        };
        QImage image(grid.columns, grid.rows, QImage::Format_ARGB32);
        image.fill(Qt::transparent);
        const bool asImage = grid.values.size() > kMostVectorCells;
        for (int cell = 0; cell < std::ssize(grid.values); ++cell) {
            const int row = cell / grid.columns;
            const int column = cell % grid.columns;
            const double value = grid.values[cell];
            if (!std::isfinite(fraction(value))) {
                continue;
            }
            const QColor color = QColor::fromRgb(heatColor(fraction(value)));
            if (asImage) {
                image.setPixelColor(column, row, color);
                continue;
            }
            const QRectF box = QRectF(corner(row, column), corner(row + 1, column + 1)).normalized();
            m_painter.save();
            m_painter.setRenderHint(QPainter::Antialiasing, false); // It would show seams on the screen.
            m_painter.setPen(QPen(color, m_unit / 4)); // PDF viewers show seams between cells that only touch.
            m_painter.setBrush(color);
            m_painter.drawRect(box);
            m_painter.restore();
            if (grid.decimals) {
                paintCellText(box, m_scene.look.numbers().toString(value, 'f', *grid.decimals), fraction(value) > 0.6);
            }
        }
        if (asImage) {
            const QRectF box(corner(0, 0), corner(grid.rows, grid.columns));
            m_painter.setRenderHint(QPainter::LosslessImageRendering);
            m_painter.drawImage(box.normalized(), image.mirrored(box.width() < 0, box.height() < 0));
        }
    }

    void paintCellText(const QRectF& box, const QString& text, bool onDark) {
        const QFontMetricsF metrics(m_scene.look.font);
        const double fit =
            std::min(0.9 * box.width() / metrics.horizontalAdvance(text), box.height() / metrics.ascent());
        if (fit > 0.6) {
            QFont font = m_scene.look.font;
            font.setPixelSize(static_cast<int>(font.pixelSize() * std::min(1.0, fit)));
            m_painter.setFont(font);
            m_painter.setPen(onDark ? Qt::white : Qt::black);
            m_painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, text);
        }
    }

    /// The most of a category's height that a row or a bar fills: a few in a tall plot would else be blocks.
    double thickest() const { return 2.5 * m_scene.look.font.pixelSize() / std::abs(at(0, 1).y() - at(0, 0).y()); }

    void paintRow(std::size_t index) {
        const FigureRow& row = m_figure.rows[index];
        const auto y = static_cast<double>(index);
        const double half = std::min(0.34, thickest() / 2);
        for (const FigureInterval& interval : thinnedIntervals(row, m_shownX, m_columns)) {
            QRectF box = QRectF(at(interval.start, y - half), at(interval.end, y + half)).normalized();
            box.setWidth(std::max(box.width(), m_scene.look.paper ? m_unit / 2 : 1));
            m_painter.fillRect(box, m_scene.color(interval.color == kNextColor ? row.color : interval.color, index));
        }
    }

    void paintBars(int index) {
        const FigureBars& bars = m_figure.bars[index];
        const bool lying = m_figure.horizontalBars();
        const auto place = [&](double across, double along) { return lying ? at(along, across) : at(across, along); };
        const double share = kBarsWidth / static_cast<double>(m_figure.bars.size());
        const double half = (lying && m_figure.bars.size() == 1 ? std::min(share, thickest()) : share) / 2;
        const double base = (lying ? m_figure.x : m_figure.y).logarithmic ? (lying ? m_shownX : m_shownY).min : 0;
        m_painter.setPen(QPen(m_scene.look.text, m_unit));
        for (int bar = 0; bar < std::ssize(bars.values); ++bar) {
            const double value = bars.values[bar];
            if (!std::isfinite(value)) {
                continue;
            }
            const double middle = barPosition(m_figure, index, bar);
            m_painter.fillRect(QRectF(place(middle - half, base), place(middle + half, value)).normalized(),
                               m_scene.color(bars.color, index));
            if (bar < std::ssize(bars.errors) && std::isfinite(bars.errors[bar])) {
                m_painter.drawLine(place(middle, value - bars.errors[bar]), place(middle, value + bars.errors[bar]));
                for (const double end : {value - bars.errors[bar], value + bars.errors[bar]}) {
                    m_painter.drawLine(place(middle - half / 3, end), place(middle + half / 3, end));
                }
            }
        }
    }

    void paintBand(std::size_t index) {
        const FigureSeries& series = m_figure.series[index];
        if (series.low.empty() || !m_scene.rising[index]) {
            return;
        }
        const auto lows = stretchesOf(thinnedLine(series, series.low, m_shownX, m_columns));
        const auto highs = stretchesOf(thinnedLine(series, series.high, m_shownX, m_columns));
        m_painter.setPen(Qt::NoPen);
        m_painter.setBrush(withAlpha(m_scene.color(series.color, index), 0.22F));
        for (std::size_t stretch = 0; stretch < std::min(lows.size(), highs.size()); ++stretch) {
            QPolygonF outline = lows[stretch];
            std::ranges::reverse(outline);
            m_painter.drawPolygon(outline + highs[stretch]);
        }
    }

    void paintSeries(std::size_t index) {
        const FigureSeries& series = m_figure.series[index];
        const std::vector<QPointF> points = m_scene.rising[index] && series.style != Style::Points
                                                ? thinnedLine(series, series.y, m_shownX, m_columns)
                                                : thinnedPath(series, m_shownX, m_shownY, m_cells);
        const bool dense = points.size() > kDensePoints;
        const QColor color = m_scene.color(series.color, index);
        const bool dashed = series.style == Style::Dashed && !dense;
        const double width = m_unit * (dense || series.color == kGreyColor ? 1 : 1.7);
        const QPen pen(color, width, dashed ? Qt::DashLine : Qt::SolidLine, dashed ? Qt::FlatCap : Qt::RoundCap,
                       Qt::RoundJoin);
        QPolygonF dots;
        m_painter.setPen(pen);
        for (const QPolygonF& stretch : stretchesOf(points)) {
            if (stretch.size() == 1 || series.style == Style::Points ||
                (series.style == Style::LineAndPoints && !dense)) {
                dots += stretch;
            }
            if (series.style != Style::Points) {
                // The cost of stroking a zigzag into pixels grows with the square of its length.
                const bool whole = !dense || m_painter.paintEngine()->type() != QPaintEngine::Raster;
                const qsizetype piece = whole ? stretch.size() : 8;
                for (qsizetype from = 0; from + 1 < stretch.size(); from += piece) {
                    m_painter.drawPolyline(&stretch[from],
                                           static_cast<int>(std::min(piece + 1, stretch.size() - from)));
                }
            }
        }
        const bool marked = series.style == Style::Points || series.style == Style::LineAndPoints;
        const double radius = marked ? m_unit * (dense ? 1.5 : 3) : width * 0.6;
        m_painter.setPen(Qt::NoPen);
        m_painter.setBrush(marked && dense ? withAlpha(color, 0.7F) : color);
        for (const QPointF& dot : std::as_const(dots)) {
            m_painter.drawEllipse(dot, radius, radius);
        }
    }

    QPainter& m_painter;
    const FigureScene& m_scene;
    const Figure& m_figure;
    double m_unit;
    const QCPAxis& m_x;
    const QCPAxis& m_y;
    Extent m_shownX;
    Extent m_shownY;
    int m_columns;
    int m_cells; ///< How many of the thinnest lines fit side by side.
};

} // namespace

QColor FigureScene::color(int color, std::size_t index) const {
    const QColor pure = QColor::fromRgb(figureColor(color, static_cast<int>(index)));
    if (look.ground.lightness() >= 128) {
        return pure;
    }
    return color == kGreyColor ? pure.darker(120) : qGray(pure.rgb()) < 90 ? pure.lighter(135) : pure;
}

double barPosition(const Figure& figure, int bars, int category) {
    return category + kBarsWidth * ((bars + 0.5) / static_cast<double>(figure.bars.size()) - 0.5);
}

void paintData(QPainter& painter, const FigureScene& scene, const QCPAxisRect& axes) {
    painter.save();
    DataPainter(painter, scene, axes).paint();
    painter.restore();
}

} // namespace pugmark
