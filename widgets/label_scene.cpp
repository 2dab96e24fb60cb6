#include "widgets/label_scene.h"

#include "widgets/pose_painter.h"
#include "widgets/theme.h"

#include <QPainter>

#include <algorithm>

namespace pugmark {
namespace {

constexpr QColor kMarkShadow(0, 0, 0, 200);
constexpr double kPinInset = 18;

QPointF clampedTo(QPointF point, const QRectF& area) {
    return {std::max(area.left(), std::min(point.x(), area.right())),
            std::max(area.top(), std::min(point.y(), area.bottom()))};
}

double distanceToSegment(QPointF point, QPointF from, QPointF to) {
    const QPointF along = to - from;
    const double share = QPointF::dotProduct(point - from, along) / std::max(1e-9, QPointF::dotProduct(along, along));
    return QLineF(point, from + along * std::clamp(share, 0.0, 1.0)).length();
}

void paintHalo(QPainter& painter, QPointF center, double radius, const QColor& color) {
    painter.setBrush(Qt::NoBrush);
    for (const QPen& pen : {QPen(kMarkShadow, 3), QPen(color, 1.5)}) {
        painter.setPen(pen);
        painter.drawEllipse(center, radius, radius);
    }
}

/// Points from a pinned mark to where the point truly is.
void paintPinArrow(QPainter& painter, const QLineF& way, double radius) {
    painter.save();
    painter.translate(way.p1());
    painter.rotate(-way.angle());
    painter.setPen(QPen(kMarkShadow, 1));
    painter.setBrush(Qt::white);
    painter.drawPolygon(QPolygonF({{radius + 4, -5}, {radius + 11, 0}, {radius + 4, 5}}));
    painter.restore();
}

} // namespace

void paintLabelMark(QPainter& painter, QPointF center, double radius, const QColor& color, PoseOrigin origin,
                    Visibility visibility) {
    if (origin != PoseOrigin::Labelled) {
        const double r = radius * 1.15;
        const QPolygonF shape = origin == PoseOrigin::Carried
                                    ? QPolygonF({{0, -1.2 * r}, {1.05 * r, 0.7 * r}, {-1.05 * r, 0.7 * r}})
                                    : QPolygonF({{0, -r}, {r, 0}, {0, r}, {-r, 0}});
        painter.setPen(QPen(kMarkShadow, 1));
        painter.setBrush(color);
        painter.drawPolygon(shape.translated(center));
    } else if (visibility == Visibility::Occluded) {
        const double arm = radius * 0.62;
        painter.setPen(Qt::NoPen);
        painter.setBrush(kMarkShadow);
        painter.drawEllipse(center, radius + 1.8, radius + 1.8);
        painter.setBrush(Qt::NoBrush);
        painter.setPen(QPen(color, 1.3));
        painter.drawEllipse(center, radius + 0.4, radius + 0.4);
        painter.setPen(QPen(Qt::white, 1.2, Qt::SolidLine, Qt::FlatCap));
        painter.drawLine(center + QPointF(-arm, -arm), center + QPointF(arm, arm));
        painter.drawLine(center + QPointF(-arm, arm), center + QPointF(arm, -arm));
    } else {
        painter.setPen(Qt::NoPen);
        for (const auto& [fill, size] :
             {std::pair{kMarkShadow, radius + 1.4}, {QColor(Qt::white), radius + 0.6}, {color, radius - 0.7}}) {
            painter.setBrush(fill);
            painter.drawEllipse(center, size, size);
        }
    }
}

LabelScene::LabelScene(const LabelView& labels, const LabelPoints& draft, const QTransform& toScreen,
                       const QRectF& picture, const QRectF& screen, const QFontMetrics& metrics)
    : m_labels(labels), m_screen(screen) {
    const QRectF inner = screen.adjusted(kPinInset, kPinInset, -kPinInset, -kPinInset);
    for (int individual = 0; individual < std::ssize(labels.animals()); ++individual) {
        const ShownAnimal& animal = labels.animals()[individual];
        const bool drafted = individual == labels.individual() && !draft.empty();
        Figure& figure = m_figures.emplace_back(Figure{.origin = drafted ? PoseOrigin::Labelled : animal.origin});
        QPolygonF placed;
        for (const LabelPoint& point : drafted ? draft : animal.points) {
            Mark& mark = figure.marks.emplace_back(Mark{.visibility = point.visibility});
            if (point.placed()) {
                // A wild value in someone's file must not cost a dashed line of a billion pixels.
                mark.truly = clampedTo(toScreen.map(placeOf(point)), {-1e5, -1e5, 2e5, 2e5});
                mark.pinned = !picture.contains(placeOf(point)) && !screen.contains(mark.truly);
                mark.at = mark.pinned ? clampedTo(mark.truly, inner) : mark.truly;
                placed << mark.at;
            }
        }
        const QRectF bounds = placed.boundingRect();
        // Marks of full size would bury a small animal.
        const double least = labels.skeleton().size() > 12 ? 3 : 4;
        figure.radius = std::clamp(std::hypot(bounds.width(), bounds.height()) / 70, least, 5.0);
        if (labels.animals().size() > 1 && !placed.isEmpty() && bounds.adjusted(-1, -1, 1, 1).intersects(screen)) {
            const QSizeF size = tagSize(metrics, labels.individuals()[individual]) + QSizeF(4, 0);
            const double above = bounds.top() - size.height() - 14;
            const QPointF corner(bounds.center().x() - size.width() / 2, above >= 0 ? above : bounds.bottom() + 14);
            figure.tag = {clampedTo(corner, screen.adjusted(2, 2, -size.width() - 2, -size.height() - 2)), size};
        }
    }
}

LabelHit LabelScene::pointAt(QPointF position, double reach) const {
    LabelHit hit;
    for (int individual = 0; individual < std::ssize(m_figures); ++individual) {
        const std::vector<Mark>& marks = m_figures[individual].marks;
        for (int index = 0; index < std::ssize(marks); ++index) {
            const double favour = individual != m_labels.individual() ? 0 : (index == m_labels.point() ? 1 : 0.5);
            const double distance = QLineF(position, marks[index].at).length() - favour;
            if (marks[index].placed() && distance < reach) {
                reach = distance;
                hit = {individual, index};
            }
        }
    }
    return hit;
}

LabelHit LabelScene::animalAt(QPointF position, double reach) const {
    LabelHit hit;
    for (int individual = 0; individual < std::ssize(m_figures); ++individual) {
        const Figure& figure = m_figures[individual];
        if (figure.tag.contains(position)) {
            return {individual};
        }
        for (const auto& [from, to] : m_labels.skeleton().links) {
            const double distance = distanceToSegment(position, figure.marks[from].at, figure.marks[to].at);
            if (figure.marks[from].placed() && figure.marks[to].placed() && distance < reach) {
                reach = distance;
                hit = {individual};
            }
        }
    }
    return hit;
}

void LabelScene::paintFigure(QPainter& painter, int individual) const {
    const Figure& figure = m_figures[individual];
    const QColor color = animalColor(individual);
    QPen link(color, 1.8, Qt::SolidLine, Qt::FlatCap);
    if (figure.origin != PoseOrigin::Labelled) {
        link.setWidthF(1.3);
        link.setDashPattern(figure.origin == PoseOrigin::Predicted ? QList<qreal>{4, 2.5} : QList<qreal>{1.2, 2});
    }
    painter.setPen(link);
    for (const auto& [from, to] : m_labels.skeleton().links) {
        if (figure.marks[from].placed() && figure.marks[to].placed()) {
            painter.drawLine(figure.marks[from].at, figure.marks[to].at);
        }
    }
    for (const Mark& mark : figure.marks) {
        if (mark.placed()) {
            paintLabelMark(painter, mark.at, figure.radius, color, figure.origin, mark.visibility);
        }
        if (mark.pinned) {
            paintPinArrow(painter, {mark.at, mark.truly}, figure.radius);
        }
    }
}

void LabelScene::paintMarks(QPainter& painter, LabelHit hovered) const {
    if (m_figures.empty()) {
        return;
    }
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    for (int individual = 0; individual < std::ssize(m_figures); ++individual) {
        if (individual != m_labels.individual()) {
            paintFigure(painter, individual);
        }
    }
    paintFigure(painter, m_labels.individual());
    const auto ring = [&](LabelHit hit, const QColor& color) {
        if (hit && hit.point >= 0 && m_figures[hit.individual].marks[hit.point].placed()) {
            const Figure& figure = m_figures[hit.individual];
            paintHalo(painter, figure.marks[hit.point].at, figure.radius + 5, color);
        }
    };
    if (hovered) {
        ring(hovered, animalColor(hovered.individual));
    }
    ring({m_labels.individual(), m_labels.point()}, Qt::white);
    painter.restore();
}

void LabelScene::paintNames(QPainter& painter, LabelHit hovered, bool all) const {
    std::vector<QRectF> taken;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    for (int individual = 0; individual < std::ssize(m_figures); ++individual) {
        const Figure& figure = m_figures[individual];
        for (const Mark& mark : figure.marks) {
            if (mark.placed()) {
                taken.emplace_back(mark.at - QPointF(figure.radius, figure.radius), QSizeF(2, 2) * figure.radius);
            }
        }
        if (!figure.tag.isNull()) {
            const bool selected = individual == m_labels.individual();
            const QColor color = animalColor(individual);
            painter.setPen(QPen(selected ? QColor(Qt::white) : color, 1.5));
            painter.setBrush(selected ? color : kMarkShadow);
            painter.drawRoundedRect(figure.tag, 4, 4);
            painter.setPen(selected && qGray(color.rgb()) > 105 ? Qt::black : Qt::white);
            painter.drawText(figure.tag, Qt::AlignCenter | Qt::TextSingleLine, m_labels.individuals()[individual]);
            taken.push_back(figure.tag);
        }
    }
    QFont small = painter.font();
    small.setPointSizeF(small.pointSizeF() * 0.88);
    painter.setFont(small);
    std::vector<std::pair<int, int>> named;
    const auto name = [&](int individual, int index, bool needed) {
        if (individual < 0 || index < 0 || std::ranges::count(named, std::pair{individual, index}) > 0) {
            return;
        }
        const Figure& figure = m_figures[individual];
        if (const Mark& mark = figure.marks[index]; mark.placed() && m_screen.contains(mark.at)) {
            named.emplace_back(individual, index);
            paintPointName(painter, mark.at, figure.radius + (needed ? 6 : 1), m_labels.skeleton().keypoints[index],
                           taken, needed);
        }
    };
    if (!m_figures.empty()) {
        const int selected = m_labels.individual();
        name(selected, m_labels.point(), true);
        for (int index = 0; index < m_labels.skeleton().size(); ++index) {
            if (all || m_figures[selected].marks[index].pinned) {
                name(selected, index, false);
            }
        }
        name(hovered.individual, hovered.point, true); // Last, so that the others keep their places.
    }
    painter.restore();
}

} // namespace pugmark
