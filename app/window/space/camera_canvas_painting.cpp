#include "app/window/space/camera_canvas.h"
#include "app/window/space/mesh_painter.h"
#include "widgets/pose_painter.h"
#include "widgets/theme.h"

#include <QPainter>

namespace pugmark {
namespace {

constexpr QColor kCameraMarkOutline(0, 0, 0, 190);
constexpr QColor kEpipolarColor(0xF0, 0xE4, 0x42);
constexpr QColor kUnmatchedColor(0xB0, 0xB5, 0xBD);
constexpr QColor kDisagreeingColor(0xB0, 0x3A, 0x00);

void paintCross(QPainter& painter, QPointF at, double reach, const QColor& color) {
    for (const QPen& pen :
         {QPen(kCameraMarkOutline, std::min(3.0, 0.8 * reach)), QPen(color, std::min(1.2, reach / 2.5))}) {
        painter.setPen(pen);
        painter.drawLine(at - QPointF(reach, 0), at + QPointF(reach, 0));
        painter.drawLine(at - QPointF(0, reach), at + QPointF(0, reach));
    }
}

} // namespace

void CameraCanvas::paintOverlay(QPainter& painter) {
    painter.setRenderHint(QPainter::Antialiasing);
    if (m_scene.marking()) {
        paintSceneMarks(painter);
    } else {
        paintResult(painter);
        paintEpipolarLines(painter);
        if (m_scene.layers().poses) {
            paintCameraPoses(painter);
        }
    }
    paintTitle(painter);
}

double CameraCanvas::markRadius(const Pose& pose) const {
    QPolygonF points;
    for (const Keypoint& point : pose) {
        if (point.present()) {
            points << onScreen({point.x, point.y});
        }
    }
    const QSizeF size = points.boundingRect().size();
    return points.size() < 5 ? 3 : std::clamp(std::hypot(size.width(), size.height()) / 55, 1.5, 3.0);
}

void CameraCanvas::paintResult(QPainter& painter) const {
    const SpaceResult& result = m_model.result();
    const RigCamera* lens = m_model.lens(m_camera);
    if (!result.tracks || lens == nullptr) {
        return;
    }
    if (result.body && m_scene.layers().mesh) {
        const Eigen::Vector3f eye = lens->center().cast<float>();
        const QTransform transform = toScreen();
        const cv::Vec3f from(eye.x(), eye.y(), eye.z());
        paintBodies(painter, *result.body, m_scene.frame(), from, 0.35, [&](const cv::Vec3f& vertex) {
            const auto& [x, y, z] = vertex.val;
            const auto pixel = lens->visiblePixel({x, y, z});
            return pixel ? std::optional(DrawnPoint{transform.map(QPointF(pixel->x(), pixel->y())),
                                                    std::hypot(x - from[0], y - from[1], z - from[2])})
                         : std::nullopt;
        });
    }
    for (int animal = 0; m_scene.layers().reprojection && animal < result.tracks->individualCount(); ++animal) {
        const Pose pixels = m_scene.projected(m_camera, animal);
        const double reach = 1.2 * markRadius(pixels);
        for (const Keypoint& point : pixels) {
            if (point.present()) {
                paintCross(painter, onScreen({point.x, point.y}), reach, Qt::white);
            }
        }
    }
}

void CameraCanvas::paintCameraPoses(QPainter& painter) const {
    std::vector<QRectF> taken;
    for (int individual = 0; const CameraPose& pose : m_scene.posesIn(m_camera)) {
        const Skeleton& skeleton = m_model.poses(m_camera)->skeleton();
        const QColor color = pose.animal >= 0 ? animalColor(pose.animal) : kUnmatchedColor;
        const double radius = markRadius(pose.points);
        const auto at = [&](int index) { return onScreen({pose.points[index].x, pose.points[index].y}); };
        painter.setPen(QPen(withAlpha(color, 0.8F), 1.2));
        for (const auto& [from, to] : skeleton.links) {
            if (pose.points[from].present() && pose.points[to].present()) {
                painter.drawLine(at(from), at(to));
            }
        }
        for (int index = 0; index < skeleton.size(); ++index) {
            if (!pose.points[index].present()) {
                continue;
            }
            painter.setBrush(color);
            if (pose.corrected[index]) {
                painter.setPen(QPen(Qt::white, 1.5));
                painter.drawRect(QRectF(at(index) - QPointF(3.5, 3.5), QSizeF(7, 7)));
            } else {
                painter.setPen(QPen(kCameraMarkOutline, radius / 4));
                painter.drawEllipse(at(index), radius, radius);
            }
            if (view().options().names && m_scene.chosen() != ChosenPoint{m_camera, individual, index}) {
                paintPointName(painter, at(index), 4, skeleton.keypoints[index], taken);
            }
        }
        ++individual;
    }
    const std::vector<Handle> all = m_scene.chosen().camera == m_camera ? handles() : std::vector<Handle>();
    if (const auto chosen = std::ranges::find(all, m_scene.chosen(), &Handle::point); chosen != all.end()) {
        painter.setPen(QPen(kEpipolarColor, 1.5));
        painter.setBrush(Qt::NoBrush);
        painter.drawEllipse(onScreen(chosen->pixel), 8, 8);
        paintPointName(painter, onScreen(chosen->pixel), 10,
                       m_model.poses(m_camera)->skeleton().keypoints[chosen->point.point], taken, true);
    }
}

void CameraCanvas::paintEpipolarLines(QPainter& painter) const {
    const ChosenPoint& chosen = m_scene.chosen();
    const bool own = chosen.camera == m_camera;
    const std::vector<QPolygonF> lines = m_scene.epipolarLines(m_camera);
    // Yellow alone is lost on a pale floor.
    for (const QPen& pen : {QPen(QColor(0, 0, 0, own ? 70 : 130), own ? 2.5 : 3.5),
                            QPen(withAlpha(kEpipolarColor, own ? 0.8F : 1), own ? 1 : 1.5)}) {
        painter.setPen(pen);
        for (const QPolygonF& line : lines) {
            painter.drawPolyline(toScreen().map(line));
        }
    }
    if (own || !m_scene.chosenKey()) {
        return;
    }
    // This camera's idea of the same point, which should lie on the line.
    const int animal = m_scene.posesIn(chosen.camera).at(chosen.individual).animal;
    painter.setBrush(Qt::NoBrush);
    for (const CameraPose& pose : m_scene.posesIn(m_camera)) {
        if (const Keypoint& point = pose.points[chosen.point];
            animal >= 0 && pose.animal == animal && point.present()) {
            painter.drawEllipse(onScreen({point.x, point.y}), 7, 7);
        }
    }
}

void CameraCanvas::paintSceneMarks(QPainter& painter) const {
    std::vector<QRectF> taken;
    for (int index = 0; const SceneMark& mark : m_model.edits().marks) {
        if (const auto pixel = mark.pixels.find(m_model.cameras()[m_camera].name); pixel != mark.pixels.end()) {
            paintCross(painter, onScreen(*pixel), 7, m_scene.marking() == index ? kEpipolarColor : Qt::white);
            paintPointName(painter, onScreen(*pixel), 7, QString::number(index + 1), taken, true);
        }
        ++index;
    }
}

void CameraCanvas::paintTitle(QPainter& painter) const {
    const CameraFiles& files = m_model.cameras()[m_camera];
    const std::optional<CameraAgreement> agreement = m_model.agreement(m_camera);
    const bool disagrees = agreement && agreement->disagrees;
    const QString remark = disagrees               ? tr("%1: disagrees")
                           : files.video.isEmpty() ? tr("%1: no video")
                           : files.poses.isEmpty() ? tr("%1: no poses")
                                                   : QStringLiteral("%1");
    const QString title = fontMetrics().elidedText(remark.arg(files.name), Qt::ElideMiddle, width() - 24);
    const bool chosen = m_scene.chosen().camera == m_camera;
    paintTag(painter, {6, 6 + tagSize(fontMetrics(), title).height()}, title,
             disagrees ? kDisagreeingColor
             : chosen  ? themeColors().accent
                       : QColor(0, 0, 0, 170));
}

} // namespace pugmark
