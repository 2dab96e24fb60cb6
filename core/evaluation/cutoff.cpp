#include "core/evaluation/cutoff.h"

#include <algorithm>

namespace pugmark {

CutoffCurve cutoffCurve(std::span<const PointError> errors, const LabelSet& labels, const Yardsticks& yardsticks) {
    constexpr int kSteps = 20;
    constexpr double kLeastSeparation = 0.2;

    CutoffCurve curve{std::vector<CutoffStep>(kSteps), {}};
    std::vector<double> sums(kSteps);
    for (const PointError& error : errors) {
        if (!error.predicted.present() || std::isnan(error.predicted.confidence)) {
            continue;
        }
        const std::optional<bool> right = isRight(error, labels, yardsticks);
        for (int index = 0; index < kSteps; ++index) {
            CutoffStep& step = curve.steps[index];
            step.cutoff = static_cast<double>(index) / kSteps;
            const bool kept = error.predicted.confidence >= static_cast<float>(step.cutoff);
            step.kept.add(kept);
            if (right) {
                (*right ? step.rightKept : step.wrongKept).add(kept);
            }
            if (kept) {
                sums[index] += error.distance;
                step.meanError = sums[index] / step.kept.passed;
            }
        }
    }
    if (curve.steps.front().kept.total == 0) {
        return {};
    }
    const auto separation = [](const CutoffStep& step) { return step.rightKept.share() - step.wrongKept.share(); };
    const CutoffStep& best = *std::ranges::max_element(curve.steps, {}, separation);
    if (std::min(best.rightKept.total, best.wrongKept.total) >= kFewestOfAKind &&
        separation(best) >= kLeastSeparation) {
        curve.suggested = best;
    }
    return curve;
}

} // namespace pugmark
