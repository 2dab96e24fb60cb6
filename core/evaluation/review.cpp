#include "core/evaluation/review.h"

namespace pugmark {
namespace {

Assessment assess(const LabelSet& labels, Predictions given, const Yardsticks& yardsticks) {
    Assessment result{std::move(given)};
    const Predictions& predictions = result.predictions;
    const std::vector<AnimalPair> pairs = pairAnimals(labels, predictions);
    result.errors = pointErrors(labels, predictions, pairs);
    result.overall = measure(labels, predictions, pairs, yardsticks);
    result.frames = worstFrames(labels, pairs, result.errors);

    std::map<Split, std::vector<AnimalPair>> bySplit;
    std::vector<AnimalPair> unseen;
    for (std::size_t index = 0; index < pairs.size() && !predictions.splits.empty(); ++index) {
        const Split split = predictions.splits[pairs[index].image];
        bySplit[split].push_back(pairs[index]);
        if (split != Split::Train) {
            unseen.push_back(pairs[index]);
        }
    }
    for (const auto& [split, its] : bySplit) {
        result.splits[split] = measure(labels, predictions, its, yardsticks);
    }
    result.cutoffs = cutoffCurve(pointErrors(labels, predictions, unseen.empty() ? pairs : unseen), labels, yardsticks);
    return result;
}

void keepWhatBothSaw(Predictions& model, Predictions& baseline) {
    for (std::size_t image = 0; image < model.images.size(); ++image) {
        if (!model.images[image] || !baseline.images[image]) {
            model.images[image].reset();
            baseline.images[image].reset();
        }
    }
    if (model.splits.empty()) {
        model.splits = baseline.splits;
    }
    baseline.splits = model.splits;
}

} // namespace

Review makeReview(LabelSet labels, Predictions model, std::optional<Predictions> baseline,
                  const MeasureOptions& options) {
    Review review;
    review.labels = std::move(labels);
    std::vector<const Predictions*> models{&model};
    if (baseline) {
        models.push_back(&*baseline);
    }
    review.yardsticks = Yardsticks(review.labels, models, options);
    if (baseline) {
        keepWhatBothSaw(model, *baseline);
        review.forgetting = checkForgetting(review.labels, *baseline, model, options.dropBelow);
        review.disagreements = disagreements(model, *baseline);
        review.baseline = assess(review.labels, std::move(*baseline), review.yardsticks);
    }
    review.model = assess(review.labels, std::move(model), review.yardsticks);
    review.suspects = findSuspectLabels(review.labels, review.model.predictions, review.model.errors);
    return review;
}

} // namespace pugmark
