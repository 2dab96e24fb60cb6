#pragma once

#include "core/pose/labels.h"

#include <QPointF>

namespace pugmark {

/// One animal, in its skeleton's order.
using LabelPoints = std::vector<LabelPoint>;

inline QPointF placeOf(const LabelPoint& point) {
    return {point.x, point.y};
}

bool anyPlaced(const LabelPoints& points);
/// The same states, and the same places for those that have one.
bool samePoints(const LabelPoints& first, const LabelPoints& second);
/// The mean of the placed points, which turning about it does not move.
QPointF middleOf(const LabelPoints& points);
/// Moves the point `index`, or all of them at -1.
LabelPoints shifted(LabelPoints points, int index, QPointF offset);
/// Clockwise on the screen, about the middle.
LabelPoints turned(LabelPoints points, double degrees);

} // namespace pugmark
