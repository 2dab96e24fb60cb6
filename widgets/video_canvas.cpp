#include "widgets/video_canvas.h"

#include "widgets/controls.h"
#include "widgets/pose_painter.h"
#include "widgets/theme.h"

#include <QPainter>
#include <QToolTip>
#include <QWheelEvent>

#include <algorithm>

namespace pugmark {
namespace {

constexpr double kMostZoom = 40;
constexpr double kZoomStep = 1.4;

} // namespace

VideoCanvas::VideoCanvas(const TrackView& view) : m_view(view) {
    setAccessibleName(tr("Video picture"));
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    connect(&view, &TrackView::changed, this, qOverload<>(&QWidget::update));
    connect(&view, &TrackView::grew, this, qOverload<>(&QWidget::update));
}

void VideoCanvas::setPicture(std::int64_t frame, const QImage& picture) {
    m_frame = frame;
    m_picture = picture;
    m_adjusted = {};
    m_notice = picture.isNull() ? tr("This frame is damaged and cannot be shown.") : QString();
    if (m_notice != accessibleDescription()) {
        setAccessibleDescription(m_notice);
    }
    update();
}

void VideoCanvas::setNotice(const QString& notice) {
    m_frame = -1;
    m_picture = m_adjusted = {};
    m_notice = notice;
    setAccessibleDescription(notice);
    fit();
}

void VideoCanvas::setAdjustment(const PictureAdjustment& adjustment) {
    m_adjustment = adjustment;
    m_adjusted = {};
    update();
}

double VideoCanvas::scale() const {
    if (m_picture.isNull()) {
        return 1;
    }
    return m_zoom * std::min(1.0 * width() / m_picture.width(), 1.0 * height() / m_picture.height());
}

QPointF VideoCanvas::center() const {
    const auto limited = [this](double wanted, int picture, int widget) {
        const double half = widget / scale() / 2;
        return 2 * half >= picture ? picture / 2.0 : std::clamp(wanted, half, picture - half);
    };
    return {limited(m_center.x(), m_picture.width(), width()), limited(m_center.y(), m_picture.height(), height())};
}

QTransform VideoCanvas::toScreen() const {
    const QPointF middle = center();
    return QTransform()
        .translate(width() / 2.0, height() / 2.0)
        .scale(scale(), scale())
        .translate(-middle.x(), -middle.y());
}

void VideoCanvas::moveView(QPointF center) {
    m_center = center;
    setCursor(m_zoom > 1 ? Qt::OpenHandCursor : Qt::ArrowCursor);
    update();
}

void VideoCanvas::zoomBy(double factor, QPointF anchor) {
    const QPointF held = toScreen().inverted().map(anchor);
    m_zoom = std::clamp(m_zoom * factor, 1.0, kMostZoom);
    moveView(held - (anchor - QRectF(rect()).center()) / scale());
}

void VideoCanvas::zoomIn() {
    zoomBy(kZoomStep, QRectF(rect()).center());
}

void VideoCanvas::zoomOut() {
    zoomBy(1 / kZoomStep, QRectF(rect()).center());
}

void VideoCanvas::fit() {
    m_zoom = 1;
    moveView({});
}

void VideoCanvas::pan(QPointF share) {
    moveView(center() + QPointF(share.x() * width(), share.y() * height()) / scale());
}

void VideoCanvas::showRegion(const QRectF& region) {
    if (!region.isEmpty()) {
        const double wanted = std::min(width() / region.width(), height() / region.height());
        m_zoom = std::clamp(m_zoom * wanted / scale(), 1.0, kMostZoom);
        moveView(region.center());
    }
}

QString VideoCanvas::describePointAt(QPointF position) const {
    const Tracks* tracks = m_view.tracks();
    if (tracks == nullptr || !tracks->contains(m_frame)) {
        return {};
    }
    const QTransform transform = toScreen();
    QString description;
    double nearest = 10;
    for (int animal = 0; animal < tracks->individualCount(); ++animal) {
        for (int index = 0; index < tracks->skeleton().size(); ++index) {
            const Keypoint point = tracks->pose(m_frame, animal)[index];
            const double distance = QLineF(position, transform.map(QPointF(point.x, point.y))).length();
            if (!m_view.options().draws(point) || distance >= nearest) {
                continue;
            }
            nearest = distance;
            description = tr("%1 of %2").arg(tracks->skeleton().keypoints.at(index), tracks->individuals().at(animal)) +
                          '\n' + tr("x %L1, y %L2").arg(point.x, 0, 'f', 1).arg(point.y, 0, 'f', 1);
            if (point.bridged()) {
                description += '\n' + tr("Bridged: estimated, not seen");
            } else if (!std::isnan(point.confidence)) {
                description += '\n' + tr("Confidence %L1").arg(point.confidence, 0, 'f', 2);
            }
        }
    }
    return description;
}

/// Says why the skeleton is missing or looks different.
QString VideoCanvas::remark() const {
    const Tracks* tracks = m_view.tracks();
    if (tracks == nullptr) {
        return {};
    }
    if (!tracks->contains(m_frame)) {
        return tr("This frame is not analyzed");
    }
    bool present = false;
    bool trusted = false;
    for (int animal = 0; animal < tracks->individualCount(); ++animal) {
        for (const Keypoint& point : tracks->pose(m_frame, animal)) {
            if (point.bridged()) {
                return tr("Bridged: estimated, not seen");
            }
            present = present || point.present();
            trusted = trusted || m_view.options().trusts(point);
        }
    }
    if (trusted) {
        return {};
    }
    return present ? tr("Every point is below the confidence cut-off") : tr("No animal found");
}

bool VideoCanvas::event(QEvent* event) {
    if (event->type() == QEvent::ToolTip) {
        const auto* help = static_cast<QHelpEvent*>(event);
        QToolTip::showText(help->globalPos(), plainToolTip(describePointAt(help->pos())), this);
        return true;
    }
    return QWidget::event(event);
}

void VideoCanvas::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), themeColors().stage);
    if (m_picture.isNull()) {
        painter.setPen(QColor(0xC0, 0xC5, 0xCD));
        painter.drawText(rect().adjusted(24, 0, -24, 0), Qt::AlignCenter | Qt::TextWordWrap, m_notice);
        return;
    }
    paintPicture(painter, toScreen());
    paintOverlay(painter);
}

void VideoCanvas::paintPicture(QPainter& painter, const QTransform& transform) const {
    if (m_adjusted.isNull()) {
        m_adjusted = m_adjustment.applied(m_picture);
    }
    painter.setTransform(transform);
    // Close up, single pixels are what matters.
    painter.setRenderHint(QPainter::SmoothPixmapTransform, transform.m11() < 6);
    painter.drawImage(QPointF(), m_adjusted);
    painter.resetTransform();
}

void VideoCanvas::paintOverlay(QPainter& painter) {
    paintPoses(painter, m_view, m_frame, toScreen());
    paintRemark(painter, remark());
}

void VideoCanvas::paintRemark(QPainter& painter, const QString& text) const {
    if (text.isEmpty()) {
        return;
    }
    const QTransform transform = toScreen();
    const QString fitted = fontMetrics().elidedText(text, Qt::ElideRight, width() - 30);
    const double left = std::min(transform.dx(), width() - tagSize(fontMetrics(), fitted).width() - 20);
    paintTag(painter, QPointF(std::max(0.0, left) + 10, height() - std::max(0.0, transform.dy()) - 10), fitted);
}

void VideoCanvas::wheelEvent(QWheelEvent* event) {
    zoomBy(std::pow(1.2, event->angleDelta().y() / 120.0), event->position());
}

void VideoCanvas::mousePressEvent(QMouseEvent* event) {
    m_dragFrom = event->position();
}

void VideoCanvas::mouseMoveEvent(QMouseEvent* event) {
    if (event->buttons() != Qt::NoButton) {
        moveView(center() - (event->position() - m_dragFrom) / scale());
        m_dragFrom = event->position();
    }
}

void VideoCanvas::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
    fit();
}

} // namespace pugmark
