#pragma once

#include "widgets/picture_adjustment.h"
#include "widgets/track_view.h"

#include <QImage>
#include <QWidget>

namespace pugmark {

/// One picture with the poses of that very frame, however far the playhead has moved on. The wheel zooms at the
/// cursor, a drag pans, and a double click fits the picture again.
class VideoCanvas : public QWidget {
    Q_OBJECT
public:
    explicit VideoCanvas(const TrackView& view);

    /// A null picture stands for a frame that cannot be decoded.
    void setPicture(std::int64_t frame, const QImage& picture);
    /// Shows a line of text in place of a picture, and forgets the zoom.
    void setNotice(const QString& notice);
    /// -1 if there is none.
    std::int64_t shownFrame() const { return m_frame; }

    void setAdjustment(const PictureAdjustment& adjustment);

    /// From pixels of the picture to the widget.
    QTransform toScreen() const;
    /// What is at `anchor` stays there, as far as the picture's edges allow.
    void zoomBy(double factor, QPointF anchor);
    virtual void zoomIn();
    virtual void zoomOut();
    virtual void fit();
    /// Pans by a share of the widget's size.
    virtual void pan(QPointF share);
    /// Zooms and pans until a part of the picture fills the widget.
    void showRegion(const QRectF& region);

    /// The name, place and confidence of the drawn point near `position`; empty if there is none.
    QString describePointAt(QPointF position) const;

    QSize minimumSizeHint() const override { return {240, 160}; }

protected:
    /// What lies on the picture: here the poses of the tracks.
    virtual void paintOverlay(QPainter& painter);
    void paintPicture(QPainter& painter, const QTransform& transform) const;
    /// A line of text in the picture's bottom corner; nothing if it is empty.
    void paintRemark(QPainter& painter, const QString& text) const;
    const QImage& picture() const { return m_picture; }
    const TrackView& view() const { return m_view; }

    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;

private:
    double scale() const;
    QPointF center() const;
    void moveView(QPointF center);
    QString remark() const;

    const TrackView& m_view;
    QImage m_picture;
    PictureAdjustment m_adjustment;
    mutable QImage m_adjusted; ///< Made when it is first drawn.
    QString m_notice;
    std::int64_t m_frame = -1;
    double m_zoom = 1; ///< 1 fits the picture.
    QPointF m_center;  ///< The place in the picture that is wanted in the middle.
    QPointF m_dragFrom;
};

} // namespace pugmark
