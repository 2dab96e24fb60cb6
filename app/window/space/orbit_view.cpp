#include "app/window/space/orbit_view.h"

#include "widgets/pose_painter.h"
#include "widgets/theme.h"

#include <Eigen/Geometry>
#include <QPainter>
#include <QWheelEvent>

#include <numbers>

namespace pugmark {
namespace {

constexpr QColor kOrbitText(0xC0, 0xC5, 0xCD);
constexpr QColor kOrbitZoneColor(0x56, 0xB4, 0xE9);
constexpr int kOrbitTrailFrames = 60;

QVector3D plainVector(const Eigen::Vector3d& vector) {
    const double* values = vector.data();
    return {static_cast<float>(values[0]), static_cast<float>(values[1]), static_cast<float>(values[2])};
}

std::vector<QVector3D> pointsOfFrame(const Tracks3d& tracks, std::int64_t frame) {
    std::vector<QVector3D> points;
    for (int animal = 0; tracks.contains(frame) && animal < tracks.individualCount(); ++animal) {
        for (const Keypoint3d& point : tracks.pose(frame, animal)) {
            if (const QVector3D plain = plainVector(point.position); std::isfinite(plain.x())) {
                points.push_back(plain);
            }
        }
    }
    return points;
}

/// The middle of the box round the points, and the distance from there that all but a few strays are within.
std::pair<QVector3D, double> ballRound(const std::vector<QVector3D>& points) {
    QVector3D middle;
    std::vector<double> values(points.size());
    for (int axis = 0; axis < 3; ++axis) {
        std::ranges::transform(points, values.begin(), [axis](const QVector3D& point) { return point[axis]; });
        middle[axis] = static_cast<float>(quantileValue(values, 0.02) + quantileValue(values, 0.98)) / 2;
    }
    std::ranges::transform(points, values.begin(), [&](const QVector3D& point) { return (point - middle).length(); });
    return {middle, quantileValue(values, 0.98)};
}

} // namespace

OrbitView::OrbitView(SpaceScene& scene) : m_scene(scene), m_model(scene.model()) {
    setObjectName("orbit");
    setAccessibleName(tr("3D view"));
    setToolTip(tr("Drag to turn the view, and use the wheel to zoom. The unit is the calibration's."));
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setCursor(Qt::OpenHandCursor);
    connect(&m_model, &SpaceModel::resultChanged, this, &OrbitView::survey);
    connect(&m_model, &SpaceModel::behaviorChanged, this, &OrbitView::survey);
    connect(&scene, &SpaceScene::changed, this, &OrbitView::aim);
    reset();
}

void OrbitView::survey() {
    const Tracks3d* tracks = m_model.result().tracks.get();
    if (tracks == nullptr) {
        return;
    }
    m_anatomy = anatomyOf(*tracks, m_model.edits().behavior);
    const QVector3D up = plainVector(m_anatomy.up);
    const QVector3D across = plainVector(m_anatomy.up.unitOrthogonal());
    m_ground = {across, QVector3D::crossProduct(up, across), up};
    std::vector<QVector3D> all;
    std::vector<double> reaches;
    std::vector<double> heights;
    for (std::int64_t frame = tracks->firstFrame(); frame < tracks->endFrame();
         frame += 1 + tracks->frameCount() / 100) {
        const std::vector<QVector3D> points = pointsOfFrame(*tracks, frame);
        reaches.push_back(ballRound(points).second);
        for (const QVector3D& point : points) {
            all.push_back(point);
            heights.push_back(QVector3D::dotProduct(point, up));
        }
    }
    if (const auto [middle, reach] = ballRound(all); reach > 0) {
        m_middle = m_center = middle;
        m_reach = reach;
        m_animalReach = std::max(reach / 100, medianValue(reaches));
        m_floor = static_cast<float>(quantileValue(heights, 0.02));
    }
    aim();
}

void OrbitView::aim() {
    const Tracks3d* tracks = m_model.result().tracks.get();
    if (tracks == nullptr || !m_scene.layers().follow || tracks->individualCount() > 1) {
        m_center = m_middle;
    } else if (const std::vector<QVector3D> points = pointsOfFrame(*tracks, m_scene.frame()); !points.empty()) {
        // It is drawn after the animal as on a slack lead, so that the picture does not tremble with the points.
        const QVector3D middle = ballRound(points).first;
        const auto slack = static_cast<float>(m_animalReach / 8);
        if ((middle - m_center).length() > slack) {
            m_center = middle + (m_center - middle).normalized() * slack;
        }
    }
    const auto mix = [](const QVector3D& one, const QVector3D& other, double angle) {
        return one * static_cast<float>(std::cos(angle)) + other * static_cast<float>(std::sin(angle));
    };
    m_right = mix(m_ground[0], m_ground[1], m_yaw);
    m_toEye = mix(QVector3D::crossProduct(m_right, m_ground[2]), m_ground[2], m_pitch);
    m_top = QVector3D::crossProduct(m_toEye, m_right);
    update();
}

void OrbitView::turn(double yaw, double pitch) {
    m_yaw += yaw;
    m_pitch = std::clamp(m_pitch + pitch, -std::numbers::pi / 2, std::numbers::pi / 2);
    aim();
}

void OrbitView::zoomBy(double factor) {
    m_zoom = std::clamp(m_zoom * factor, 0.02, 40.0);
    update();
}

void OrbitView::reset() {
    m_yaw = 0.6;
    m_pitch = 0.5;
    m_zoom = 1;
    aim();
}

double OrbitView::scale() const {
    const Tracks3d* tracks = m_model.result().tracks.get();
    const bool close = m_scene.layers().follow && tracks != nullptr && tracks->individualCount() == 1;
    return m_zoom * std::min(width(), height()) / (2.3 * (close ? m_animalReach : m_reach));
}

DrawnPoint OrbitView::place(const QVector3D& world) const {
    const QVector3D offset = world - m_center;
    const auto along = [&](const QVector3D& axis) {
        return std::clamp(QVector3D::dotProduct(offset, axis) * scale(), -1e5, 1e5);
    };
    return {{width() / 2.0 + along(m_right), height() / 2.0 - along(m_top)}, -along(m_toEye)};
}

void OrbitView::paintFloor(QPainter& painter) const {
    const double radius = 0.75 * std::min(width(), height()) / scale();
    const double decade = std::pow(10, std::floor(std::log10(radius / 3)));
    const double step = decade * (radius / 3 >= 5 * decade ? 5 : radius / 3 >= 2 * decade ? 2 : 1);
    const std::array middle{QVector3D::dotProduct(m_center, m_ground[0]), QVector3D::dotProduct(m_center, m_ground[1])};
    const auto at = [&](double first, double second) {
        return place(m_ground[0] * static_cast<float>(first) + m_ground[1] * static_cast<float>(second) +
                     m_ground[2] * m_floor)
            .at;
    };
    const int lines = static_cast<int>(radius / step) + 1;
    for (int row = -lines; row <= lines; ++row) {
        for (int column = -lines; column <= lines; ++column) {
            const double x = (std::round(middle[0] / step) + column) * step;
            const double y = (std::round(middle[1] / step) + row) * step;
            for (const QPointF way : {QPointF(step, 0), QPointF(0, step)}) {
                const double away = std::hypot(x + way.x() / 2 - middle[0], y + way.y() / 2 - middle[1]) / radius;
                if (away < 1) {
                    painter.setPen(QPen(withAlpha(kOrbitText, static_cast<float>(0.35 * (1 - away * away))), 1));
                    painter.drawLine(at(x, y), at(x + way.x(), y + way.y()));
                }
            }
        }
    }
    painter.setPen(kOrbitText);
    painter.drawText(rect().adjusted(10, 0, -10, -6), Qt::AlignBottom | Qt::AlignLeading | Qt::TextWordWrap,
                     tr("Drag to turn · squares of %L1 units").arg(step));
}

void OrbitView::paintZones(QPainter& painter) const {
    for (const SpaceZone& zone : m_model.edits().behavior.zones) {
        const QVector3D center = plainVector(toEigen(zone.center));
        painter.setPen(QPen(kOrbitZoneColor, 1.2));
        painter.setBrush(withAlpha(kOrbitZoneColor, 0.15F));
        double top = place(center).at.y();
        if (zone.size) {
            const auto corner = [&](int bits) {
                const auto side = [bits](int bit) { return (bits & bit) != 0 ? 0.5F : -0.5F; };
                return place(center + plainVector(toEigen(*zone.size)) * QVector3D(side(1), side(2), side(4))).at;
            };
            for (int bits = 0; bits < 8; ++bits) {
                top = std::min(top, corner(bits).y());
                for (const int bit : {1, 2, 4}) {
                    if ((bits & bit) == 0) {
                        painter.drawLine(corner(bits), corner(bits | bit));
                    }
                }
            }
        } else if (const double radius = zoneRadius(zone, m_anatomy) * scale(); radius < 1e4) {
            painter.drawEllipse(place(center).at, radius, radius);
            top -= radius;
        }
        paintTag(painter, {place(center).at.x() - tagSize(fontMetrics(), zone.name).width() / 2, top - 3}, zone.name);
    }
}

void OrbitView::paintCameras(QPainter& painter) const {
    const auto size = static_cast<float>(16 / scale());
    std::vector<QRectF> taken;
    for (const RigCamera& camera : m_model.loaded().folder.rig.cameras) {
        const QVector3D apex = plainVector(camera.center());
        if (!QRectF(rect()).contains(place(apex).at)) {
            continue;
        }
        QPolygonF front;
        painter.setPen(QPen(kOrbitText, 1));
        for (const auto& [x, y] : {std::pair{-1, -1}, {1, -1}, {1, 1}, {-1, 1}}) {
            const Eigen::Vector3d way = camera.rotation.transpose() * Eigen::Vector3d(0.6 * x, 0.45 * y, 1);
            front << place(apex + plainVector(way) * size).at;
            painter.drawLine(place(apex).at, front.last());
        }
        painter.setBrush(Qt::NoBrush);
        painter.drawPolygon(front);
        paintPointName(painter, place(apex).at, 8, camera.name, taken);
    }
}

void OrbitView::paintAnimal(QPainter& painter, int animal, std::vector<QRectF>& taken) const {
    const SpaceResult& result = m_model.result();
    const std::int64_t frame = m_scene.frame();
    const std::span<const Keypoint3d> pose = result.tracks->pose(frame, animal);
    const QColor color = animalColor(animal);
    const auto drawLink = [&](const QVector3D& from, const QVector3D& to) {
        if (std::isfinite(from.x() + to.x())) {
            painter.drawLine(place(from).at, place(to).at);
        }
    };
    const auto at = [&](int index) { return plainVector(pose[index].position); };
    const auto onFloor = [&](const QVector3D& point) {
        return point + m_ground[2] * (m_floor - QVector3D::dotProduct(point, m_ground[2]));
    };
    const auto trunkAt = [&](std::int64_t when) {
        return onFloor(plainVector(meanPosition(result.tracks->pose(when, animal), m_anatomy.roles.position)));
    };
    painter.setPen(QPen(withAlpha(color, 0.4F), 1.5));
    for (std::int64_t when = frame;
         m_scene.view().options().trails && when > std::max(result.tracks->firstFrame() + 1, frame - kOrbitTrailFrames);
         when -= 2) {
        drawLink(trunkAt(when), trunkAt(when - 2));
    }
    const bool skinned = result.body && m_scene.layers().mesh;
    for (const auto& [from, to] : skinned ? std::vector<std::pair<int, int>>() : result.links) {
        painter.setPen(QPen(withAlpha(kOrbitText, 0.18F), 2)); // Its shadow tells its height.
        drawLink(onFloor(at(from)), onFloor(at(to)));
        painter.setPen(QPen(color, 2));
        drawLink(at(from), at(to));
    }
    const double radius = std::clamp(m_anatomy.length * scale() / 35, 1.5, 3.5) * (skinned ? 0.6 : 1);
    QPolygonF drawn;
    for (int index = 0; index < std::ssize(pose); ++index) {
        if (pose[index].present()) {
            drawn << place(at(index)).at;
            painter.setPen(QPen(QColor(0, 0, 0, 190), 0.8));
            painter.setBrush(skinned ? QColor(Qt::white) : color);
            painter.drawEllipse(drawn.last(), radius, radius);
            if (m_scene.view().options().names) {
                paintPointName(painter, drawn.last(), 4, result.tracks->skeleton().keypoints[index], taken);
            }
        }
    }
    if (!drawn.isEmpty() && result.tracks->individualCount() > 1) {
        paintTag(painter, drawn.boundingRect().topLeft() - QPointF(0, 8), result.tracks->individuals()[animal]);
    }
}

void OrbitView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), themeColors().stage);
    const SpaceResult& result = m_model.result();
    if (!result.tracks) {
        painter.setPen(kOrbitText);
        painter.drawText(rect().adjusted(24, 0, -24, 0), Qt::AlignCenter | Qt::TextWordWrap,
                         m_model.loaded().views ? tr("Press Make 3D, and the animals appear here.")
                                                : tr("3D needs a calibration, and poses from two cameras."));
        return;
    }
    painter.setRenderHint(QPainter::Antialiasing);
    paintFloor(painter);
    if (m_zoom < 0.75) { // Close up, one that is in line with the eye would seem to stand among the animals.
        paintCameras(painter);
    }
    if (result.body && m_scene.layers().mesh) {
        const QVector3D eye = m_center + m_toEye * static_cast<float>(1000 * m_reach);
        paintBodies(painter, *result.body, m_scene.frame(), {eye.x(), eye.y(), eye.z()}, 1,
                    [this](const cv::Vec3f& vertex) {
                        return place({vertex.val[0], vertex.val[1], vertex.val[2]});
                    });
    }
    std::vector<QRectF> taken;
    for (int animal = 0; result.tracks->contains(m_scene.frame()) && animal < result.tracks->individualCount();
         ++animal) {
        paintAnimal(painter, animal, taken);
    }
    paintZones(painter);
    const QString title = result.body ? tr("3D: fitted body") : tr("3D");
    paintTag(painter, {6, 6 + tagSize(fontMetrics(), title).height()}, title,
             hasFocus() ? themeColors().accent : QColor(0, 0, 0, 170));
}

void OrbitView::wheelEvent(QWheelEvent* event) {
    zoomBy(std::pow(1.2, event->angleDelta().y() / 120.0));
}

void OrbitView::mousePressEvent(QMouseEvent* event) {
    m_dragFrom = event->position();
}

void OrbitView::mouseMoveEvent(QMouseEvent* event) {
    const QPointF moved = event->position() - std::exchange(m_dragFrom, event->position());
    turn(-moved.x() / 120, moved.y() / 120);
}

void OrbitView::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
    reset();
}

} // namespace pugmark
