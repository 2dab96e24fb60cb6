#include "core/training/evaluate.h"

#include "core/base/error.h"
#include "core/formats/read.h"
#include "core/inference/sightings.h"
#include "core/pose/assignment.h"
#include "core/training/dataset.h"

#include <algorithm>
#include <map>
#include <numeric>

namespace pugmark {
namespace {

/// By the index of the label.
using Distances = std::map<int, double>;

Distances distancesBetween(const LabelledAnimal& animal, const Pose& pose, std::span<const int> targets) {
    Distances distances;
    for (int index = 0; index < std::ssize(targets); ++index) {
        if (const LabelPoint& label = animal.points[index]; targets[index] >= 0 && label.placed()) {
            distances[index] = std::hypot(label.x - pose[targets[index]].x, label.y - pose[targets[index]].y);
        }
    }
    return distances;
}

double totalOf(const Distances& distances) {
    return std::accumulate(distances.begin(), distances.end(), 0.0,
                           [](double sum, const auto& entry) { return sum + entry.second; });
}

} // namespace

ErrorStatistics ErrorStatistics::of(std::vector<double> distances) {
    if (distances.empty()) {
        return {0, kMissing, kMissing, kMissing};
    }
    std::ranges::sort(distances);
    const std::size_t count = distances.size();
    const auto share = 1 / static_cast<double>(count);
    return {static_cast<int>(count), std::accumulate(distances.begin(), distances.end(), 0.0) * share,
            (distances[(count - 1) / 2] + distances[count / 2]) / 2,
            std::sqrt(std::inner_product(distances.begin(), distances.end(), distances.begin(), 0.0) * share)};
}

Evaluation evaluate(const QString& labelsPath, Models& models, const NameTable& table, const JobControl& control) {
    const LabelSet labels = readLabels(labelsPath, control);
    const std::vector<int> targets = convertNames(labels.skeleton, models.skeleton(), table, labelsPath);
    const Pose anyPose(models.skeleton().size());
    Evaluation evaluation;
    std::vector<std::vector<double>> errors(targets.size());
    for (std::size_t index = 0; index < labels.images.size(); ++index) {
        if (control.stopRequested()) {
            evaluation.stopped = true;
            break;
        }
        control.progress(Text::tr("Evaluating"), static_cast<std::int64_t>(index), std::ssize(labels.images));
        std::vector<LabelledAnimal> animals = labels.images[index].animals;
        std::erase_if(animals, [&](const auto& animal) { return distancesBetween(animal, anyPose, targets).empty(); });
        if (animals.empty()) {
            continue;
        }
        const auto count = static_cast<int>(animals.size());
        const std::vector<Sighting> found =
            findAnimals(labelledPicture(labels.images[index]), *models.detector, *models.pose, count);
        std::vector<std::vector<double>> costs(count);
        for (int animal = 0; animal < count; ++animal) {
            for (const Sighting& sighting : found) {
                costs[animal].push_back(totalOf(distancesBetween(animals[animal], sighting.pose, targets)));
            }
        }
        const std::vector<int> pairs = assign(costs, 1e9);
        for (int animal = 0; animal < count; ++animal) {
            if (pairs[animal] < 0) {
                ++evaluation.missed;
                continue;
            }
            for (const auto& [point, distance] :
                 distancesBetween(animals[animal], found[pairs[animal]].pose, targets)) {
                errors[point].push_back(distance);
            }
        }
        ++evaluation.images;
        evaluation.animals += count;
    }

    std::vector<double> all;
    for (int point = 0; point < labels.skeleton.size(); ++point) {
        if (targets[point] >= 0) {
            evaluation.keypoints.emplace_back(labels.skeleton.keypoints[point], ErrorStatistics::of(errors[point]));
            all.insert(all.end(), errors[point].begin(), errors[point].end());
        }
    }
    evaluation.all = ErrorStatistics::of(std::move(all));
    return evaluation;
}

} // namespace pugmark
