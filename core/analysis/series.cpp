#include "core/analysis/series.h"

#include <algorithm>
#include <cmath>

namespace pugmark {

QString Units::lengthName() const {
    return hasScale() ? lengthUnit : QStringLiteral("px");
}

QString Units::timeName() const {
    return hasRate() ? QStringLiteral("s") : QStringLiteral("frames");
}

QString Units::speedName() const {
    return lengthName() + (hasRate() ? "/s" : "/frame");
}

double Series::coverage() const {
    return values.empty() ? 0 : static_cast<double>(countValues(values)) / static_cast<double>(values.size());
}

Measure Series::mean() const {
    return {meanValue(values), unit, coverage()};
}

Measure Series::total() const {
    double sum = 0;
    for (const double value : values) {
        sum += std::isnan(value) ? 0 : value;
    }
    const double seen = coverage();
    return {seen > 0 ? sum : kNoValue, unit, seen};
}

std::int64_t countValues(std::span<const double> values) {
    return std::ranges::count_if(values, [](double value) { return !std::isnan(value); });
}

double meanValue(std::span<const double> values) {
    double sum = 0;
    double count = 0;
    for (const double value : values) {
        if (!std::isnan(value)) {
            sum += value;
            ++count;
        }
    }
    return count > 0 ? sum / count : kNoValue;
}

double standardDeviation(std::span<const double> values, int lostDegrees) {
    const double mean = meanValue(values);
    double squares = 0;
    double count = -lostDegrees;
    for (const double value : values) {
        if (!std::isnan(value)) {
            squares += (value - mean) * (value - mean);
            ++count;
        }
    }
    return count > 0 ? std::sqrt(squares / count) : kNoValue;
}

double quantileValue(std::span<const double> values, double share) {
    std::vector<double> known;
    known.reserve(values.size());
    std::ranges::copy_if(values, std::back_inserter(known), [](double value) { return !std::isnan(value); });
    if (known.empty()) {
        return kNoValue;
    }
    const double place = std::clamp(share, 0.0, 1.0) * static_cast<double>(known.size() - 1);
    const auto lower = known.begin() + static_cast<std::ptrdiff_t>(place);
    std::nth_element(known.begin(), lower, known.end());
    const double part = place - std::floor(place);
    return part == 0 ? *lower : std::lerp(*lower, *std::min_element(lower + 1, known.end()), part);
}

std::vector<Stretch> stretchesWithValues(std::span<const double> values) {
    std::vector<Stretch> stretches;
    for (std::int64_t index = 0; index < std::ssize(values); ++index) {
        if (std::isnan(values[index])) {
            continue;
        }
        if (stretches.empty() || stretches.back().end != index) {
            stretches.push_back({index, index});
        }
        ++stretches.back().end;
    }
    return stretches;
}

} // namespace pugmark
