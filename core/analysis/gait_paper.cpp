// The method of Figure 4 in the SuperAnimal paper (Ye et al. 2024), with its faults: gaps are filtered as zeros, and
// every peak counts, however small.

#include "core/analysis/filters.h"
#include "core/analysis/gait_steps.h"

#include <algorithm>

namespace pugmark {
namespace {

constexpr double kPaperCutoffHz = 3;
constexpr std::int64_t kPaperMargin = 50;
constexpr std::int64_t kPaperSpacing = 50;

PointPath filteredAsInPaper(PointPath path, double fps) {
    for (std::vector<double>* values : {&path.x, &path.y}) {
        std::vector<double> filtered = *values;
        std::ranges::replace_if(
            filtered, [](double value) { return std::isnan(value); }, 0.0);
        filtered = butterworthFilter(filtered, 2, kPaperCutoffHz, fps);
        for (std::int64_t index = 0; index < path.size(); ++index) {
            const bool kept = index >= kPaperMargin && index < path.size() - kPaperMargin;
            (*values)[index] = kept && !std::isnan((*values)[index]) ? filtered[index] : kNoValue;
        }
    }
    return path;
}

/// Replaces the values, gaps included, by their least-squares line over time. Returns its slope.
double straighten(std::vector<double>& values) {
    std::vector<double> times(values.size());
    for (std::size_t index = 0; index < values.size(); ++index) {
        times[index] = std::isnan(values[index]) ? kNoValue : static_cast<double>(index);
    }
    const double meanTime = meanValue(times);
    const double mean = meanValue(values);
    double products = 0;
    double squares = 0;
    for (std::size_t index = 0; index < values.size(); ++index) {
        if (!std::isnan(values[index])) {
            products += (times[index] - meanTime) * (values[index] - mean);
            squares += (times[index] - meanTime) * (times[index] - meanTime);
        }
    }
    const double slope = squares > 0 ? products / squares : kNoValue;
    for (std::size_t index = 0; index < values.size(); ++index) {
        values[index] = mean + slope * (static_cast<double>(index) - meanTime);
    }
    return slope;
}

/// The local maxima of `sign` times the limb's lead, of which the higher wins where two are too close.
std::vector<std::int64_t> spacedPeaks(const LimbSteps& steps, int sign) {
    const auto lead = [&](std::int64_t index) { return sign * (steps.limb.x[index] - steps.trunk.x[index]); };
    std::vector<std::int64_t> peaks;
    for (std::int64_t index = 1; index + 1 < steps.limb.size(); ++index) {
        if (lead(index) > lead(index - 1) && lead(index) > lead(index + 1)) {
            peaks.push_back(index);
        }
    }
    std::ranges::stable_sort(peaks, std::greater(), lead);
    std::vector<bool> taken(steps.limb.size());
    std::vector<std::int64_t> kept;
    for (const std::int64_t peak : peaks) {
        if (!taken[peak]) {
            kept.push_back(peak);
            std::fill(taken.begin() + std::max<std::int64_t>(0, peak - kPaperSpacing + 1),
                      taken.begin() + std::min(steps.limb.size(), peak + kPaperSpacing), true);
        }
    }
    std::ranges::sort(kept);
    return kept;
}

} // namespace

FoundSteps findStepsAsInPaper(const Tracks& raw, int individual, std::span<const int> limbs, int reference,
                              int direction, double fps) {
    PointPath trunk = filteredAsInPaper(pathOf(raw, individual, reference), fps);
    const int travel = straighten(trunk.x) < 0 ? -1 : 1;
    straighten(trunk.y);
    FoundSteps found{.direction = direction != 0 ? direction : travel};
    for (const int limb : limbs) {
        LimbSteps steps{.limb = filteredAsInPaper(pathOf(raw, individual, limb), fps), .trunk = trunk};
        steps.rough = steps.limb.x;
        steps.contacts = spacedPeaks(steps, found.direction);
        steps.lifts = spacedPeaks(steps, -found.direction);
        steps.facing.assign(trunk.x.size(), static_cast<std::int8_t>(found.direction));
        found.limbs.push_back(std::move(steps));
    }
    return found;
}

} // namespace pugmark
