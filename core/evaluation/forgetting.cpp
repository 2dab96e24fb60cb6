#include "core/evaluation/forgetting.h"

#include <algorithm>
#include <map>

namespace pugmark {
namespace {

struct BeforeAndAfter {
    Keypoint before;
    Keypoint after;
};

Drift driftOf(std::span<const BeforeAndAfter> points, double dropBelow) {
    Drift drift{.points = static_cast<int>(points.size()), .distance = {}};
    const auto summarise = [&](Keypoint BeforeAndAfter::*when, int& dropped) {
        std::vector<double> confidences;
        for (const BeforeAndAfter& both : points) {
            const Keypoint& point = both.*when;
            dropped += !point.present() || point.confidence < dropBelow ? 1 : 0;
            if (!std::isnan(point.confidence)) {
                confidences.push_back(point.confidence);
            }
        }
        return ErrorStatistics::of(std::move(confidences)).mean;
    };
    drift.confidenceBefore = summarise(&BeforeAndAfter::before, drift.droppedBefore);
    drift.confidenceAfter = summarise(&BeforeAndAfter::after, drift.droppedAfter);
    std::vector<double> distances;
    for (const auto& [before, after] : points) {
        if (before.present() && after.present()) {
            distances.push_back(distanceBetween(before, after));
        }
    }
    drift.distance = ErrorStatistics::of(std::move(distances));
    return drift;
}

Keypoint pointOfPair(const Predictions& predictions, const AnimalPair& pair, int point) {
    return pair.found < 0 ? Keypoint{} : (*predictions.images[pair.image])[pair.found][point];
}

} // namespace

Forgetting checkForgetting(const LabelSet& labels, const Predictions& baseline, const Predictions& model,
                           double dropBelow) {
    std::map<std::pair<int, int>, AnimalPair> earlier;
    for (const AnimalPair& pair : pairAnimals(labels, baseline)) {
        earlier[{pair.image, pair.animal}] = pair;
    }
    const std::vector<AnimalPair> pairs = pairAnimals(labels, model);
    Forgetting forgetting;
    std::vector<BeforeAndAfter> all;
    for (int point = 0; point < model.skeleton.size(); ++point) {
        const QString& name = model.skeleton.keypoints[point];
        const int former = baseline.skeleton.indexOf(name);
        if (former < 0 ||
            (model.learnt.isEmpty() ? std::ranges::count(model.targets, point) > 0 : model.learnt.contains(name))) {
            continue;
        }
        std::vector<BeforeAndAfter> its;
        for (const AnimalPair& pair : pairs) {
            if (const auto before = earlier.find({pair.image, pair.animal}); before != earlier.end()) {
                its.push_back({pointOfPair(baseline, before->second, former), pointOfPair(model, pair, point)});
            }
        }
        forgetting.keypoints.emplace_back(name, driftOf(its, dropBelow));
        all.insert(all.end(), its.begin(), its.end());
    }
    forgetting.all = driftOf(all, dropBelow);
    return forgetting;
}

} // namespace pugmark
