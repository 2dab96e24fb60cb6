#include "core/evaluation/measures.h"

#include <algorithm>
#include <complex>
#include <map>
#include <numbers>

namespace pugmark {
namespace {

PointMeasures measurePoints(std::span<const PointError> errors, const LabelSet& labels, const Yardsticks& yardsticks) {
    PointMeasures measures;
    std::vector<double> distances;
    std::vector<double> normalised;
    for (const PointError& error : errors) {
        const LabelledImage& image = labels.images[error.image];
        if (error.predicted.present()) {
            distances.push_back(error.distance);
            if (const double unit = yardsticks.unitOf(image.animals[error.animal]); unit > 0) {
                normalised.push_back(error.distance / unit);
            }
        }
        if (const std::optional<bool> right = isRight(error, labels, yardsticks)) {
            measures.pck.add(*right);
        }
        if (const double length = yardsticks.bodyLengthIn(image); length > 0) {
            measures.withinBodyShare.add(error.distance < kBodyLengthShare * length);
        }
    }
    measures.error = ErrorStatistics::of(std::move(distances));
    measures.normalisedError = ErrorStatistics::of(std::move(normalised)).mean;
    return measures;
}

template <typename Point>
std::complex<double> midpointOf(const std::vector<Point>& pose, std::span<const int> points) {
    std::complex<double> sum;
    for (const int point : points) {
        sum += std::complex<double>(pose[point].x, pose[point].y);
    }
    return sum / static_cast<double>(points.size());
}

/// The error of the direction from the neck to `end`.
AngleMeasures measureAngles(const LabelSet& labels, const Predictions& predictions, std::span<const AnimalPair> pairs,
                            std::span<const int> neck, int end) {
    AngleMeasures measures;
    std::vector<double> angles;
    for (const auto& [image, index, found] : pairs) {
        const LabelledAnimal& animal = labels.images[image].animals[index];
        const std::vector<int> points = predictions.measurable(animal);
        const auto known = [&](int point) { return std::ranges::count(points, point) > 0; };
        if (neck.empty() || !known(end) || !std::ranges::all_of(neck, known)) {
            continue;
        }
        const auto direction = [&](const auto& pose) { return midpointOf(pose, {&end, 1}) - midpointOf(pose, neck); };
        const std::complex<double> truth = direction(animal.points);
        if (std::abs(truth) == 0) {
            continue;
        }
        const std::complex<double> guess =
            found < 0 ? 0.0 : direction(predictions.asLabelled((*predictions.images[image])[found]));
        const bool given = std::abs(guess) > 0;
        if (given) {
            angles.push_back(std::abs(std::arg(guess / truth)) * 180 / std::numbers::pi);
        }
        measures.right.add(given && angles.back() < kRightAngleDegrees);
    }
    measures.degrees = ErrorStatistics::of(std::move(angles));
    return measures;
}

/// The mean confidence of its measured points, where a missing one has none.
double scoreOf(const Pose& asLabelled) {
    double sum = 0;
    for (const Keypoint& point : asLabelled) {
        sum += point.present() && !std::isnan(point.confidence) ? point.confidence : 0;
    }
    return sum / static_cast<double>(asLabelled.size());
}

/// `pairs` are those of one picture. An animal whose labels span no area is left out, and so is its prediction.
OksPicture oksPictureOf(const LabelSet& labels, const Predictions& predictions, std::span<const AnimalPair> pairs) {
    OksPicture picture;
    const std::vector<Pose>& poses = *predictions.images[pairs.front().image];
    std::vector<bool> leftOut(poses.size());
    for (const auto& [image, index, found] : pairs) {
        const LabelledAnimal& animal = labels.images[image].animals[index];
        const Box box = boxOf(animal);
        OksTruth truth{std::vector<LabelPoint>(animal.points.size()), double{box.width} * double{box.height}};
        for (const int point : predictions.measurable(animal)) {
            truth.points[point] = animal.points[point];
        }
        if (truth.area > 0) {
            picture.truths.push_back(std::move(truth));
        } else if (found >= 0) {
            leftOut[found] = true;
        }
    }
    for (std::size_t found = 0; found < poses.size(); ++found) {
        if (!leftOut[found]) {
            const Pose pose = predictions.asLabelled(poses[found]);
            picture.guesses.push_back({pose, scoreOf(pose)});
        }
    }
    return picture;
}

} // namespace

std::optional<bool> isRight(const PointError& error, const LabelSet& labels, const Yardsticks& yardsticks) {
    const double size = boxOf(labels.images[error.image].animals[error.animal]).diagonal();
    return size > 0 ? std::optional(error.distance <= yardsticks.options.pckShare * size) : std::nullopt;
}

Measures measure(const LabelSet& labels, const Predictions& predictions, std::span<const AnimalPair> pairs,
                 const Yardsticks& yardsticks) {
    Measures measures;
    std::map<int, std::vector<AnimalPair>> byImage;
    for (const AnimalPair& pair : pairs) {
        byImage[pair.image].push_back(pair);
        measures.missed += pair.found < 0 ? 1 : 0;
    }
    measures.images = static_cast<int>(byImage.size());
    measures.animals = static_cast<int>(pairs.size());
    measures.extra = measures.missed - measures.animals;
    std::vector<OksPicture> pictures;
    for (const auto& [image, its] : byImage) {
        measures.extra += static_cast<int>(predictions.images[image]->size());
        pictures.push_back(oksPictureOf(labels, predictions, its));
    }
    measures.oks = scoreOks(pictures, yardsticks.sigmas);

    const std::vector<PointError> errors = pointErrors(labels, predictions, pairs);
    measures.all = measurePoints(errors, labels, yardsticks);
    std::vector<std::vector<PointError>> byPoint(labels.skeleton.size());
    for (const PointError& error : errors) {
        byPoint[error.point].push_back(error);
    }
    for (const std::vector<PointError>& its : byPoint) {
        measures.keypoints.push_back(measurePoints(its, labels, yardsticks));
    }
    measures.head = measureAngles(labels, predictions, pairs, yardsticks.neck, yardsticks.nose);
    measures.body = measureAngles(labels, predictions, pairs, yardsticks.neck, yardsticks.tail);
    return measures;
}

} // namespace pugmark
