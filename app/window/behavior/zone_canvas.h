#pragma once

#include "app/window/behavior/behavior_model.h"
#include "widgets/video_canvas.h"

namespace pugmark {

/// The colour of a zone on the picture and in figures, as a Figure numbers them. It starts after the first animal's.
/// Past the last zone comes the arena, in grey.
int zoneColor(const BehaviorSettings& settings, int zone);

/// The picture with the arena, the zones and the scale line on it, where they are drawn and changed. Each gesture is
/// one undo step, and Escape gives it up.
class ZoneCanvas : public VideoCanvas {
    Q_OBJECT
public:
    enum class Tool { None, Scale, Rectangle, Circle, Polygon };
    /// In place of the index of a zone.
    static constexpr int kNothing = -1;
    static constexpr int kArena = -2;

    explicit ZoneCanvas(BehaviorModel& model);

    /// The next gesture draws the scale line, or a new zone, or with `arena` the arena.
    void startDrawing(Tool tool, bool arena = false);
    /// Whether zones can be picked, moved and reshaped.
    void setZonesEditable(bool editable);
    /// Whether the scale line is shown, with ends that can be dragged.
    void setScaleEditable(bool editable);

    int selected() const { return m_selected; }
    void select(int zone);
    void removeSelected();

Q_SIGNALS:
    void selectionChanged();
    /// A new scale line waits for its length.
    void scaleDrawn();

protected:
    void paintOverlay(QPainter& painter) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Drag {
        enum class Part { Whole, Handle, ScaleEnd };
        Part part = Part::Whole;
        int handle = 0;
        QPointF from;
        bool moved = false;
    };

    QPointF inPicture(QPointF position) const;
    bool isNear(QPointF point, QPointF position) const;
    std::optional<Drag> takeHold(QPointF position);
    /// The settings as they would be if the drag ended here.
    BehaviorSettings dragged() const;
    Zone drawnZone() const;
    void finishDrawing();
    void paintZone(QPainter& painter, const Zone& zone, const QColor& color, bool chosen) const;
    void paintScale(QPainter& painter, const ScaleLine& scale) const;
    QString hint() const;

    BehaviorModel& m_model;
    Tool m_tool = Tool::None;
    bool m_drawsArena = false;
    std::vector<QPointF> m_placed; ///< Of what is being drawn.
    QPointF m_pointer;             ///< In the picture.
    std::optional<Drag> m_drag;
    int m_selected = kNothing;
    bool m_zonesEditable = false;
    bool m_scaleEditable = false;
};

} // namespace pugmark
