#include "widgets/figures/figure_painting.h"

#include "widgets/custom_plot.h"

namespace pugmark {
namespace {

struct LegendEntry {
    QString name;
    QColor color;
    std::optional<FigureSeries::Style> style; ///< None for bars.
};

std::vector<LegendEntry> legendOf(const FigureScene& scene) {
    const Figure& figure = *scene.figure;
    std::vector<LegendEntry> entries;
    for (std::size_t index = 0; index < figure.bars.size(); ++index) {
        entries.push_back({figure.bars[index].name, scene.color(figure.bars[index].color, index), {}});
    }
    for (std::size_t index = 0; index < figure.series.size(); ++index) {
        const FigureSeries& series = figure.series[index];
        entries.push_back({series.name, scene.color(series.color, index), series.style});
    }
    const bool alone = entries.size() == 1 && figure.rows.empty() && !figure.grid; // The axes say what it is.
    std::erase_if(entries, [alone](const LegendEntry& entry) { return alone || entry.name.isEmpty(); });
    return entries;
}

void paintSwatch(QPainter& painter, const LegendEntry& entry, QPointF middle, double unit) {
    using Style = FigureSeries::Style;
    if (!entry.style) {
        painter.fillRect(QRectF(middle - QPointF(4.5, 4.5) * unit, QSizeF(9, 9) * unit), entry.color);
        return;
    }
    if (entry.style != Style::Points) {
        painter.setPen(
            QPen(entry.color, 2 * unit, entry.style == Style::Dashed ? Qt::DashLine : Qt::SolidLine, Qt::FlatCap));
        painter.drawLine(middle - QPointF(8 * unit, 0), middle + QPointF(8 * unit, 0));
    }
    if (entry.style == Style::Points || entry.style == Style::LineAndPoints) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(entry.color);
        painter.drawEllipse(middle, 3 * unit, 3 * unit);
    }
}

} // namespace

int paintLegend(QPainter* painter, const FigureScene& scene, QRect room) {
    const std::vector<LegendEntry> entries = legendOf(scene);
    const QFontMetrics metrics(scene.look.font);
    const auto swatch = static_cast<int>(20 * scene.look.unit);
    QPoint place = room.topLeft();
    for (const LegendEntry& entry : entries) {
        const QString name = metrics.elidedText(entry.name.simplified(), Qt::ElideMiddle, room.width() - swatch);
        const int width = swatch + metrics.horizontalAdvance(name);
        if (place.x() > room.left() && place.x() + width > room.right()) {
            if (place.y() + 2 * metrics.height() > room.bottom()) {
                break;
            }
            place = {room.left(), place.y() + metrics.height()};
        }
        if (painter != nullptr) {
            paintSwatch(*painter, entry, place + QPointF(swatch * 0.4, metrics.height() / 2.0), scene.look.unit);
            painter->setFont(scene.look.font);
            painter->setPen(scene.look.text);
            painter->drawText(place + QPoint(swatch, metrics.ascent()), name);
        }
        place.rx() += width + swatch / 2;
    }
    return entries.empty() ? 0 : place.y() - room.top() + metrics.height();
}

int paintColorScale(QPainter* painter, const FigureScene& scene, QRect plot) {
    if (!scene.figure->grid) {
        return 0;
    }
    const FigureAxis& axis = scene.figure->grid->scale;
    const auto [min, max] = scene.extents.scale;
    QCPAxisTicker linear;
    QCPAxisTickerLog logarithmic;
    QCPAxisTicker& ticker = axis.logarithmic ? logarithmic : linear;
    ticker.setTickCount(4);
    QVector<double> ticks;
    QVector<QString> labels;
    ticker.generate({min, max}, scene.look.numbers(), 'g', 6, ticks, nullptr, &labels);

    const QFontMetrics metrics(scene.look.font);
    const double unit = scene.look.unit;
    const QRectF bar(plot.right() + 10 * unit, plot.top(), 9 * unit, plot.height());
    double labelsEnd = bar.right() + 4 * unit;
    for (const QString& label : std::as_const(labels)) {
        labelsEnd = std::max(labelsEnd, bar.right() + 7 * unit + metrics.horizontalAdvance(label));
    }
    if (painter != nullptr) {
        constexpr int steps = 48;
        for (int step = 0; step < steps; ++step) { // Each covers the rest of the last, which leaves no seams.
            painter->fillRect(bar.adjusted(0, 0, 0, -bar.height() * step / steps),
                              QColor::fromRgb(heatColor((step + 0.5) / steps)));
        }
        painter->setFont(scene.look.font);
        painter->setPen(scene.look.muted);
        for (qsizetype tick = 0; tick < ticks.size(); ++tick) {
            const double fraction = axis.logarithmic ? std::log(ticks[tick] / min) / std::log(max / min)
                                                     : (ticks[tick] - min) / (max - min);
            painter->drawText(
                QPointF(bar.right() + 4 * unit, bar.bottom() - fraction * bar.height() + metrics.capHeight() / 2.0),
                labels[tick]);
        }
        painter->save();
        painter->translate(labelsEnd + metrics.ascent(), bar.center().y());
        painter->rotate(-90);
        painter->drawText(QPointF(-metrics.horizontalAdvance(axis.label()) / 2.0, 0), axis.label());
        painter->restore();
    }
    return static_cast<int>(labelsEnd) - plot.right() + (axis.label().isEmpty() ? 0 : metrics.height());
}

} // namespace pugmark
