// A classifier's file depends on these columns: change none, and add new ones as another FeatureSet.

#include "core/ethogram/feature_columns.h"

#include <algorithm>

namespace pugmark {
namespace {

constexpr double kBriefSeconds = 1.0 / 30;
constexpr double kSteadySeconds = 0.2;

/// Speeds span orders of magnitude. Under the floor, in body lengths a second, they are the tracker's noise.
double logSpeed(double bodyLengthsPerSecond) {
    return std::log(0.02 + bodyLengthsPerSecond);
}

/// Like a logarithm, for values of either sign.
double signedLog(double bodyLengthsPerSecond) {
    return std::asinh(bodyLengthsPerSecond / 0.2);
}

Places steadyVelocities(const Places& places, double fps) {
    return velocitiesOf(places, framesOfSeconds(kSteadySeconds, fps), fps);
}

void addMotionColumns(FeatureColumns& columns, const OutlinedAnimal& animal, double fps) {
    const auto addSpeed = [&](const QString& name, const std::vector<const Places*>& points, double seconds) {
        std::vector<std::vector<float>> speeds;
        for (const Places* places : points) {
            speeds.push_back(lengthsOf(velocitiesOf(*places, framesOfSeconds(seconds, fps), fps)));
        }
        const std::vector<double> speed = medianAcross(speeds);
        columns.add(name,
                    [&](std::int64_t at) { return speed.empty() ? kNoValue : logSpeed(speed[at] / animal.length); });
    };
    std::vector<const Places*> body;
    for (const int point : animal.body) {
        body.push_back(&animal.points[point]);
    }
    addSpeed("speed_body", body, kSteadySeconds);
    addSpeed("speed_nose", {&animal.nose}, kSteadySeconds);
    addSpeed("speed_head", {&animal.head}, kSteadySeconds);
    addSpeed("speed_centre", {&animal.centre}, kSteadySeconds);
    addSpeed("speed_tail_base", {&animal.tailBase}, kSteadySeconds);
    addSpeed("brief_speed_body", body, kBriefSeconds);
    addSpeed("brief_speed_nose", {&animal.nose}, kBriefSeconds);
    addSpeed("brief_speed_head", {&animal.head}, kBriefSeconds);

    std::vector<Places> limbs;
    for (const int limb : animal.roles.limbs) {
        if (!animal.points[limb].empty()) {
            limbs.push_back(vectorsBetween(animal.centre, animal.points[limb]));
        }
    }
    std::vector<const Places*> swinging;
    std::ranges::transform(limbs, std::back_inserter(swinging), [](const Places& limb) { return &limb; });
    addSpeed("brief_speed_limbs", swinging, kBriefSeconds);

    const Places axis = vectorsBetween(animal.tailBase, animal.head);
    const Places velocity = steadyVelocities(animal.centre, fps);
    columns.add("speed_forwards", [&](std::int64_t at) {
        return signedLog(QPointF::dotProduct(velocity[at], directionOf(axis[at])) / animal.length);
    });
    columns.add("speed_sideways", [&](std::int64_t at) {
        return logSpeed(std::abs(crossOf(velocity[at], directionOf(axis[at]))) / animal.length);
    });
    const auto addTurning = [&](const QString& name, const Places& directions) {
        const std::vector<double> rates = turnRatesOf(directions, framesOfSeconds(kSteadySeconds, fps), fps);
        columns.add(name, [&](std::int64_t at) { return std::log(0.05 + rates[at]); });
    };
    addTurning("turning_body", axis);
    addTurning("turning_head", vectorsBetween(animal.head, animal.nose));
}

/// The box in which the animal's centre spends nearly all its time, which stands for the walls.
QRectF homeRange(const Places& centre) {
    std::vector<double> x;
    std::vector<double> y;
    for (const QPointF& place : centre) {
        x.push_back(place.x());
        y.push_back(place.y());
    }
    return {QPointF(quantileValue(x, 0.005), quantileValue(y, 0.005)),
            QPointF(quantileValue(x, 0.995), quantileValue(y, 0.995))};
}

void addShapeColumns(FeatureColumns& columns, const OutlinedAnimal& animal) {
    const auto addLength = [&](const QString& name, const Places& from, const Places& to) {
        columns.add(name, [&](std::int64_t at) { return lengthOf(to[at] - from[at]) / animal.length; });
        columns.centreLast();
    };
    addLength("length_body", animal.tailBase, animal.nose);
    addLength("length_head", animal.head, animal.nose);
    addLength("length_front", animal.centre, animal.head);
    addLength("length_rear", animal.tailBase, animal.centre);
    columns.add("width", [&](std::int64_t at) {
        const QPointF axis = directionOf(animal.nose[at] - animal.tailBase[at]);
        double sum = 0;
        for (const int point : animal.body) {
            sum += std::abs(crossOf(axis, animal.points[point][at] - animal.tailBase[at]));
        }
        return sum / static_cast<double>(animal.body.size()) / animal.length;
    });
    columns.centreLast();
    columns.add("bend_body", [&](std::int64_t at) {
        return angleBetween(animal.centre[at] - animal.tailBase[at], animal.head[at] - animal.centre[at]);
    });
    columns.add("bend_head", [&](std::int64_t at) {
        return angleBetween(animal.head[at] - animal.centre[at], animal.nose[at] - animal.head[at]);
    });
    const QRectF range = homeRange(animal.centre);
    columns.add("nose_from_edge", [&](std::int64_t at) {
        const QPointF nose = animal.nose[at];
        return std::tanh(std::min({nose.x() - range.left(), range.right() - nose.x(), nose.y() - range.top(),
                                   range.bottom() - nose.y()}) /
                         animal.length);
    });
    columns.add("missing_body", [&](std::int64_t at) { return animal.missingShare[at]; });
    columns.add("missing_nose", [&](std::int64_t at) { return animal.noseMissing[at]; });
    columns.add("confidence", [&](std::int64_t at) { return animal.meanConfidence[at]; });
    columns.centreLast();
}

/// Frame by frame, the nearest of the other animals: of those in sight, if any is.
struct NearestOther {
    NearestOther(const OutlinedAnimal& animal, const std::vector<const OutlinedAnimal*>& others, double fps) {
        nose = centre = tailBase = velocity = Places(animal.centre.size(), {kNoValue, kNoValue});
        missingShare.assign(nose.size(), kMissing);
        std::vector<std::pair<bool, double>> best(nose.size(), {true, std::numeric_limits<double>::infinity()});
        for (const OutlinedAnimal* other : others) {
            const Places velocities = steadyVelocities(other->centre, fps);
            for (std::size_t at = 0; at < nose.size(); ++at) {
                const std::pair rank(other->missingShare[at] == 1, lengthOf(other->centre[at] - animal.centre[at]));
                if (rank < best[at]) {
                    best[at] = rank;
                    nose[at] = other->nose[at];
                    centre[at] = other->centre[at];
                    tailBase[at] = other->tailBase[at];
                    velocity[at] = velocities[at];
                    missingShare[at] = other->missingShare[at];
                }
            }
        }
    }

    Places nose, centre, tailBase, velocity;
    std::vector<float> missingShare;
};

void addSocialColumns(FeatureColumns& columns, const OutlinedAnimal& animal, const NearestOther& other, double fps) {
    const auto addDistance = [&](const QString& name, const Places& own, const Places& others) {
        columns.add(name,
                    [&](std::int64_t at) { return std::log(0.1 + lengthOf(others[at] - own[at]) / animal.length); });
    };
    addDistance("centre_to_centre", animal.centre, other.centre);
    addDistance("nose_to_nose", animal.nose, other.nose);
    addDistance("nose_to_centre", animal.nose, other.centre);
    addDistance("nose_to_tail", animal.nose, other.tailBase);
    addDistance("centre_to_nose", animal.centre, other.nose);
    addDistance("tail_to_nose", animal.tailBase, other.nose);
    addDistance("tail_to_tail", animal.tailBase, other.tailBase);

    const Places gap = vectorsBetween(animal.centre, other.centre);
    const Places facing = vectorsBetween(animal.centre, animal.nose);
    const Places othersFacing = vectorsBetween(other.centre, other.nose);
    const Places velocity = steadyVelocities(animal.centre, fps);
    const auto addCosine = [&](const QString& name, const Places& a, const Places& b) {
        columns.add(name, [&](std::int64_t at) { return QPointF::dotProduct(directionOf(a[at]), directionOf(b[at])); });
    };
    addCosine("facing_other", facing, gap);
    addCosine("other_facing_away", othersFacing, gap);
    addCosine("facing_alike", facing, othersFacing);
    addCosine("moving_alike", velocity, other.velocity);
    const auto addApproach = [&](const QString& name, const Places& velocities) {
        columns.add(name, [&](std::int64_t at) {
            return signedLog(QPointF::dotProduct(velocities[at], directionOf(gap[at])) / animal.length);
        });
    };
    addApproach("speed_towards_other", velocity);
    addApproach("speed_closing", vectorsBetween(other.velocity, velocity));
    columns.add("speed_other", [&](std::int64_t at) { return logSpeed(lengthOf(other.velocity[at]) / animal.length); });
    columns.add("missing_other", [&](std::int64_t at) { return other.missingShare[at]; });
}

} // namespace

FeatureTable generalFeatures(const TrackedRecording& recording, const OutlinedAnimal& animal,
                             const std::vector<const OutlinedAnimal*>& others, bool social) {
    const double fps = recording.workingFps();
    FeatureColumns columns(*recording.tracks);
    addMotionColumns(columns, animal, fps);
    addShapeColumns(columns, animal);
    if (social) {
        addSocialColumns(columns, animal, NearestOther(animal, others, fps), fps);
    }
    return columns.finish();
}

FeatureTable postureFeatures(const TrackedRecording& recording, const OutlinedAnimal& animal) {
    const double fps = recording.workingFps();
    const QStringList& names = recording.tracks->skeleton().keypoints;
    Places axis = vectorsBetween(animal.tailBase, animal.head);
    std::ranges::transform(axis, axis.begin(), directionOf);
    FeatureColumns columns(*recording.tracks);
    const auto addInBodyFrame = [&](const QString& name, const Places& vectors, double (*shaped)(double)) {
        columns.add(name + "_along", [&](std::int64_t at) {
            return shaped(QPointF::dotProduct(axis[at], vectors[at]) / animal.length);
        });
        columns.add(name + "_across",
                    [&](std::int64_t at) { return shaped(crossOf(axis[at], vectors[at]) / animal.length); });
    };
    const QRectF animalsRange = homeRange(animal.centre);
    for (qsizetype point = 0; point < names.size(); ++point) {
        Places places = animal.points[point];
        // A point that hardly moves while the animal does is part of the arena.
        const QRectF range = homeRange(places);
        if (places.empty() || range.width() + range.height() < (animalsRange.width() + animalsRange.height()) / 10) {
            places.assign(axis.size(), {kNoValue, kNoValue});
        }
        addInBodyFrame(names[point], vectorsBetween(animal.centre, places), [](double value) { return value; });
        addInBodyFrame(names[point] + "_speed", steadyVelocities(places, fps), signedLog);
    }
    std::vector<std::uint8_t> hidden(axis.size());
    std::ranges::transform(animal.missingShare, hidden.begin(), [](float share) { return share > 0.5F; });
    columns.blank(hidden);
    return columns.finish();
}

} // namespace pugmark
