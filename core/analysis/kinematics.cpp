#include "core/analysis/kinematics.h"

#include "core/base/error.h"

#include <algorithm>
#include <numbers>

namespace pugmark {
namespace {

constexpr double kDegreesInRadian = 180 / std::numbers::pi;

template <class Value>
Series seriesAlong(const PointPath& path, const QString& name, const QString& unit, Value valueAt) {
    Series series{name, unit, path.firstFrame, std::vector<double>(path.size())};
    for (std::int64_t index = 0; index < path.size(); ++index) {
        series.values[index] = valueAt(index);
    }
    return series;
}

double vectorLength(const QPointF& vector) {
    return std::sqrt(QPointF::dotProduct(vector, vector));
}

double stepTo(const PointPath& path, std::int64_t index) {
    return index == 0 ? kNoValue : vectorLength(path.point(index) - path.point(index - 1));
}

void checkSameFrames(const PointPath& a, const PointPath& b) {
    PUGMARK_CHECK(a.firstFrame == b.firstFrame && a.size() == b.size());
}

} // namespace

Series speedOf(const PointPath& path, const Units& units) {
    return seriesAlong(path, Text::tr("Speed"), units.speedName(),
                       [&](std::int64_t index) { return units.speed(stepTo(path, index)); });
}

Series distanceTravelled(const PointPath& path, const Units& units) {
    double pixels = 0;
    return seriesAlong(path, Text::tr("Distance travelled"), units.lengthName(), [&](std::int64_t index) {
        const double step = stepTo(path, index);
        pixels += std::isnan(step) ? 0 : step;
        return path.present(index) ? units.length(pixels) : kNoValue;
    });
}

Measure totalDistance(const PointPath& path, const Units& units) {
    Series steps = seriesAlong(path, {}, units.lengthName(),
                               [&](std::int64_t index) { return units.length(stepTo(path, index)); });
    if (!steps.values.empty()) {
        steps.values.erase(steps.values.begin());
    }
    return steps.total();
}

Series distanceBetween(const PointPath& a, const PointPath& b, const Units& units) {
    checkSameFrames(a, b);
    return seriesAlong(a, Text::tr("Distance"), units.lengthName(),
                       [&](std::int64_t index) { return units.length(vectorLength(a.point(index) - b.point(index))); });
}

Series headingOf(const PointPath& rear, const PointPath& front) {
    checkSameFrames(rear, front);
    return seriesAlong(rear, Text::tr("Heading"), "deg", [&](std::int64_t index) {
        const double right = front.x[index] - rear.x[index];
        const double up = rear.y[index] - front.y[index];
        return right == 0 && up == 0 ? kNoValue : std::atan2(up, right) * kDegreesInRadian;
    });
}

Series turningRate(const Series& heading, const Units& units) {
    Series rate{Text::tr("Turning rate"), units.hasRate() ? "deg/s" : "deg/frame", heading.firstFrame,
                std::vector(heading.values.size(), kNoValue)};
    for (std::size_t index = 1; index < rate.values.size(); ++index) {
        rate.values[index] = std::remainder(heading.values[index] - heading.values[index - 1], 360) / units.time(1);
    }
    return rate;
}

Series jointAngle(const PointPath& a, const PointPath& joint, const PointPath& b) {
    checkSameFrames(a, joint);
    checkSameFrames(b, joint);
    return seriesAlong(joint, Text::tr("Angle"), "deg", [&](std::int64_t index) {
        const QPointF first = a.point(index) - joint.point(index);
        const QPointF second = b.point(index) - joint.point(index);
        const double across = std::abs(first.x() * second.y() - first.y() * second.x());
        const double along = QPointF::dotProduct(first, second);
        return across == 0 && along == 0 ? kNoValue : std::atan2(across, along) * kDegreesInRadian;
    });
}

Occupancy occupancyOf(const PointPath& path, const Units& units, const QRectF& bounds, int cells) {
    PUGMARK_CHECK(cells > 0);
    Occupancy map{.bounds = bounds, .unit = units.timeName()};
    if (bounds.isEmpty()) {
        if (countValues(path.x) == 0) {
            return map;
        }
        map.bounds = QRectF(QPointF(quantileValue(path.x, 0), quantileValue(path.y, 0)),
                            QPointF(quantileValue(path.x, 1), quantileValue(path.y, 1)));
    }
    const double side = std::max({map.bounds.width(), map.bounds.height(), 1.0}) / cells;
    const auto squares = [&](double length) {
        return std::clamp(static_cast<int>(std::ceil(length / side - 1e-9)), 1, cells);
    };
    map.columns = squares(map.bounds.width());
    map.rows = squares(map.bounds.height());
    map.bounds.setSize({map.columns * side, map.rows * side});
    map.cells.resize(static_cast<std::size_t>(map.columns) * map.rows);
    double counted = 0;
    for (std::int64_t index = 0; index < path.size(); ++index) {
        const QPointF place = (path.point(index) - map.bounds.topLeft()) / side;
        if (place.x() >= 0 && place.y() >= 0 && place.x() <= map.columns + 1e-9 && place.y() <= map.rows + 1e-9) {
            const int column = std::min(static_cast<int>(place.x()), map.columns - 1);
            const int row = std::min(static_cast<int>(place.y()), map.rows - 1);
            map.cells[static_cast<std::size_t>(row) * map.columns + column] += units.time(1);
            ++counted;
        }
    }
    map.coverage = counted / std::max(1.0, static_cast<double>(path.size()));
    return map;
}

} // namespace pugmark
