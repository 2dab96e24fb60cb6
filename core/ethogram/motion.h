#pragma once

// The plane geometry that rules and features share. NaN passes through all of it.

#include "core/analysis/body_roles.h"

namespace pugmark {

/// One for each frame.
using Places = std::vector<QPointF>;

inline bool isKnown(const QPointF& point) {
    return !std::isnan(point.x());
}
inline double lengthOf(const QPointF& vector) {
    return std::sqrt(QPointF::dotProduct(vector, vector));
}
inline double crossOf(const QPointF& a, const QPointF& b) {
    return a.x() * b.y() - a.y() * b.x();
}
/// (0, 0) stays so.
inline QPointF directionOf(const QPointF& vector) {
    const double length = lengthOf(vector);
    return length == 0 ? vector : QPointF(vector.x() / length, vector.y() / length);
}
/// In radians, from 0 to pi.
inline double angleBetween(const QPointF& a, const QPointF& b) {
    return std::atan2(std::abs(crossOf(a, b)), QPointF::dotProduct(a, b));
}

Places placesOf(const PointPath& path);
/// `to` minus `from`, frame by frame.
Places vectorsBetween(const Places& from, const Places& to);

/// At least 1.
int framesOfSeconds(double seconds, double fps);

/// In pixels a second, between the furthest known places within `reach` frames on either side. NaN where the frame
/// itself is unknown, or all round it are.
Places velocitiesOf(const Places& places, int reach, double fps);
/// How fast a direction changes, in radians a second, whichever way; reckoned like velocitiesOf().
std::vector<double> turnRatesOf(const Places& directions, int reach, double fps);

/// The points of head and trunk, or all points if the names tell fewer than two of those.
std::vector<int> headAndTrunkPoints(const Skeleton& skeleton, const BodyRoles& roles);
/// For each frame, the median of the series that have a value there.
std::vector<double> medianAcross(const std::vector<std::vector<float>>& series);
/// The length of each.
std::vector<float> lengthsOf(const Places& vectors);

} // namespace pugmark
