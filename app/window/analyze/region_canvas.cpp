#include "app/window/analyze/region_canvas.h"

#include "app/jobs/analyze.h"
#include "widgets/pose_painter.h"

#include <QKeyEvent>
#include <QPainter>
#include <QPainterPath>

namespace pugmark {

void RegionCanvas::setRegion(const QRect& region) {
    m_region = region;
    update();
}

void RegionCanvas::setDrawing(bool drawing) {
    m_drawing = drawing;
    m_anchor.reset();
    setCursor(drawing ? Qt::CrossCursor : Qt::ArrowCursor);
    if (drawing) {
        setFocus();
    }
    update();
}

QPoint RegionCanvas::pixelAt(QPointF position) const {
    const QPoint pixel = toScreen().inverted().map(position).toPoint();
    return {std::clamp(pixel.x(), 0, picture().width()), std::clamp(pixel.y(), 0, picture().height())};
}

void RegionCanvas::paintOverlay(QPainter& painter) {
    const QRect region = m_anchor ? m_dragged : m_region;
    if (!region.isEmpty()) {
        const QRectF whole = toScreen().mapRect(QRectF(picture().rect()));
        const QRectF inside = toScreen().mapRect(QRectF(region)) & whole;
        QPainterPath outside;
        outside.addRect(whole);
        outside.addRect(inside);
        painter.save();
        painter.fillPath(outside, QColor(0, 0, 0, 130));
        painter.setPen(QPen(Qt::white, 1, Qt::DashLine));
        painter.setBackground(Qt::black);
        painter.setBackgroundMode(Qt::OpaqueMode);
        painter.drawRect(inside.adjusted(0, 0, -1, -1));
        painter.restore();
    }
    if (m_drawing) {
        paintRemark(painter, m_anchor ? tr("%1 × %2 pixels").arg(region.width()).arg(region.height())
                                      : tr("Drag round the part to analyze. Esc cancels."));
    } else if (!region.isEmpty() && !picture().rect().contains(region)) {
        paintPoses(painter, view(), shownFrame(), toScreen());
        paintRemark(painter, tr("The crop region reaches beyond this picture"));
    } else {
        VideoCanvas::paintOverlay(painter);
    }
}

void RegionCanvas::keyPressEvent(QKeyEvent* event) {
    if (m_drawing && event->key() == Qt::Key_Escape) {
        Q_EMIT drawingCancelled();
        return;
    }
    VideoCanvas::keyPressEvent(event);
}

void RegionCanvas::mousePressEvent(QMouseEvent* event) {
    VideoCanvas::mousePressEvent(event);
    if (m_drawing && event->button() == Qt::LeftButton && !picture().isNull()) {
        m_anchor = pixelAt(event->position());
        m_dragged = {};
    }
}

void RegionCanvas::mouseMoveEvent(QMouseEvent* event) {
    if (!m_anchor) {
        VideoCanvas::mouseMoveEvent(event);
        return;
    }
    m_dragged = QRectF(QPointF(*m_anchor), QPointF(pixelAt(event->position()))).normalized().toRect();
    update();
}

void RegionCanvas::mouseReleaseEvent(QMouseEvent* event) {
    if (!m_anchor || event->button() != Qt::LeftButton) {
        return;
    }
    mouseMoveEvent(event);
    m_anchor.reset();
    if (std::min(m_dragged.width(), m_dragged.height()) >= kLeastCropSide) {
        Q_EMIT regionDrawn(m_dragged);
    }
}

} // namespace pugmark
