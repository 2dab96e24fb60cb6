#pragma once

// Measures of movement. Each series has a value for every frame of its paths, which must cover the same frames.

#include "core/analysis/point_path.h"

#include <QRectF>

namespace pugmark {

/// The way from the frame before to this one, over the time between them. The first frame has none.
Series speedOf(const PointPath& path, const Units& units);
/// The way travelled so far. Nothing is added across a gap.
Series distanceTravelled(const PointPath& path, const Units& units);
/// The whole of it. Its coverage is the share of steps that were seen.
Measure totalDistance(const PointPath& path, const Units& units);
Series distanceBetween(const PointPath& a, const PointPath& b, const Units& units);

/// In degrees from -180 to 180, as seen on the screen: 0 is to the right and 90 is up.
Series headingOf(const PointPath& rear, const PointPath& front);
/// The change in a heading from the frame before, the short way round; positive is anticlockwise.
Series turningRate(const Series& heading, const Units& units);
/// The angle at `joint` between `a` and `b`, in degrees from 0 to 180.
Series jointAngle(const PointPath& a, const PointPath& joint, const PointPath& b);

/// The time spent in each square of a grid.
struct Occupancy {
    QRectF bounds; ///< In pixels.
    int columns = 0;
    int rows = 0;
    std::vector<double> cells; ///< Row by row from the top.
    QString unit;
    double coverage = 0; ///< The share of frames that were counted.
};

/// `cells` squares span the longer side of `bounds`, or of the path's own box if that is empty. The shorter side grows
/// to a whole number of squares. Points outside are not counted.
Occupancy occupancyOf(const PointPath& path, const Units& units, const QRectF& bounds = {}, int cells = 32);

} // namespace pugmark
