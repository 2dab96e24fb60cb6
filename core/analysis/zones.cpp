#include "core/analysis/zones.h"

#include <algorithm>
#include <numbers>

namespace pugmark {
namespace {

double distanceToEdge(const QPointF& point, const QPointF& from, const QPointF& to) {
    const QPointF edge = to - from;
    const double squared = QPointF::dotProduct(edge, edge);
    const double along = squared > 0 ? std::clamp(QPointF::dotProduct(point - from, edge) / squared, 0.0, 1.0) : 0;
    const QPointF away = point - from - along * edge;
    return std::sqrt(QPointF::dotProduct(away, away));
}

} // namespace

bool Zone::empty() const {
    return shape == Shape::Circle ? !(radius > 0) : corners.size() < 3;
}

bool Zone::contains(const QPointF& point) const {
    return distanceTo(point) < 1e-9;
}

double Zone::distanceTo(const QPointF& point) const {
    if (empty() || std::isnan(point.x()) || std::isnan(point.y())) {
        return kNoValue;
    }
    if (shape == Shape::Circle) {
        return std::max(0.0, distanceToEdge(point, centre, centre) - radius);
    }
    bool inside = false;
    double nearest = std::numeric_limits<double>::infinity();
    QPointF from = corners.back();
    for (const QPointF& to : corners) {
        if ((from.y() > point.y()) != (to.y() > point.y()) &&
            point.x() < from.x() + (point.y() - from.y()) / (to.y() - from.y()) * (to.x() - from.x())) {
            inside = !inside;
        }
        nearest = std::min(nearest, distanceToEdge(point, from, to));
        from = to;
    }
    return inside ? 0 : nearest;
}

QRectF Zone::bounds() const {
    if (empty()) {
        return {};
    }
    if (shape == Shape::Circle) {
        return {centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius};
    }
    const auto [left, right] = std::ranges::minmax(corners, {}, &QPointF::x);
    const auto [top, bottom] = std::ranges::minmax(corners, {}, &QPointF::y);
    return {QPointF(left.x(), top.y()), QPointF(right.x(), bottom.y())};
}

std::vector<QPointF> Zone::outline() const {
    if (shape == Shape::Polygon) {
        return corners;
    }
    constexpr int kSides = 64;
    std::vector<QPointF> points;
    for (int side = 0; side < kSides; ++side) {
        const double angle = 2 * std::numbers::pi * side / kSides;
        points.push_back(centre + radius * QPointF(std::cos(angle), std::sin(angle)));
    }
    return points;
}

Series inZone(const PointPath& path, const Zone& zone) {
    Series inside{zone.name, {}, path.firstFrame, std::vector(path.x.size(), kNoValue)};
    for (std::int64_t index = 0; index < path.size(); ++index) {
        if (path.present(index)) {
            inside.values[index] = zone.contains(path.point(index)) ? 1 : 0;
        }
    }
    return inside;
}

ZoneMeasures measureZone(const PointPath& path, const Zone& zone, const Units& units) {
    const Series inside = inZone(path, zone);
    double entries = 0;
    double firstEntry = kNoValue;
    double pixels = 0;
    bool visiting = false;
    for (std::int64_t index = 0; index < path.size(); ++index) {
        if (!path.present(index)) {
            continue;
        }
        const bool now = inside.values[index] > 0;
        if (now && !visiting && ++entries == 1) {
            firstEntry = static_cast<double>(index);
        }
        if (now && index > 0 && path.present(index - 1)) {
            pixels += std::hypot(path.x[index] - path.x[index - 1], path.y[index] - path.y[index - 1]);
        }
        visiting = now;
    }
    const Measure frames = inside.total();
    const auto measure = [&](double value, const QString& unit) {
        return Measure{frames.coverage > 0 ? value : kNoValue, unit, frames.coverage};
    };
    return {.time = measure(units.time(frames.value), units.timeName()),
            .share = measure(100 * inside.mean().value, "%"),
            .entries = measure(entries, {}),
            .latency = measure(units.time(firstEntry), units.timeName()),
            .distance = measure(units.length(pixels), units.lengthName())};
}

} // namespace pugmark
