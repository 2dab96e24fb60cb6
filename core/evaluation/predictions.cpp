#include "core/evaluation/predictions.h"

#include "core/pose/assignment.h"

#include <QFileInfo>

#include <numeric>

namespace pugmark {
namespace {

/// A point that the pose lacks costs as much as the mean of the others. NaN if it lacks them all.
double pairingCost(const LabelledAnimal& animal, std::span<const int> points, const Pose& pose) {
    double sum = 0;
    int present = 0;
    for (const int point : points) {
        if (pose[point].present()) {
            sum += distanceBetween(animal.points[point], pose[point]);
            ++present;
        }
    }
    return present > 0 ? sum / present * static_cast<double>(points.size()) : double{kMissing};
}

} // namespace

Pose Predictions::asLabelled(const Pose& pose) const {
    Pose ordered;
    for (const int target : targets) {
        ordered.push_back(target >= 0 ? pose[target] : Keypoint{});
    }
    return ordered;
}

std::vector<int> Predictions::measurable(const LabelledAnimal& animal) const {
    std::vector<int> points;
    for (int point = 0; point < std::ssize(targets); ++point) {
        if (targets[point] >= 0 && animal.points[point].placed()) {
            points.push_back(point);
        }
    }
    return points;
}

std::vector<AnimalPair> pairAnimals(const LabelSet& labels, const Predictions& predictions) {
    std::vector<AnimalPair> pairs;
    for (int image = 0; image < std::ssize(labels.images); ++image) {
        if (!predictions.images[image]) {
            continue;
        }
        const std::vector<LabelledAnimal>& animals = labels.images[image].animals;
        std::vector<int> rows;
        std::vector<std::vector<double>> costs;
        for (int animal = 0; animal < std::ssize(animals); ++animal) {
            if (const std::vector<int> points = predictions.measurable(animals[animal]); !points.empty()) {
                rows.push_back(animal);
                costs.emplace_back();
                for (const Pose& pose : *predictions.images[image]) {
                    costs.back().push_back(pairingCost(animals[animal], points, predictions.asLabelled(pose)));
                }
            }
        }
        const std::vector<int> found = assign(costs, 1e9);
        for (std::size_t row = 0; row < rows.size(); ++row) {
            pairs.push_back({image, rows[row], found[row]});
        }
    }
    return pairs;
}

std::vector<PointError> pointErrors(const LabelSet& labels, const Predictions& predictions,
                                    std::span<const AnimalPair> pairs) {
    std::vector<PointError> errors;
    for (const auto& [image, index, found] : pairs) {
        const LabelledAnimal& animal = labels.images[image].animals[index];
        for (const int point : predictions.measurable(animal)) {
            const Keypoint predicted =
                found < 0 ? Keypoint{} : (*predictions.images[image])[found][predictions.targets[point]];
            errors.push_back({image, index, point, predicted, distanceBetween(animal.points[point], predicted)});
        }
    }
    return errors;
}

Box boxOf(const LabelledAnimal& animal) {
    Pose placed;
    for (const LabelPoint& point : animal.points) {
        if (point.placed()) {
            placed.push_back({point.x, point.y, 1});
        }
    }
    std::vector<int> all(placed.size());
    std::iota(all.begin(), all.end(), 0);
    return boundingBox(placed, all, 0).value_or(Box{});
}

QString recordingOf(const LabelledImage& image) {
    if (image.video.isEmpty()) {
        return QFileInfo(image.path).path();
    }
    return image.packagedAs.isEmpty() ? image.video : image.video + u'/' + image.packagedAs;
}

} // namespace pugmark
