#pragma once

#include "widgets/track_plot.h"

#include <vector>

class QCPCurve;
class QCPItemTracer;

namespace pugmark {

/// The path of the followed point, laid out as the picture is. Only trusted positions are drawn, and of a long video
/// only some thousands. A click shows the frame in which the point came nearest.
class TrajectoryPlot : public TrackPlot {
    Q_OBJECT
public:
    TrajectoryPlot(Playhead& playhead, const TrackView& view);

    std::optional<QPointF> markPosition(int individual) const override;
    QSize sizeHint() const override { return minimumSizeHint(); }
    QSize minimumSizeHint() const override { return {160, 150}; }

protected:
    void updateCurves(bool grown) override;
    bool updateMarks() override;
    std::optional<std::int64_t> frameAt(QPointF position) const override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void layOutAxes();

    std::vector<QCPCurve*> m_curves;
    std::vector<QCPItemTracer*> m_marks;
};

} // namespace pugmark
