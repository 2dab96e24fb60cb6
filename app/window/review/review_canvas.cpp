#include "app/window/review/review_canvas.h"

#include "app/window/session/close_up.h"
#include "core/evaluation/statistics.h"
#include "widgets/controls.h"
#include "widgets/pose_painter.h"
#include "widgets/theme.h"

#include <QCoreApplication>
#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

namespace pugmark {
namespace {

/// What follows a layer's name: its error here, or why it has none.
QString layerRemark(const ReviewLayer& layer) {
    if (!layer.poses) {
        return ReviewCanvas::tr("not run on this frame");
    }
    if (layer.poses->empty()) {
        return ReviewCanvas::tr("no animal found");
    }
    std::vector<double> distances;
    for (const PointError& error : layer.errors) {
        if (error.predicted.present()) {
            distances.push_back(error.distance);
        }
    }
    return distances.empty() ? QString()
                             : ReviewCanvas::tr("error %L1 px").arg(ErrorStatistics::of(distances).mean, 0, 'f', 1);
}

} // namespace

ReviewCanvas::ReviewCanvas(const TrackView& view) : VideoCanvas(view), m_twin(new QWidget(this)) {
    m_twin->setObjectName("baselinePicture");
    m_twin->setAccessibleName(tr("Video picture with the baseline"));
    m_twin->setSizePolicy(sizePolicy());
    m_twin->setFocusPolicy(Qt::ClickFocus);
    m_twin->setFocusProxy(this);
    m_twin->installEventFilter(this);
    m_twin->hide();
    connect(&view, &TrackView::changed, m_twin, qOverload<>(&QWidget::update));
}

void ReviewCanvas::setScene(ReviewScene scene) {
    m_scene = std::move(scene);
    m_heatmaps.clear();
    refresh();
}

void ReviewCanvas::setHeatmaps(HeatmapSource::Maps maps) {
    m_heatmaps = std::move(maps);
    update();
    m_twin->update();
}

void ReviewCanvas::setHint(const QString& hint) {
    m_hint = hint;
    update();
}

void ReviewCanvas::setDisplay(const ReviewDisplay& display) {
    if (std::exchange(m_display, display).closeUp != display.closeUp) {
        fit();
        m_toFrame = true;
    }
    refresh();
}

void ReviewCanvas::frameAnimals() {
    m_toFrame = true;
    refresh();
}

void ReviewCanvas::refresh() {
    m_twin->setVisible(m_display.sideBySide && m_scene.layers.size() > 1);
    update();
    m_twin->update();
    const QRectF animals = m_scene.extent();
    if (!m_display.closeUp || animals.isNull() || picture().isNull() || m_scene.layers.empty()) {
        return;
    }
    const QRectF screen = rect();
    if (std::exchange(m_toFrame, false)) {
        zoomToRegion(*this, animals, 0.8);
    } else if (const QRectF shown = toScreen().mapRect(animals); !screen.contains(shown)) {
        const QPointF way = shown.center() - screen.center();
        pan({way.x() / width(), way.y() / height()});
    }
}

std::vector<int> ReviewCanvas::layersOn(const QWidget* side) const {
    if (m_scene.layers.size() < 2) {
        return std::vector<int>(m_scene.layers.size(), 0);
    }
    return m_display.sideBySide ? std::vector{side == m_twin ? 1 : 0} : std::vector{0, 1};
}

void ReviewCanvas::paintSide(QPainter& painter, const QWidget* side) const {
    const std::vector<int> layers = layersOn(side);
    const QTransform transform = toScreen();
    QStringList confidences;
    if (!layers.empty() && layers.front() < std::ssize(m_heatmaps)) {
        for (const Heatmap& map : m_heatmaps[layers.front()]) {
            painter.setRenderHint(QPainter::SmoothPixmapTransform);
            painter.drawImage(transform.mapRect(map.window), map.image);
            painter.setPen(QPen(QColor(128, 128, 128), 1, Qt::DashLine));
            painter.setBrush(Qt::NoBrush);
            painter.drawRect(transform.mapRect(map.window));
            confidences << QLocale().toString(map.confidence, 'f', 2);
        }
    }
    // The model's own marks would cover the peak.
    paintScene(painter, m_scene, confidences.isEmpty() ? layers : std::vector<int>(), transform,
               {view().options(), m_display.skeletons, m_display.labels});
    if (side == this) {
        paintRemark(painter, m_hint);
    }

    QPointF corner(8, 4);
    for (const int index : std::span(layers).first(confidences.isEmpty() ? layers.size() : 1)) {
        const ReviewLayer& layer = m_scene.layers[index];
        const QString remark = layerRemark(layer);
        const QString text = fontMetrics().elidedText(remark.isEmpty() ? layer.name : layer.name + " · " + remark,
                                                      Qt::ElideMiddle, width() - 44);
        const double height = tagSize(fontMetrics(), text).height();
        corner.ry() += height + 4;
        painter.fillRect(QRectF(corner - QPointF(0, height), QSizeF(6, height)), animalColor(layer.color));
        paintTag(painter, corner + QPointF(8, 0), text);
    }
    if (!confidences.isEmpty()) {
        const QString text = tr("%1: confidence %2").arg(m_display.heatmap, confidences.join(", "));
        paintTag(painter, corner + QPointF(8, tagSize(fontMetrics(), text).height() + 4), text);
    }
}

void ReviewCanvas::paintOverlay(QPainter& painter) {
    paintSide(painter, this);
}

void ReviewCanvas::showToolTip(const QEvent* event, QWidget* side) const {
    const auto* help = static_cast<const QHelpEvent*>(event);
    QString text;
    double nearest = 10;
    const auto isNearest = [&](const auto& point) {
        const double distance = QLineF(help->pos(), toScreen().map(QPointF(point.x, point.y))).length();
        return distance < nearest && (nearest = distance) >= 0;
    };
    for (const int index : layersOn(side)) {
        const ReviewLayer& layer = m_scene.layers[index];
        for (const Pose& pose : layer.poses.value_or(std::vector<Pose>())) {
            for (int point = 0; point < layer.skeleton.size(); ++point) {
                if (isNearest(pose[point])) {
                    text = tr("%1 by %2").arg(layer.skeleton.keypoints[point], layer.name);
                    if (!std::isnan(pose[point].confidence)) {
                        text += '\n' + tr("Confidence %L1").arg(pose[point].confidence, 0, 'f', 2);
                    }
                }
            }
        }
    }
    for (const LabelledAnimal& animal : m_scene.labels) {
        for (int point = 0; m_display.labels && point < m_scene.skeleton.size(); ++point) {
            if (animal.points[point].placed() && isNearest(animal.points[point])) {
                text = tr("The label of %1").arg(m_scene.skeleton.keypoints[point]);
            }
        }
    }
    QToolTip::showText(help->globalPos(), plainToolTip(text), side);
}

bool ReviewCanvas::event(QEvent* event) {
    if (event->type() == QEvent::ToolTip) {
        showToolTip(event, this);
        return true;
    }
    if (event->type() == QEvent::Resize) {
        frameAnimals();
    }
    if (event->type() == QEvent::Paint && m_twinShows != std::pair(shownFrame(), toScreen())) {
        m_twin->update();
    }
    return VideoCanvas::event(event);
}

bool ReviewCanvas::eventFilter(QObject* /*watched*/, QEvent* event) {
    switch (event->type()) {
    case QEvent::Paint: {
        QPainter painter(m_twin);
        painter.fillRect(m_twin->rect(), themeColors().stage);
        m_twinShows = {shownFrame(), toScreen()};
        if (!picture().isNull()) {
            paintPicture(painter, toScreen());
            paintSide(painter, m_twin);
        }
        return true;
    }
    case QEvent::ToolTip:
        showToolTip(event, m_twin);
        return true;
    case QEvent::Wheel:
    case QEvent::MouseButtonPress:
    case QEvent::MouseMove:
    case QEvent::MouseButtonDblClick:
        return VideoCanvas::event(event);
    default:
        return false;
    }
}

} // namespace pugmark
