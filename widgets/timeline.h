#pragma once

#include "widgets/playhead.h"
#include "widgets/track_view.h"

#include <QPixmap>
#include <QWidget>

namespace pugmark {

/// Room to the left and right of a time axis, so that the timeline and the plots under it line up.
inline constexpr int kTimeAxisLeft = 44;
inline constexpr int kTimeAxisRight = 20;

/// Frames to point out, each list in rising order.
struct TimelineMarks {
    std::vector<std::int64_t> labelled;
    std::vector<std::int64_t> suggested; ///< In the queue of frames to label.
    std::vector<std::int64_t> carried;   ///< With a carried pose that waits to be accepted.
    std::vector<std::int64_t> swaps;     ///< Likely identity swaps.

    bool operator==(const TimelineMarks&) const = default;
};

/// The whole video as a ruler, with a lane for each animal that is the fuller the more of its points are trusted,
/// and blank where it is absent.
/// A click or a drag moves the playhead. Drawing costs the same for any length of video.
class Timeline : public QWidget {
    Q_OBJECT
public:
    Timeline(Playhead& playhead, const TrackView& view);

    /// The first call adds a row for marks under the lanes. A click on a mark goes to its very frame.
    void setMarks(TimelineMarks marks);

    /// Where the lanes are drawn.
    QRect band() const;
    double positionOf(std::int64_t frame) const;
    std::int64_t frameAt(double x) const;

protected:
    void paintEvent(QPaintEvent* event) override;
    void changeEvent(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    void invalidate();
    void paintRuler(QPainter& painter) const;
    void paintLanes(QPainter& painter) const;
    void paintMarks(QPainter& painter) const;
    QPixmap makeLayer() const;
    std::optional<std::int64_t> markAt(QPointF position) const;

    Playhead& m_playhead;
    const TrackView& m_view;
    std::optional<TimelineMarks> m_marks;
    QPixmap m_backdrop; ///< The ruler and the lanes, which no edit and no step changes.
    QPixmap m_markLayer;
};

} // namespace pugmark
