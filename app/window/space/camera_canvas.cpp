#include "app/window/space/camera_canvas.h"

#include "widgets/controls.h"

#include <QToolTip>
#include <QWheelEvent>

namespace pugmark {
namespace {

constexpr double kHandleReach = 9;
constexpr double kLeastDrag = 3;

} // namespace

CameraCanvas::CameraCanvas(SpaceScene& scene, int camera)
    : VideoCanvas(scene.view()), m_scene(scene), m_model(scene.model()), m_camera(camera),
      m_following(scene.follows()) {
    const QString& name = m_model.cameras().at(camera).name;
    setObjectName("camera:" + name);
    setAccessibleName(tr("Camera %1").arg(name));
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    connect(&scene, &SpaceScene::changed, this, qOverload<>(&QWidget::update));
    connect(&scene, &SpaceScene::followingChanged, this, [this] { setFollowing(m_scene.follows()); });
}

void CameraCanvas::setFollowing(bool following) {
    m_following = following;
    m_framed = false;
    fit();
    follow();
}

void CameraCanvas::follow() {
    if (!m_following || m_grip || picture().isNull()) {
        return;
    }
    QPolygonF points;
    for (const Handle& handle : handles()) {
        points << handle.pixel;
    }
    const QRectF box = points.boundingRect() & QRectF(picture().rect());
    const double least = std::min(picture().width(), picture().height()) / 6.0;
    QRectF region(0, 0, std::max(least, 1.4 * box.width()), std::max(least, 1.4 * box.height()));
    const QSizeF drawn = toScreen().mapRect(region).size();
    const bool tiny = drawn.width() < width() / 2.0 && drawn.height() < height() / 2.0;
    const double air = std::min(region.width(), region.height()) / 20; // A body reaches beyond its points.
    const QRectF kept = box.adjusted(-air, -air, air, air) & QRectF(picture().rect());
    if (box.isEmpty() || (m_framed && !tiny && QRectF(rect()).contains(toScreen().mapRect(kept)))) {
        return;
    }
    region.moveCenter(box.center());
    showRegion(region);
    m_framed = true;
}

std::vector<CameraCanvas::Handle> CameraCanvas::handles() const {
    std::vector<Handle> all;
    const Tracks3d* tracks = m_model.result().tracks.get();
    for (int individual = 0; const CameraPose& pose : m_scene.posesIn(m_camera)) {
        const bool placed = tracks != nullptr && pose.animal >= 0 && pose.animal < tracks->individualCount();
        const Pose projected = placed ? m_scene.projected(m_camera, pose.animal) : Pose();
        for (int index = 0; index < std::ssize(pose.points); ++index) {
            Keypoint point = pose.points[index];
            if (!point.present() && !projected.empty()) {
                const int there = tracks->skeleton().indexOf(m_model.poses(m_camera)->skeleton().keypoints[index]);
                point = there >= 0 ? projected[there] : point;
            }
            if (point.present()) {
                all.push_back({{m_camera, individual, index}, {point.x, point.y}});
            }
        }
        ++individual;
    }
    return all;
}

std::optional<CameraCanvas::Handle> CameraCanvas::handleAt(QPointF position) const {
    std::optional<Handle> nearest;
    double least = kHandleReach;
    const bool shown = m_scene.layers().poses && !m_scene.marking() && !picture().isNull();
    for (const Handle& handle : shown ? handles() : std::vector<Handle>()) {
        if (const double distance = QLineF(position, onScreen(handle.pixel)).length(); distance < least) {
            least = distance;
            nearest = handle;
        }
    }
    return nearest;
}

QPointF CameraCanvas::pixelAt(QPointF position) const {
    const QPointF pixel = toScreen().inverted().map(position);
    return {std::clamp<double>(pixel.x(), 0, picture().width()), std::clamp<double>(pixel.y(), 0, picture().height())};
}

/// A wild value in someone's file must not cost a line of a billion pixels.
QPointF CameraCanvas::onScreen(QPointF pixel) const {
    const QPointF mapped = toScreen().map(pixel);
    return {std::clamp(mapped.x(), -1e5, 1e5), std::clamp(mapped.y(), -1e5, 1e5)};
}

bool CameraCanvas::event(QEvent* event) {
    if (event->type() == QEvent::ToolTip) {
        const auto* help = static_cast<QHelpEvent*>(event);
        const std::optional<Handle> handle = handleAt(help->pos());
        QToolTip::showText(help->globalPos(),
                           handle ? plainToolTip(m_model.poses(m_camera)->skeleton().keypoints[handle->point.point])
                                  : QString(),
                           this);
        return true;
    }
    return VideoCanvas::event(event);
}

void CameraCanvas::resizeEvent(QResizeEvent* /*event*/) {
    m_framed = false;
    follow();
}

void CameraCanvas::wheelEvent(QWheelEvent* event) {
    m_following = false;
    VideoCanvas::wheelEvent(event);
}

void CameraCanvas::mousePressEvent(QMouseEvent* event) {
    VideoCanvas::mousePressEvent(event);
    m_pressed = event->position();
    m_dragged = false;
    m_grip.reset();
    if (const auto handle = event->button() == Qt::LeftButton ? handleAt(m_pressed) : std::nullopt) {
        m_model.playhead().jump(m_scene.frame());
        m_grip = onScreen(handle->pixel) - m_pressed;
        m_scene.choose(handle->point);
    }
}

void CameraCanvas::mouseMoveEvent(QMouseEvent* event) {
    m_dragged = m_dragged || QLineF(m_pressed, event->position()).length() >= kLeastDrag;
    if (m_dragged && m_grip) {
        m_scene.hold(pixelAt(event->position() + *m_grip));
    } else if (m_dragged) {
        m_following = false;
        VideoCanvas::mouseMoveEvent(event);
    }
}

void CameraCanvas::mouseReleaseEvent(QMouseEvent* event) {
    const std::optional<QPointF> grip = std::exchange(m_grip, std::nullopt);
    if (grip && m_dragged) {
        m_scene.correct(pixelAt(event->position() + *grip));
    }
    if (grip || m_dragged || event->button() != Qt::LeftButton) {
        return;
    }
    m_scene.choose({m_camera});
    const int mark = m_scene.marking().value_or(-1);
    if (mark >= 0 && QRectF(picture().rect()).contains(toScreen().inverted().map(event->position()))) {
        m_model.store().edit(tr("Place a scene point"), [&](SpaceEdits& edits) {
            edits.marks.at(mark).pixels[m_model.cameras()[m_camera].name] = pixelAt(event->position());
        });
    }
}

void CameraCanvas::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
    m_dragged = true; // Its release is no click.
    setFollowing(m_scene.follows() && !m_following);
}

void CameraCanvas::stepThroughPoints(int step) {
    const std::vector<Handle> all = handles();
    if (!all.empty()) {
        const auto at = std::ranges::find(all, m_scene.chosen(), &Handle::point);
        m_scene.choose(all[at == all.end() ? 0 : (at - all.begin() + step + std::ssize(all)) % std::ssize(all)].point);
    }
}

void CameraCanvas::keyPressEvent(QKeyEvent* event) {
    static const QMap<int, QPointF> nudges{
        {Qt::Key_Left, {-1, 0}}, {Qt::Key_Right, {1, 0}}, {Qt::Key_Up, {0, -1}}, {Qt::Key_Down, {0, 1}}};
    const int key = event->key();
    if (nudges.contains(key) && event->modifiers().testFlag(Qt::AltModifier)) {
        const std::vector<Handle> all = handles();
        if (const auto at = std::ranges::find(all, m_scene.chosen(), &Handle::point); at != all.end()) {
            m_scene.correct(at->pixel + nudges[key]);
        }
    } else if (key == Qt::Key_Up || key == Qt::Key_Down) {
        stepThroughPoints(key == Qt::Key_Up ? -1 : 1);
    } else if (key == Qt::Key_Escape) {
        m_grip.reset();
        m_scene.choose({m_camera});
    } else if ((key == Qt::Key_Delete || key == Qt::Key_Backspace) && m_scene.marking().value_or(-1) >= 0) {
        m_model.store().edit(tr("Clear a scene point"), [&](SpaceEdits& edits) {
            edits.marks.at(*m_scene.marking()).pixels.remove(m_model.cameras()[m_camera].name);
        });
    } else if (key == Qt::Key_Delete || key == Qt::Key_Backspace) {
        m_scene.correct({});
    } else {
        VideoCanvas::keyPressEvent(event);
    }
}

} // namespace pugmark
