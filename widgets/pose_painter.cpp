#include "widgets/pose_painter.h"

#include "widgets/theme.h"

#include <QPainter>

#include <algorithm>

namespace pugmark {
namespace {

constexpr int kTrailFrames = 60;
constexpr QColor kMarkOutline(0, 0, 0, 190);

class AnimalPainter {
public:
    AnimalPainter(QPainter& painter, const TrackView& view, std::int64_t frame, int animal, const QTransform& toScreen)
        : m_painter(painter), m_view(view), m_options(view.options()), m_toScreen(toScreen), m_frame(frame),
          m_animal(animal), m_pose(view.tracks()->pose(frame, animal)), m_color(animalColor(animal)) {
        QPolygonF drawn;
        for (const Keypoint& point : m_pose) {
            if (m_options.draws(point)) {
                drawn << at(point);
            }
        }
        m_visible = !drawn.isEmpty();
        m_bounds = drawn.boundingRect();
        // Marks of full size would bury a small animal.
        m_radius = std::clamp(std::hypot(m_bounds.width(), m_bounds.height()) / 55, drawn.size() > 8 ? 2.0 : 3.5, 4.5);
    }

    void paintTrail() {
        for (std::int64_t age = std::min<std::int64_t>(kTrailFrames, m_frame); age > 0; --age) {
            const Keypoint from = m_view.followed(m_frame - age, m_animal);
            const Keypoint to = m_view.followed(m_frame - age + 1, m_animal);
            if (m_options.trusts(from) && m_options.trusts(to)) {
                const float freshness = 1 - static_cast<float>(age) / (kTrailFrames + 1);
                m_painter.setPen(QPen(withAlpha(m_color, 0.1F + 0.7F * freshness), 2, Qt::SolidLine, Qt::FlatCap));
                m_painter.drawLine(at(from), at(to));
            }
        }
    }

    void paintLinks() {
        for (const auto& [from, to] : m_view.tracks()->skeleton().links) {
            if (m_options.draws(m_pose[from]) && m_options.draws(m_pose[to])) {
                const bool seen = m_options.trusts(m_pose[from]) && m_options.trusts(m_pose[to]);
                m_painter.setPen(seen ? QPen(m_color, m_radius / 2) : QPen(withAlpha(m_color, 0.7F), 1, Qt::DotLine));
                m_painter.drawLine(at(m_pose[from]), at(m_pose[to]));
            }
        }
    }

    void paintPoints() {
        for (int index = 0; index < std::ssize(m_pose); ++index) {
            const Keypoint& point = m_pose[index];
            if (!m_options.draws(point)) {
                continue;
            }
            const bool seen = m_options.trusts(point);
            const bool followed = index == m_options.keypoint;
            m_painter.setPen(seen ? QPen(kMarkOutline, m_radius / 5) : QPen(m_color, 1));
            m_painter.setBrush(seen ? QBrush(followed ? QColor(Qt::white) : m_color) : QBrush());
            const double radius = m_radius + (followed || !seen ? 1 : 0);
            m_painter.drawEllipse(at(point), radius, radius);
        }
    }

    void paintNames(std::vector<QRectF>& taken) {
        for (const Keypoint& point : m_pose) {
            if (m_options.draws(point)) {
                taken.emplace_back(at(point) - QPointF(m_radius, m_radius), QSizeF(2 * m_radius, 2 * m_radius));
            }
        }
        for (int index = 0; index < std::ssize(m_pose); ++index) {
            if (m_options.draws(m_pose[index])) {
                paintPointName(m_painter, at(m_pose[index]), m_radius, m_view.tracks()->skeleton().keypoints.at(index),
                               taken);
            }
        }
    }

    void paintIdentity() {
        if (m_visible) {
            const QString& name = m_view.tracks()->individuals().at(m_animal);
            const double room = tagSize(m_painter.fontMetrics(), name).height() + 8;
            const double bottom = m_bounds.top() >= room ? m_bounds.top() - 8 : m_bounds.bottom() + room;
            paintTag(m_painter, {m_bounds.left(), bottom}, name);
        }
    }

private:
    QPointF at(const Keypoint& point) const {
        // A wild value in someone's file must not cost a dashed line of a billion pixels.
        const QPointF mapped = m_toScreen.map(QPointF(point.x, point.y));
        return {std::clamp(mapped.x(), -1e5, 1e5), std::clamp(mapped.y(), -1e5, 1e5)};
    }

    QPainter& m_painter;
    const TrackView& m_view;
    const DisplayOptions& m_options;
    const QTransform& m_toScreen;
    std::int64_t m_frame;
    int m_animal;
    std::span<const Keypoint> m_pose;
    QColor m_color;
    QRectF m_bounds;
    double m_radius = 0;
    bool m_visible = false;
};

} // namespace

void paintPoses(QPainter& painter, const TrackView& view, std::int64_t frame, const QTransform& toScreen) {
    const Tracks* tracks = view.tracks();
    if (tracks == nullptr || !tracks->contains(frame)) {
        return;
    }
    paintTrails(painter, view, frame, toScreen);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    std::vector<QRectF> names;
    for (int individual = 0; individual < tracks->individualCount(); ++individual) {
        AnimalPainter animal(painter, view, frame, individual, toScreen);
        animal.paintLinks();
        animal.paintPoints();
        if (view.options().names) {
            animal.paintNames(names);
        }
        if (tracks->individualCount() > 1) {
            animal.paintIdentity();
        }
    }
    painter.restore();
}

void paintTrails(QPainter& painter, const TrackView& view, std::int64_t frame, const QTransform& toScreen) {
    const Tracks* tracks = view.tracks();
    if (tracks == nullptr || !tracks->contains(frame) || !view.options().trails || !tracks->rowNames.isEmpty()) {
        return;
    }
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    for (int individual = 0; individual < tracks->individualCount(); ++individual) {
        AnimalPainter(painter, view, frame, individual, toScreen).paintTrail();
    }
    painter.restore();
}

QSizeF tagSize(const QFontMetrics& metrics, const QString& text) {
    return metrics.size(Qt::TextSingleLine, text) + QSize(10, 4);
}

void paintPointName(QPainter& painter, QPointF mark, double radius, const QString& name, std::vector<QRectF>& taken,
                    bool needed) {
    const QRectF screen = painter.window();
    QRectF tag({}, tagSize(painter.fontMetrics(), name));
    for (const double gap : {3, 20, 44}) {
        for (const auto& [x, y] : {std::pair{1, 0}, {-1, 0}, {0, -1}, {0, 1}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}}) {
            const QPointF way = QPointF(x, y) / std::hypot(x, y);
            const QPointF edge = mark + way * (radius + gap);
            tag.moveCenter(edge + QPointF(x * tag.width(), y * tag.height()) / 2);
            if (screen.contains(tag) &&
                std::ranges::none_of(taken, [&](const QRectF& other) { return other.intersects(tag); })) {
                if (gap > 3) {
                    for (const QPen& pen : {QPen(QColor(0, 0, 0, 110), 2.2), QPen(QColor(255, 255, 255, 210), 0.9)}) {
                        painter.setPen(pen);
                        painter.drawLine(mark + way * radius, edge);
                    }
                }
                taken.push_back(tag);
                paintTag(painter, tag.bottomLeft(), name);
                return;
            }
        }
    }
    if (needed) {
        paintTag(painter, mark + QPointF(radius + 3, tag.height() / 2), name);
    }
}

void paintTag(QPainter& painter, QPointF corner, const QString& text, const QColor& ground) {
    const QSizeF size = tagSize(painter.fontMetrics(), text);
    const QRectF tag(corner - QPointF(0, size.height()), size);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(ground);
    painter.drawRoundedRect(tag, 4, 4);
    painter.setPen(Qt::white);
    painter.drawText(tag, Qt::AlignCenter | Qt::TextSingleLine, text);
    painter.restore();
}

} // namespace pugmark
