#pragma once

#include "widgets/track_plot.h"

class QCPItemStraightLine;

namespace pugmark {

/// The followed point's confidence over the frames, with the cut-off as a dashed line. A bridged point is at 0 and a
/// missing one is a gap. The wheel zooms in on a stretch, which then keeps the playhead in view.
class ConfidencePlot : public TrackPlot {
    Q_OBJECT
public:
    ConfidencePlot(Playhead& playhead, const TrackView& view);

    std::optional<QPointF> markPosition(int individual) const override;

protected:
    void updateCurves(bool grown) override;
    bool updateMarks() override;
    std::optional<std::int64_t> frameAt(QPointF position) const override;

private:
    double lastFrame() const;

    QCPItemStraightLine* m_cutoffLine;
    QCPItemStraightLine* m_playheadLine;
    std::int64_t m_plottedEnd = 0;
};

} // namespace pugmark
