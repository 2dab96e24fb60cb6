#pragma once

#include "core/body/body_fit.h"

#include <QPointF>

class QPainter;

namespace pugmark {

/// Where a point of the world is drawn, and how far it is from the eye.
struct DrawnPoint {
    QPointF at;
    double depth = 0;
};

/// Draws the coarse mesh of each animal in one frame, in its colour, lit from `eye`. A point that `place` gives nothing
/// for takes its faces with it.
void paintBodies(QPainter& painter, const BodyFit& fit, std::int64_t frame, const cv::Vec3f& eye, double opacity,
                 const std::function<std::optional<DrawnPoint>(const cv::Vec3f&)>& place);

} // namespace pugmark
