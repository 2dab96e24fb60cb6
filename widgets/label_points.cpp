#include "widgets/label_points.h"

#include <QTransform>

#include <algorithm>

namespace pugmark {
namespace {

void movePlaced(LabelPoint& point, const QTransform& motion) {
    if (point.placed()) {
        const QPointF place = motion.map(placeOf(point));
        point.x = static_cast<float>(place.x());
        point.y = static_cast<float>(place.y());
    }
}

} // namespace

bool anyPlaced(const LabelPoints& points) {
    return std::ranges::any_of(points, &LabelPoint::placed);
}

bool samePoints(const LabelPoints& first, const LabelPoints& second) {
    return std::ranges::equal(first, second, [](const LabelPoint& a, const LabelPoint& b) {
        return a.visibility == b.visibility && (!a.placed() || (a.x == b.x && a.y == b.y));
    });
}

QPointF middleOf(const LabelPoints& points) {
    QPointF sum;
    int count = 0;
    for (const LabelPoint& point : points) {
        if (point.placed()) {
            sum += placeOf(point);
            ++count;
        }
    }
    return sum / std::max(1, count);
}

LabelPoints shifted(LabelPoints points, int index, QPointF offset) {
    for (int other = 0; other < std::ssize(points); ++other) {
        if (index < 0 || other == index) {
            movePlaced(points[other], QTransform::fromTranslate(offset.x(), offset.y()));
        }
    }
    return points;
}

LabelPoints turned(LabelPoints points, double degrees) {
    const QPointF middle = middleOf(points);
    const QTransform turn =
        QTransform::fromTranslate(middle.x(), middle.y()).rotate(degrees).translate(-middle.x(), -middle.y());
    for (LabelPoint& point : points) {
        movePlaced(point, turn);
    }
    return points;
}

} // namespace pugmark
