#pragma once

#include "widgets/label_scene.h"
#include "widgets/shortcut_sheet.h"
#include "widgets/video_canvas.h"

namespace pugmark {

class LabelActions;

/// The picture with labels that can be edited. It draws the animals of the LabelView, and only while that is at the
/// frame of the picture; the TrackView gives it the cut-off, the trails and whether to show names.
///
/// There are no modes: a click places the next point or selects, and a drag moves what it starts on or else pans.
/// gestures() lists the rest.
class LabelCanvas : public VideoCanvas {
    Q_OBJECT
public:
    LabelCanvas(const TrackView& view, LabelView& labels);

    /// For a menu and the shortcut sheet. They work while the canvas is shown.
    QList<QAction*> editActions() const;
    /// By object name, such as "adopt", "adoptAll", "deleteAnimal" or "magnifier".
    QAction* action(const QString& name) const;
    /// What the mouse does, for the shortcut sheet.
    static ShortcutGroup gestures();
    /// Whether the picture says how to edit what is selected. On at first.
    void setHintsShown(bool shown);

protected:
    void paintOverlay(QPainter& painter) override;
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;

private:
    /// A press is a Click until it moves. Those from Point on edit.
    enum class Motion { None, Click, Pan, Point, Animal, Turn, WheelTurn };

    struct Gesture {
        Motion motion = Motion::None;
        Qt::MouseButton button = Qt::NoButton;
        Qt::KeyboardModifiers modifiers;
        QPointF pressed; ///< In the widget.
        QPointF anchor;  ///< In the picture, so that zooming during a drag does no harm.
        LabelHit hit;
        std::int64_t frame = -1;
        LabelPoints start;
        LabelPoints draft; ///< On show, but not yet reported.
        double degrees = 0;
    };

    bool inStep() const;
    bool live() const;
    QPointF inPicture(QPointF position) const;
    bool placesAt(QPointF position) const;
    LabelScene scene() const;
    LabelHit hitAt(QPointF position) const;

    void startDrag();
    void begin(Motion motion, LabelHit hit);
    void click(const Gesture& press);
    void finish();
    void finishWheelTurn();
    void cancel();
    void followLabels();
    void refresh();

    QString hint() const;
    void paintMagnifier(QPainter& painter) const;

    LabelView& m_labels;
    LabelActions* m_actions;
    QAction* m_magnifier;
    QAction* m_hide;
    Gesture m_gesture;
    std::optional<QPointF> m_cursor;
    QTimer m_wheelRest; ///< A turn by the wheel ends when the wheel rests, if nothing else ends it first.
    bool m_hintsShown = true;
};

} // namespace pugmark
