#include "widgets/figures/figure_plot.h"

#include "widgets/theme.h"

namespace pugmark {
namespace {

constexpr auto kPlayheadLayer = "overlay";

/// Calls a function in its turn among QCustomPlot's layers.
class Painting : public QCPLayerable {
public:
    Painting(QCustomPlot* plot, const QString& layer, bool clipped, std::function<void(QPainter&)> paint)
        : QCPLayerable(plot, layer), m_clipped(clipped), m_paint(std::move(paint)) {}

protected:
    QRect clipRect() const override {
        return m_clipped ? parentPlot()->axisRect()->rect().adjusted(0, 0, 0, 1) : parentPlot()->viewport();
    }
    void applyDefaultAntialiasingHint(QCPPainter* painter) const override { painter->setAntialiasing(true); }
    void draw(QCPPainter* painter) override { m_paint(*painter); }

private:
    bool m_clipped;
    std::function<void(QPainter&)> m_paint;
};

class WholeTicker : public QCPAxisTicker {
protected:
    double getTickStep(const QCPRange& range) override {
        const double step = QCPAxisTicker::getTickStep(range);
        return step < 10 ? std::max(1.0, std::floor(step)) : step;
    }
};

} // namespace

FigurePlot::FigurePlot() {
    static const Figure nothing;
    m_scene.figure = &nothing;
    plotLayout()->setMinimumSize(1, 1);
    axisRect()->setMinimumSize(1, 1);
    // A layerable must go before its layer does, as the children of the axis rectangle do.
    for (Painting* painting :
         {new Painting(this, "main", true, [this](QPainter& painter) { paintData(painter, m_scene, *axisRect()); }),
          new Painting(this, kPlayheadLayer, true, [this](QPainter& painter) { paintMark(painter); }),
          new Painting(this, "legend", false, [this](QPainter& painter) {
              paintHeader(&painter);
              paintColorScale(&painter, m_scene, axisRect()->rect());
          })}) {
        painting->setParent(axisRect());
    }
}

void FigurePlot::setFigure(const Figure& figure, const FigureLook& look) {
    m_scene = {&figure, figureExtents(figure), {}, look};
    for (const FigureSeries& series : figure.series) {
        m_scene.rising.push_back(risesInX(series));
    }
    m_yAxis = drawnYAxis(figure);
    QLocale numbers = look.numbers();
    numbers.setNumberOptions(QLocale::OmitGroupSeparator);
    setLocale(numbers);
    setBackground(look.ground);
    styleAxis(*xAxis, figure.x, m_scene.extents.x);
    styleAxis(*yAxis, m_yAxis, m_scene.extents.y);
}

void FigurePlot::styleAxis(QCPAxis& axis, const FigureAxis& described, Extent extent) {
    const FigureLook& look = m_scene.look;
    const auto units = [&](double count) { return static_cast<int>(std::lround(count * look.unit)); };
    const QPen line(look.paper ? look.text : withAlpha(look.muted, 0.6F), look.unit);
    axis.setScaleType(described.logarithmic ? QCPAxis::stLogarithmic : QCPAxis::stLinear);
    axis.setRange(extent.min, extent.max);
    axis.setRangeReversed(described.reversed);
    axis.setLabelFont(look.font);
    axis.setLabelColor(look.muted);
    axis.setLabelPadding(units(2));
    axis.setPadding(units(3));
    axis.setTickLabelFont(look.font);
    axis.setTickLabelColor(look.muted);
    axis.setTickLabelPadding(units(3));
    axis.setNumberFormat("g");
    axis.setNumberPrecision(9);
    axis.setBasePen(line);
    axis.setTickPen(line);
    axis.setTickLength(0, units(3));
    axis.setSubTickLength(0, 0);
    axis.setSubTicks(false);
    axis.grid()->setVisible(look.gridLines.isValid() && described.categories.isEmpty() && !m_scene.figure->grid);
    axis.grid()->setPen(QPen(look.gridLines, 0));
    axis.grid()->setZeroLinePen(Qt::NoPen);
}

/// As many as have room along `length`. Names below the plot are turned if they must be.
void FigurePlot::chooseTicks(QCPAxis& axis, const FigureAxis& described, int length) {
    const QFontMetrics metrics(m_scene.look.font);
    const bool below = &axis == xAxis;
    axis.setTickLabelRotation(0);
    const int room = below ? viewport().width() : viewport().height();
    const QString label = described.label().simplified();
    const bool twoLines = !below && metrics.horizontalAdvance(label) > length && !described.unit.isEmpty();
    axis.setLabel(twoLines ? metrics.elidedText(described.title.simplified(), Qt::ElideMiddle, room) + "\n(" +
                                 described.unit + ')'
                           : metrics.elidedText(label, Qt::ElideMiddle, room));
    if (described.categories.isEmpty()) {
        QSharedPointer<QCPAxisTicker> ticker(described.logarithmic    ? new QCPAxisTickerLog
                                             : described.wholeNumbers ? new WholeTicker
                                                                      : new QCPAxisTicker);
        ticker->setTickCount(std::clamp(length / (metrics.height() * (below ? 6 : 2)), 2, below ? 10 : 5));
        axis.setTicker(ticker);
        return;
    }
    const double each = std::max(1, length) / static_cast<double>(described.categories.size());
    const auto ticker = QSharedPointer<QCPAxisTickerText>::create();
    const int longest =
        below ? std::max(viewport().height() * 3 / 10, static_cast<int>(each * 0.9)) : viewport().width() * 9 / 20;
    const auto step = static_cast<qsizetype>(std::ceil(0.85 * metrics.ascent() / each));
    for (qsizetype index = 0; index < described.categories.size(); index += step) {
        const QString name = metrics.elidedText(described.categories[index].simplified(), Qt::ElideMiddle, longest);
        ticker->addTick(static_cast<double>(index), name);
        if (below && metrics.horizontalAdvance(name) > 0.92 * each * static_cast<double>(step)) {
            axis.setTickLabelRotation(each > 1.3 * metrics.height() ? -45 : -90);
        }
    }
    axis.setTicker(ticker);
}

void FigurePlot::updateLayout() {
    const FigureLook& look = m_scene.look;
    const int line = QFontMetrics(look.font).height();
    QCPAxisRect& axes = *axisRect();
    axes.setAutoMargins(QCP::msAll);
    QRect room = viewport().adjusted(3 * line, line, -line, -3 * line);
    for (int pass = 0; pass < 2; ++pass) { // The ticks depend on the room, and the room on their labels.
        chooseTicks(*xAxis, m_scene.figure->x, room.width());
        chooseTicks(*yAxis, m_yAxis, room.height());
        m_headerLeft = std::min(room.left(), 4 * line);
        axes.setMinimumMargins({xAxis->tickLabelRotation() == -45 ? 3 * line : line,
                                paintHeader(nullptr) + line * 2 / 3,
                                std::max(line * 3 / 2, paintColorScale(nullptr, m_scene, room) + line / 3), line / 2});
        QCustomPlot::updateLayout();
        room = axes.rect();
    }
    if (m_scene.figure->equalScales && !room.isEmpty()) {
        const QSize size =
            QSizeF(xAxis->range().size(), yAxis->range().size()).scaled(room.size(), Qt::KeepAspectRatio).toSize();
        const QSize spare = room.size() - size;
        axes.setAutoMargins(QCP::msNone);
        axes.setMargins(axes.margins() + QMargins(spare.width() / 2, 0, (spare.width() + 1) / 2, spare.height()));
        chooseTicks(*xAxis, m_scene.figure->x, size.width());
        QCustomPlot::updateLayout();
    }
}

/// The legend, and above it the title and the note if the look has them. Returns their height.
int FigurePlot::paintHeader(QPainter* painter) const {
    const FigureLook& look = m_scene.look;
    const int edge = look.paper ? static_cast<int>(3 * look.unit) : 0;
    QRect room(m_headerLeft, edge, viewport().width() - m_headerLeft - edge, viewport().height() / 2);
    for (const QString* text : {&m_scene.figure->title, &m_scene.figure->note}) {
        if (!look.titled || text->isEmpty()) {
            continue;
        }
        QFont font = look.font;
        font.setBold(text == &m_scene.figure->title);
        const int flags = Qt::AlignTop | Qt::TextWordWrap | Qt::TextDontClip;
        if (painter != nullptr) {
            painter->setFont(font);
            painter->setPen(look.text);
            painter->drawText(room, flags, *text);
        }
        room.setTop(room.top() + QFontMetrics(font).boundingRect(room, flags, *text).height());
    }
    return room.top() + paintLegend(painter, m_scene, room);
}

void FigurePlot::markFrame(std::optional<std::int64_t> frame) {
    m_frame = frame;
    if (isVisible()) {
        layer(kPlayheadLayer)->replot();
    }
}

void FigurePlot::paintMark(QPainter& painter) const {
    if (!m_frame) {
        return;
    }
    const Figure& figure = *m_scene.figure;
    if (figure.framesPerUnit > 0) {
        const double x = static_cast<double>(*m_frame) / figure.framesPerUnit;
        if (xAxis->range().contains(x)) {
            painter.setRenderHint(QPainter::Antialiasing, false);
            const double column = std::min<double>(std::floor(xAxis->coordToPixel(x)), axisRect()->right() - 2);
            // QCustomPlot has moved the painter by half a pixel.
            painter.fillRect(QRectF(column - 0.5, 0, 1, viewport().height()), m_scene.look.text);
        }
        return;
    }
    painter.setPen(QPen(m_scene.look.text, 1.5));
    for (std::size_t index = 0; index < figure.series.size(); ++index) {
        const FigureSeries& series = figure.series[index];
        const auto point = static_cast<std::size_t>(std::ranges::find(series.frames, *m_frame) - series.frames.begin());
        if (point < std::min(series.frames.size(), series.y.size()) &&
            std::isfinite(series.xAt(point) + series.y[point])) {
            painter.setBrush(m_scene.color(series.color, index));
            painter.drawEllipse(QPointF(xAxis->coordToPixel(series.xAt(point)), yAxis->coordToPixel(series.y[point])),
                                4.5, 4.5);
        }
    }
}

} // namespace pugmark
