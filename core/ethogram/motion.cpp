#include "core/ethogram/motion.h"

#include <algorithm>

namespace pugmark {
namespace {

/// The first and last known place within `reach` of `index`; both are `index` if that is unknown.
std::pair<std::int64_t, std::int64_t> knownAround(const Places& places, std::int64_t index, int reach) {
    if (!isKnown(places[index])) {
        return {index, index};
    }
    std::int64_t first = std::max<std::int64_t>(index - reach, 0);
    std::int64_t last = std::min<std::int64_t>(index + reach, std::ssize(places) - 1);
    while (!isKnown(places[first])) {
        ++first;
    }
    while (!isKnown(places[last])) {
        --last;
    }
    return {first, last};
}

} // namespace

Places placesOf(const PointPath& path) {
    Places places(path.size());
    for (std::int64_t index = 0; index < path.size(); ++index) {
        places[index] = path.point(index);
    }
    return places;
}

Places vectorsBetween(const Places& from, const Places& to) {
    Places vectors(from.size());
    std::ranges::transform(to, from, vectors.begin(), [](const QPointF& a, const QPointF& b) { return a - b; });
    return vectors;
}

int framesOfSeconds(double seconds, double fps) {
    return static_cast<int>(std::clamp(std::round(seconds * fps), 1.0, 1e9));
}

Places velocitiesOf(const Places& places, int reach, double fps) {
    Places velocities(places.size(), {kNoValue, kNoValue});
    for (std::int64_t index = 0; index < std::ssize(places); ++index) {
        if (const auto [first, last] = knownAround(places, index, reach); last > first) {
            velocities[index] = (places[last] - places[first]) * (fps / static_cast<double>(last - first));
        }
    }
    return velocities;
}

std::vector<double> turnRatesOf(const Places& directions, int reach, double fps) {
    std::vector<double> rates(directions.size(), kNoValue);
    for (std::int64_t index = 0; index < std::ssize(directions); ++index) {
        if (const auto [first, last] = knownAround(directions, index, reach); last > first) {
            rates[index] = angleBetween(directions[first], directions[last]) * fps / static_cast<double>(last - first);
        }
    }
    return rates;
}

std::vector<int> headAndTrunkPoints(const Skeleton& skeleton, const BodyRoles& roles) {
    using enum BodyRole;
    std::vector<int> points;
    for (const BodyRole role : {Nose, LeftEar, RightEar, Head, Neck, Centre, Back, LeftHip, RightHip, TailBase}) {
        if (roles.has(role) && std::ranges::count(points, roles[role]) == 0) {
            points.push_back(roles[role]);
        }
    }
    if (points.size() < 2) {
        points.clear();
        for (int point = 0; point < skeleton.size(); ++point) {
            points.push_back(point);
        }
    }
    return points;
}

std::vector<double> medianAcross(const std::vector<std::vector<float>>& series) {
    std::vector<double> medians(series.empty() ? 0 : series.front().size(), kNoValue);
    std::vector<float> values;
    for (std::size_t index = 0; index < medians.size(); ++index) {
        values.clear();
        for (const std::vector<float>& each : series) {
            if (!std::isnan(each[index])) {
                values.push_back(each[index]);
            }
        }
        if (!values.empty()) {
            std::ranges::sort(values);
            medians[index] = (values[values.size() / 2] + values[(values.size() - 1) / 2]) / 2;
        }
    }
    return medians;
}

std::vector<float> lengthsOf(const Places& vectors) {
    std::vector<float> lengths(vectors.size());
    std::ranges::transform(vectors, lengths.begin(), lengthOf);
    return lengths;
}

} // namespace pugmark
