#include "app/window/space/mesh_painter.h"

#include "widgets/theme.h"

#include <QImage>
#include <QPainter>
#include <QVector3D>

namespace pugmark {

void paintBodies(QPainter& painter, const BodyFit& fit, std::int64_t frame, const cv::Vec3f& eye, double opacity,
                 const std::function<std::optional<DrawnPoint>(const cv::Vec3f&)>& place) {
    struct Face {
        std::array<QPointF, 3> corners;
        double depth = 0;
        QColor color;
    };
    const auto plain = [](const cv::Vec3f& point) { return QVector3D(point.val[0], point.val[1], point.val[2]); };
    const BodyMesh& mesh = fit.model().coarse;
    std::vector<Face> faces;
    for (int animal = 0; animal < fit.individualCount(); ++animal) {
        const std::vector<cv::Vec3f> vertices = posedVertices(fit.model(), mesh, fit.pose(frame, animal));
        std::vector<std::optional<DrawnPoint>> drawn;
        std::ranges::transform(vertices, std::back_inserter(drawn), place);
        const QColor color = animalColor(animal);
        for (std::size_t index = 0; !vertices.empty() && index < mesh.faces.size(); ++index) {
            const auto& [a, b, c] = mesh.faces[index].val;
            const QVector3D normal = QVector3D::normal(plain(vertices[a]), plain(vertices[b]), plain(vertices[c]));
            const float facing = QVector3D::dotProduct(normal, (plain(eye) - plain(vertices[a])).normalized());
            if (facing > 0 && drawn[a] && drawn[b] && drawn[c]) {
                const float light = 0.4F + 0.6F * std::min(facing, 1.0F);
                faces.push_back(
                    {{drawn[a]->at, drawn[b]->at, drawn[c]->at},
                     drawn[a]->depth + drawn[b]->depth + drawn[c]->depth,
                     QColor::fromRgbF(color.redF() * light, color.greenF() * light, color.blueF() * light)});
            }
        }
    }
    std::ranges::sort(faces, std::greater(), &Face::depth);

    // Solid faces on a layer of their own, since translucent or smoothed ones would show their seams. It has twice the
    // pixels, which smooths the outline.
    QImage layer(painter.window().size() * 2, QImage::Format_ARGB32_Premultiplied);
    layer.fill(Qt::transparent);
    QPainter solid(&layer);
    solid.scale(2, 2);
    solid.setPen(Qt::NoPen);
    for (const Face& face : faces) {
        solid.setBrush(face.color);
        solid.drawConvexPolygon(face.corners.data(), 3);
    }
    solid.end();
    painter.save();
    painter.setOpacity(opacity);
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.drawImage(painter.window(), layer);
    painter.restore();
}

} // namespace pugmark
