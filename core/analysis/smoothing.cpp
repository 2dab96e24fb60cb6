// The filters of one coordinate.

#include "core/analysis/filters.h"

#include "core/base/error.h"

#include <algorithm>
#include <map>
#include <numbers>
#include <numeric>

namespace pugmark {
namespace {

/// Calls `filter(in, out)` for each unbroken stretch; `out` starts as a copy of `in`.
template <class Filter>
std::vector<double> filterStretches(std::span<const double> values, Filter filter) {
    std::vector<double> result(values.begin(), values.end());
    for (const Stretch& stretch : stretchesWithValues(values)) {
        filter(values.subspan(stretch.begin, stretch.size()), std::span(result).subspan(stretch.begin, stretch.size()));
    }
    return result;
}

double dotProduct(std::span<const double> a, std::span<const double> b) {
    return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

/// Orthonormal polynomials on evenly spaced points, with which a least-squares fit is a projection.
class PolynomialFit {
public:
    PolynomialFit(std::int64_t size, int order) {
        std::vector<double> next(size, 1.0);
        for (int degree = 0; degree <= order && degree < size; ++degree) {
            for (const std::vector<double>& earlier : m_basis) {
                const double part = dotProduct(next, earlier);
                std::ranges::transform(next, earlier, next.begin(), [&](double a, double b) { return a - part * b; });
            }
            const double norm = std::sqrt(dotProduct(next, next));
            std::ranges::transform(next, next.begin(), [&](double value) { return value / norm; });
            m_basis.push_back(next);
            for (std::int64_t index = 0; index < size; ++index) {
                next[index] *= static_cast<double>(2 * index - size + 1);
            }
        }
    }

    void fit(std::span<const double> in, std::span<double> out) const {
        std::ranges::fill(out, 0.0);
        for (const std::vector<double>& polynomial : m_basis) {
            const double part = dotProduct(polynomial, in);
            std::ranges::transform(out, polynomial, out.begin(), [&](double a, double b) { return a + part * b; });
        }
    }

private:
    std::vector<std::vector<double>> m_basis;
};

/// A section of a recursive filter, of first or second order, with a gain of 1 at rest.
struct FilterSection {
    double b0, b1, b2, a1, a2;

    /// Starts as if the first value had always been there.
    void run(std::vector<double>& values) const {
        const double rest = values.front();
        double first = 0;
        double second = 0;
        for (double& value : values) {
            const double in = value - rest;
            const double out = b0 * in + first;
            first = b1 * in - a1 * out + second;
            second = b2 * in - a2 * out;
            // A long rest would decay into denormal numbers, which are a hundred times slower.
            if (std::abs(first) + std::abs(second) < 1e-100) {
                first = second = 0;
            }
            value = out + rest;
        }
    }
};

/// By the bilinear transform. `cutoff` is in cycles a frame.
std::vector<FilterSection> butterworthSections(int order, double cutoff) {
    const double k = std::tan(std::numbers::pi * cutoff);
    std::vector<FilterSection> sections;
    for (int pair = 0; pair < order / 2; ++pair) {
        const double damping = 2 * std::sin(std::numbers::pi * (2 * pair + 1) / (2 * order));
        const double norm = 1 + damping * k + k * k;
        const double gain = k * k / norm;
        sections.push_back({gain, 2 * gain, gain, 2 * (k * k - 1) / norm, (1 - damping * k + k * k) / norm});
    }
    if (order % 2 == 1) {
        sections.push_back({k / (k + 1), k / (k + 1), 0, (k - 1) / (k + 1), 0});
    }
    return sections;
}

/// Position and velocity with their covariance, in units of the tracking error's variance.
struct MotionState {
    double x, v, xx, xv, vv;

    MotionState predicted(double noise) const {
        return {x + v, v, xx + 2 * xv + vv + noise / 4, xv + vv + noise / 2, vv + noise};
    }
    MotionState corrected(double seen) const {
        const double total = xx + 1;
        const double surprise = (seen - x) / total;
        return {x + xx * surprise, v + xv * surprise, xx / total, xv / total, vv - xv * xv / total};
    }
};

/// The first value is present; others may be missing.
void kalmanSmoothPiece(std::span<double> values, double noise) {
    constexpr double kUnknown = 1e8;
    std::vector<MotionState> states;
    states.reserve(values.size());
    MotionState state{values.front(), 0, kUnknown, 0, kUnknown};
    for (const double value : values) {
        states.push_back(std::isnan(value) ? state : state.corrected(value));
        state = states.back().predicted(noise);
    }
    double x = state.x;
    double v = state.v;
    for (std::int64_t index = std::ssize(values) - 1; index >= 0; --index) {
        const MotionState& now = states[index];
        const MotionState next = now.predicted(noise);
        const double determinant = next.xx * next.vv - next.xv * next.xv;
        const double pullX = (next.vv * (x - next.x) - next.xv * (v - next.v)) / determinant;
        const double pullV = (next.xx * (v - next.v) - next.xv * (x - next.x)) / determinant;
        x = now.x + (now.xx + now.xv) * pullX + now.xv * pullV;
        v = now.v + (now.xv + now.vv) * pullX + now.vv * pullV;
        if (!std::isnan(values[index])) {
            values[index] = x;
        }
    }
}

} // namespace

std::vector<double> fillGaps(std::span<const double> values, std::int64_t maxGap) {
    std::vector<double> result(values.begin(), values.end());
    std::int64_t last = -1;
    for (std::int64_t index = 0; index < std::ssize(values); ++index) {
        if (std::isnan(values[index])) {
            continue;
        }
        for (std::int64_t gap = last + 1; last >= 0 && index - last - 1 <= maxGap && gap < index; ++gap) {
            result[gap] = std::lerp(values[last], values[index],
                                    static_cast<double>(gap - last) / static_cast<double>(index - last));
        }
        last = index;
    }
    return result;
}

std::vector<double> medianFilter(std::span<const double> values, int window) {
    PUGMARK_CHECK(window > 0 && window % 2 == 1);
    const std::int64_t half = window / 2;
    std::vector<double> sorted(window);
    return filterStretches(values, [&](std::span<const double> in, std::span<double> out) {
        const auto at = [&](std::int64_t index) { return in[std::clamp<std::int64_t>(index, 0, std::ssize(in) - 1)]; };
        for (std::int64_t index = 0; index < window; ++index) {
            sorted[index] = at(index - half);
        }
        std::ranges::sort(sorted);
        for (std::int64_t index = 0; index < std::ssize(in); ++index) {
            out[index] = sorted[half];
            sorted.erase(std::ranges::lower_bound(sorted, at(index - half)));
            const double entering = at(index + half + 1);
            sorted.insert(std::ranges::lower_bound(sorted, entering), entering);
        }
    });
}

std::vector<double> savitzkyGolayFilter(std::span<const double> values, int window, int order) {
    PUGMARK_CHECK(window % 2 == 1 && order >= 0 && order < window);
    const int half = window / 2;
    std::map<std::int64_t, PolynomialFit> fits;
    const auto fitOf = [&](std::int64_t size) -> const PolynomialFit& {
        return fits.try_emplace(size, size, order).first->second;
    };
    std::vector<double> impulse(window);
    std::vector<double> weights(window);
    impulse[half] = 1;
    fitOf(window).fit(impulse, weights);
    std::vector<double> end(window);
    return filterStretches(values, [&](std::span<const double> in, std::span<double> out) {
        if (std::ssize(in) <= window) {
            fitOf(std::ssize(in)).fit(in, out);
            return;
        }
        fitOf(window).fit(in.first(window), out.first(window));
        fitOf(window).fit(in.last(window), end);
        std::ranges::copy(std::span(end).last(half), out.last(half).begin());
        for (std::int64_t index = half; index + half < std::ssize(in); ++index) {
            out[index] = dotProduct(weights, in.subspan(index - half, window));
        }
    });
}

std::vector<double> butterworthFilter(std::span<const double> values, int order, double cutoffHz, double fps) {
    PUGMARK_CHECK(order > 0 && cutoffHz > 0 && cutoffHz < fps / 2);
    const std::vector<FilterSection> sections = butterworthSections(order, cutoffHz / fps);
    std::vector<double> padded;
    return filterStretches(values, [&](std::span<const double> in, std::span<double> out) {
        const std::int64_t size = std::ssize(in);
        const std::int64_t padding = std::min(3 * (std::int64_t{order} + 1), size - 1);
        padded.resize(size + 2 * padding);
        std::ranges::copy(in, padded.begin() + padding);
        for (std::int64_t step = 1; step <= padding; ++step) {
            padded[padding - step] = 2 * in.front() - in[step];
            padded[padding + size - 1 + step] = 2 * in.back() - in[size - 1 - step];
        }
        for (int pass = 0; pass < 2; ++pass) {
            for (const FilterSection& section : sections) {
                section.run(padded);
            }
            std::ranges::reverse(padded);
        }
        std::copy_n(padded.begin() + padding, size, out.begin());
    });
}

std::vector<double> kalmanSmooth(std::span<const double> values, double agility) {
    PUGMARK_CHECK(agility > 0);
    // Beyond such a gap nothing is known of the motion any more, and the covariance would only lose precision.
    constexpr std::int64_t kLongestGap = 50;
    std::vector<double> result(values.begin(), values.end());
    for (const Stretch& piece : stretchesWithValues(fillGaps(values, kLongestGap))) {
        kalmanSmoothPiece(std::span(result).subspan(piece.begin, piece.size()), agility * agility);
    }
    return result;
}

} // namespace pugmark
