#pragma once

#include "widgets/playhead.h"
#include "widgets/track_view.h"

#include <QPen>
#include <QWidget>

class QCustomPlot;

namespace pugmark {

/// A plot of the followed point that marks the playhead, and moves it on a click or a drag. The marks have a layer of
/// their own, so playing does not draw the curves again.
class TrackPlot : public QWidget {
    Q_OBJECT
public:
    /// Where the playhead is marked for an animal, in the widget; none if it has no mark in this frame.
    virtual std::optional<QPointF> markPosition(int individual) const = 0;

protected:
    TrackPlot(Playhead& playhead, const TrackView& view);

    /// Brings the curves up to date; if `grown`, frames were appended and nothing else has changed.
    virtual void updateCurves(bool grown) = 0;
    /// Returns whether the axes had to move.
    virtual bool updateMarks() = 0;
    virtual std::optional<std::int64_t> frameAt(QPointF position) const = 0;

    QPen curvePen(int individual) const;
    void refresh(bool grown = false);
    void changeEvent(QEvent* event) override;
    void showEvent(QShowEvent* event) override;

    /// The name of the layer for marks.
    static constexpr auto kMarkLayer = "overlay";

    Playhead& playhead() const { return m_playhead; }
    const TrackView& view() const { return m_view; }
    QCustomPlot& plot() const { return *m_plot; }
    int animals() const { return m_view.tracks() != nullptr ? m_view.tracks()->individualCount() : 0; }

private:
    void followPlayhead();
    void applyColors();

    Playhead& m_playhead;
    const TrackView& m_view;
    QCustomPlot* m_plot;
};

} // namespace pugmark
