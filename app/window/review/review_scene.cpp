#include "app/window/review/review_scene.h"

#include "widgets/pose_painter.h"
#include "widgets/theme.h"

#include <QPainter>

namespace pugmark {
namespace {

constexpr QColor kSceneOutline(0, 0, 0, 170);
constexpr QColor kSuspectColor(0xFF, 0x7A, 0xC8);

class ScenePainter {
public:
    ScenePainter(QPainter& painter, const ReviewScene& scene, const QTransform& toScreen, const SceneStyle& style)
        : m_painter(painter), m_scene(scene), m_toScreen(toScreen), m_style(style) {}

    void paintSkeletons(const ReviewLayer& layer) {
        const QColor color = animalColor(layer.color);
        for (const Pose& pose : layer.poses.value_or(std::vector<Pose>())) {
            m_painter.setPen(QPen(withAlpha(color, 0.65F), 1.2));
            for (const auto& [from, to] : layer.skeleton.links) {
                if (m_style.display.trusts(pose[from]) && m_style.display.trusts(pose[to])) {
                    m_painter.drawLine(at(pose[from]), at(pose[to]));
                }
            }
            for (const Keypoint& point : pose) {
                paintPoint(point, color, 2.5);
            }
        }
    }

    void paintErrors(const ReviewLayer& layer) {
        const QColor color = animalColor(layer.color);
        for (const PointError& error : layer.errors) {
            if (m_style.labels && error.predicted.present()) {
                paintArrow({at(m_scene.labels[error.animal].points[error.point]), at(error.predicted)}, color);
            }
            paintPoint(error.predicted, color, 3.2);
        }
    }

    void paintLabels() {
        for (const LabelledAnimal& animal : m_scene.labels) {
            for (const LabelPoint& point : animal.points) {
                if (point.placed()) {
                    const QPointF place = at(point);
                    paintOutlined({{place - QPointF(4, 0), place + QPointF(4, 0)},
                                   {place - QPointF(0, 4), place + QPointF(0, 4)}},
                                  Qt::white, 1.4);
                }
            }
        }
    }

    void paintSuspects() {
        constexpr double kRadius = 8;
        std::vector<QRectF> taken;
        for (const auto& [animal, point] : m_scene.suspects) {
            const QPointF place = at(m_scene.labels[animal].points[point]);
            m_painter.setBrush(Qt::NoBrush);
            for (const QPen& pen : {QPen(kSceneOutline, 3.2), QPen(kSuspectColor, 1.8)}) {
                m_painter.setPen(pen);
                m_painter.drawEllipse(place, kRadius, kRadius);
            }
            taken.emplace_back(place - QPointF(kRadius, kRadius), QSizeF(2 * kRadius, 2 * kRadius));
        }
        if (m_style.suspectNames && !m_style.display.names) {
            for (const auto& [animal, point] : m_scene.suspects) {
                paintPointName(m_painter, at(m_scene.labels[animal].points[point]), kRadius + 2,
                               m_scene.skeleton.keypoints[point], taken, true);
            }
        }
    }

    /// Those of the labels where there are any, and else the layer's.
    void paintNames(const ReviewLayer* layer) {
        std::vector<QRectF> taken;
        const auto name = [&](const auto& points, const Skeleton& skeleton) {
            for (int point = 0; point < skeleton.size(); ++point) {
                if (!std::isnan(points[point].x)) {
                    paintPointName(m_painter, at(points[point]), 5, skeleton.keypoints[point], taken);
                }
            }
        };
        if (m_style.labels && !m_scene.labels.empty()) {
            for (const LabelledAnimal& animal : m_scene.labels) {
                name(animal.points, m_scene.skeleton);
            }
        } else if (layer != nullptr && layer->poses) {
            for (const Pose& pose : *layer->poses) {
                name(pose, layer->skeleton);
            }
        }
    }

private:
    template <typename Point>
    QPointF at(const Point& point) const {
        const QPointF mapped = m_toScreen.map(QPointF(point.x, point.y));
        return {std::clamp(mapped.x(), -1e5, 1e5), std::clamp(mapped.y(), -1e5, 1e5)};
    }

    void paintPoint(const Keypoint& point, const QColor& color, double radius) {
        if (point.present()) {
            const bool sure = m_style.display.trusts(point);
            m_painter.setPen(sure ? QPen(kSceneOutline, 0.7) : QPen(color, 1));
            m_painter.setBrush(sure ? QBrush(color) : QBrush());
            m_painter.drawEllipse(at(point), radius, radius);
        }
    }

    void paintOutlined(const QList<QLineF>& lines, const QColor& color, double width) {
        for (const QPen& pen : {QPen(kSceneOutline, width + 1.6, Qt::SolidLine, Qt::RoundCap),
                                QPen(color, width, Qt::SolidLine, Qt::RoundCap)}) {
            m_painter.setPen(pen);
            m_painter.drawLines(lines);
        }
    }

    /// It ends at the edge of the point's mark. A very short one has no head.
    void paintArrow(QLineF shaft, const QColor& color) {
        QList<QLineF> lines{shaft};
        if (shaft.length() > 11) {
            lines[0].setLength(shaft.length() - 4);
            for (const double turn : {152.0, -152.0}) {
                lines << QLineF::fromPolar(6, shaft.angle() + turn).translated(lines[0].p2());
            }
        }
        paintOutlined(lines, color, 1.8);
    }

    QPainter& m_painter;
    const ReviewScene& m_scene;
    const QTransform& m_toScreen;
    const SceneStyle& m_style;
};

} // namespace

void ReviewScene::add(ReviewLayer layer, const std::vector<int>& targets) {
    if (!targets.empty()) {
        const LabelSet set{{}, skeleton, {}, {{{}, {}, labels}}};
        const Predictions predictions{{}, layer.skeleton, targets, {layer.poses}};
        layer.errors = pointErrors(set, predictions, pairAnimals(set, predictions));
    }
    layers.push_back(std::move(layer));
}

QRectF ReviewScene::extent() const {
    QPolygonF points;
    for (const LabelledAnimal& animal : labels) {
        for (const LabelPoint& point : animal.points) {
            if (point.placed()) {
                points << QPointF(point.x, point.y);
            }
        }
    }
    const bool labelled = points.size() > 1;
    for (const ReviewLayer& layer : layers) {
        for (const Pose& pose : labelled ? std::vector<Pose>() : layer.poses.value_or(std::vector<Pose>())) {
            for (const Keypoint& point : pose) {
                if (point.present() && !(point.confidence < 0.5F)) {
                    points << QPointF(point.x, point.y);
                }
            }
        }
    }
    return points.isEmpty() ? QRectF() : points.boundingRect().adjusted(-8, -8, 8, 8);
}

void paintScene(QPainter& painter, const ReviewScene& scene, std::span<const int> layers, const QTransform& toScreen,
                const SceneStyle& style) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    ScenePainter marks(painter, scene, toScreen, style);
    for (auto index = layers.rbegin(); index != layers.rend(); ++index) {
        if (style.skeletons || scene.layers[*index].errors.empty()) {
            marks.paintSkeletons(scene.layers[*index]);
        }
    }
    for (auto index = layers.rbegin(); index != layers.rend(); ++index) {
        marks.paintErrors(scene.layers[*index]);
    }
    if (style.labels) {
        marks.paintLabels();
        marks.paintSuspects();
    }
    if (style.display.names) {
        marks.paintNames(layers.empty() ? nullptr : &scene.layers[layers.front()]);
    }
    painter.restore();
}

QImage makeThumbnail(const QImage& picture, const ReviewScene& scene, QRectF focus) {
    const QRectF whole(QPointF(), picture.size());
    focus = focus.intersects(whole) ? focus & whole : whole;
    const QSizeF size = kThumbnailSize;
    const double scale = 0.85 * std::min(size.width() / focus.width(), size.height() / focus.height());
    const auto within = [&](double wanted, double side, double room) {
        const double half = room / scale / 2;
        return 2 * half >= side ? side / 2 : std::clamp(wanted, half, side - half);
    };
    const QTransform transform = QTransform::fromTranslate(size.width() / 2, size.height() / 2)
                                     .scale(scale, scale)
                                     .translate(-within(focus.center().x(), whole.width(), size.width()),
                                                -within(focus.center().y(), whole.height(), size.height()));
    QImage thumbnail(2 * kThumbnailSize, QImage::Format_RGB32);
    thumbnail.setDevicePixelRatio(2);
    thumbnail.fill(Qt::black);
    QPainter painter(&thumbnail);
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.setTransform(transform);
    painter.drawImage(QPointF(), picture);
    painter.resetTransform();
    const std::vector<int> both{0, 1};
    paintScene(painter, scene, std::span(both).first(scene.layers.size()), transform,
               {.display = {}, .skeletons = false, .suspectNames = false});
    painter.end();
    return thumbnail;
}

} // namespace pugmark
