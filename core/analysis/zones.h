#pragma once

#include "core/analysis/point_path.h"

#include <QRectF>

namespace pugmark {

/// A named part of the picture, in pixels: the arena, a zone or an object.
struct Zone {
    enum class Shape { Polygon, Circle };

    QString name;
    Shape shape = Shape::Polygon;
    std::vector<QPointF> corners; ///< Of a polygon, in order.
    QPointF centre;               ///< Of a circle.
    double radius = 0;

    /// Whether it has fewer than three corners, or no radius. An empty zone contains nothing.
    bool empty() const;
    /// The edge is inside. A NaN point is not.
    bool contains(const QPointF& point) const;
    /// In pixels; 0 inside, and NaN for a NaN point or an empty zone.
    double distanceTo(const QPointF& point) const;
    QRectF bounds() const;
    /// The corners, or 64 points round the circle.
    std::vector<QPointF> outline() const;

    bool operator==(const Zone&) const = default;
};

/// 1 inside, 0 outside, and NaN where the point is missing.
Series inZone(const PointPath& path, const Zone& zone);

struct ZoneMeasures {
    Measure time;     ///< Of the frames seen inside.
    Measure share;    ///< In per cent of the frames in which the point was seen.
    Measure entries;  ///< Being inside when first seen counts as one. A gap does not end a visit.
    Measure latency;  ///< From the start of the path to the first entry; NaN if there is none.
    Measure distance; ///< Travelled inside.
};

ZoneMeasures measureZone(const PointPath& path, const Zone& zone, const Units& units);

} // namespace pugmark
