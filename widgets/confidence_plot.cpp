#include "widgets/confidence_plot.h"

#include "widgets/custom_plot.h"
#include "widgets/theme.h"
#include "widgets/timeline.h"

namespace pugmark {

ConfidencePlot::ConfidencePlot(Playhead& playhead, const TrackView& view)
    : TrackPlot(playhead, view), m_cutoffLine(new QCPItemStraightLine(&plot())),
      m_playheadLine(new QCPItemStraightLine(&plot())) {
    setAccessibleName(tr("Confidence plot"));
    setToolTip(tr("Click to show that frame. Scroll to zoom."));
    setFixedHeight(fontMetrics().height() * 6);
    m_playheadLine->setLayer(kMarkLayer);
    m_playheadLine->setAntialiased(false);
    m_cutoffLine->setAntialiased(false);
    plot().axisRect()->setMargins({kTimeAxisLeft, 6, kTimeAxisRight, fontMetrics().height() + 8});
    plot().setInteractions(QCP::iRangeZoom);
    plot().axisRect()->setRangeZoom(Qt::Horizontal);

    const auto frames = QSharedPointer<QCPAxisTickerFixed>::create();
    frames->setScaleStrategy(QCPAxisTickerFixed::ssMultiples);
    plot().xAxis->setTicker(frames);
    plot().xAxis->setRange(0, lastFrame());
    const auto halves = QSharedPointer<QCPAxisTickerFixed>::create();
    halves->setTickStep(0.5);
    plot().yAxis->setTicker(halves);
    plot().yAxis->setRange(-0.05, 1.05);

    connect(&playhead, &Playhead::videoChanged, this, [this] { plot().xAxis->setRange(0, lastFrame()); });
    connect(plot().xAxis, qOverload<const QCPRange&, const QCPRange&>(&QCPAxis::rangeChanged), this,
            [this](const QCPRange& range, const QCPRange& before) {
                const bool tooClose = range.size() < std::min(10.0, lastFrame());
                const QSignalBlocker blocker(plot().xAxis);
                plot().xAxis->setRange((tooClose ? before : range).bounded(0, lastFrame()));
            });
}

double ConfidencePlot::lastFrame() const {
    return static_cast<double>(std::max<std::int64_t>(1, playhead().frames() - 1));
}

std::optional<QPointF> ConfidencePlot::markPosition(int /*individual*/) const {
    return m_playheadLine->point1->pixelPosition();
}

void ConfidencePlot::updateCurves(bool grown) {
    const Tracks* tracks = view().tracks();
    if (!grown) {
        plot().clearGraphs();
        m_plottedEnd = tracks != nullptr ? tracks->firstFrame() : 0;
        for (int animal = 0; animal < animals(); ++animal) {
            plot().addGraph()->setPen(curvePen(animal));
        }
        m_playheadLine->setPen(QPen(themeColors().text, 1));
        m_cutoffLine->setPen(QPen(themeColors().muted, 1, Qt::DashLine, Qt::FlatCap));
        m_cutoffLine->point1->setCoords(0, view().options().cutoff);
        m_cutoffLine->point2->setCoords(1, view().options().cutoff);
    }
    if (tracks == nullptr) {
        return;
    }
    for (int animal = 0; animal < animals(); ++animal) {
        QVector<QCPGraphData> values;
        values.reserve(tracks->endFrame() - m_plottedEnd);
        for (std::int64_t frame = m_plottedEnd; frame < tracks->endFrame(); ++frame) {
            const Keypoint point = view().followed(frame, animal);
            values.append({static_cast<double>(frame), point.present() ? point.confidence : kMissing});
        }
        plot().graph(animal)->data()->add(values, true);
    }
    m_plottedEnd = tracks->endFrame();
}

bool ConfidencePlot::updateMarks() {
    const auto frame = static_cast<double>(playhead().frame());
    m_playheadLine->point1->setCoords(frame, 0.5);
    m_playheadLine->point2->setCoords(frame, 1);
    const QCPRange shown = plot().xAxis->range();
    if (shown.contains(frame)) {
        return false;
    }
    plot().xAxis->setRange(frame, shown.size(), Qt::AlignCenter);
    return true;
}

std::optional<std::int64_t> ConfidencePlot::frameAt(QPointF position) const {
    const QCPRange shown = plot().xAxis->range();
    return std::llround(
        std::clamp(plot().xAxis->pixelToCoord(position.x()), std::ceil(shown.lower), std::floor(shown.upper)));
}

} // namespace pugmark
