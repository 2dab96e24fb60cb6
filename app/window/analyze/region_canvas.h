#pragma once

#include "widgets/video_canvas.h"

#include <optional>

namespace pugmark {

/// A canvas that dims what lies outside the crop region, and on which one can be drawn.
class RegionCanvas : public VideoCanvas {
    Q_OBJECT
public:
    using VideoCanvas::VideoCanvas;

    /// In pixels of the picture; empty for none.
    void setRegion(const QRect& region);
    /// While it is on, a drag draws a region and does not pan.
    void setDrawing(bool drawing);

Q_SIGNALS:
    void regionDrawn(const QRect& region);
    /// By Escape.
    void drawingCancelled();

protected:
    void paintOverlay(QPainter& painter) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    /// The nearest corner of a pixel of the picture.
    QPoint pixelAt(QPointF position) const;

    QRect m_region;
    bool m_drawing = false;
    std::optional<QPoint> m_anchor; ///< During a drag.
    QRect m_dragged;
};

} // namespace pugmark
