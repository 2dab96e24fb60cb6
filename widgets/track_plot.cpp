#include "widgets/track_plot.h"

#include "widgets/custom_plot.h"
#include "widgets/theme.h"

namespace pugmark {

TrackPlot::TrackPlot(Playhead& playhead, const TrackView& view)
    : m_playhead(playhead), m_view(view), m_plot(new QCustomPlot) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_plot);
    m_plot->setFocusPolicy(Qt::NoFocus);
    m_plot->setPlottingHint(QCP::phFastPolylines);
    m_plot->setCursor(Qt::CrossCursor);
    m_plot->setLocale(QLocale());
    m_plot->axisRect()->setAutoMargins(QCP::msNone);
    m_plot->axisRect()->setMinimumSize(10, 10);
    QFont small = font();
    small.setPointSizeF(small.pointSizeF() * 0.88);
    for (QCPAxis* axis : {m_plot->xAxis, m_plot->yAxis}) {
        axis->setTickLabelFont(small);
        axis->setSubTicks(false);
        axis->setTickLength(0, 0);
        axis->setNumberFormat("g");
        axis->setNumberPrecision(9);
    }
    const auto scrub = [this](QMouseEvent* event) {
        if (event->buttons().testFlag(Qt::LeftButton)) {
            if (const auto frame = frameAt(event->position())) {
                m_playhead.jump(*frame);
            }
        }
    };
    connect(m_plot, &QCustomPlot::mousePress, this, scrub);
    connect(m_plot, &QCustomPlot::mouseMove, this, scrub);
    connect(&playhead, &Playhead::frameChanged, this, &TrackPlot::followPlayhead);
    connect(&playhead, &Playhead::videoChanged, this, [this] { refresh(); });
    connect(&view, &TrackView::changed, this, [this] { refresh(); });
    connect(&view, &TrackView::grew, this, [this] { refresh(true); });
}

QPen TrackPlot::curvePen(int individual) const {
    // Thin lines need a deeper shade on a light ground. QCustomPlot draws a width of exactly 1 as one pixel of the
    // device, which is fast but too faint on a dense screen.
    const bool light = themeColors().window.lightness() > 128;
    return {animalColor(individual).darker(light ? 118 : 100), devicePixelRatioF() < 1.5 ? 1 : 0.95};
}

void TrackPlot::refresh(bool grown) {
    if (!isVisible()) {
        return;
    }
    applyColors();
    updateCurves(grown);
    updateMarks();
    m_plot->replot(QCustomPlot::rpQueuedReplot);
}

void TrackPlot::followPlayhead() {
    if (!isVisible()) {
        return;
    }
    if (updateMarks()) {
        m_plot->replot(QCustomPlot::rpQueuedReplot);
    } else {
        m_plot->layer(kMarkLayer)->replot();
    }
}

void TrackPlot::applyColors() {
    const ThemeColors& colors = themeColors();
    m_plot->setBackground(colors.panel);
    m_plot->axisRect()->setBackground(colors.window);
    for (QCPAxis* axis : {m_plot->xAxis, m_plot->yAxis}) {
        axis->setBasePen(Qt::NoPen);
        axis->setTickPen(Qt::NoPen);
        axis->setTickLabelColor(colors.muted);
        axis->grid()->setPen(QPen(withAlpha(colors.border, 0.6F), 0));
        axis->grid()->setZeroLinePen(Qt::NoPen);
    }
}

void TrackPlot::changeEvent(QEvent* event) {
    if (event->type() == QEvent::StyleChange) {
        refresh();
    }
    QWidget::changeEvent(event);
}

void TrackPlot::showEvent(QShowEvent* /*event*/) {
    m_plot->setBufferDevicePixelRatio(devicePixelRatioF());
    refresh();
}

} // namespace pugmark
