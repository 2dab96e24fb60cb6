#include "core/analysis/gait_rhythm.h"

#include "core/analysis/filters.h"

#include <algorithm>

namespace pugmark {
namespace {

// Shares of the best confidence that a point has. The trunk moves smoothly, so its errors are easier to remove.
constexpr double kLimbConfidenceShare = 0.5;
constexpr double kTrunkConfidenceShare = 0.2;
constexpr double kLeastConfidence = 0.05;
/// Of the distance from limb to trunk. Anything smaller is swaying or jitter.
constexpr double kLeastExcursion = 0.1;
/// Of the typical excursion.
constexpr double kLeastStep = 0.3;
/// The trunk's cut-off, in cycles a stride.
constexpr double kTrunkHarmonics = 1.5;

/// Models differ in what they call confident, and the animal may be in view for a second of a long video.
double confidenceCutoff(const Tracks& raw, int individual, int keypoint, double share) {
    std::vector<double> confidences;
    confidences.reserve(raw.frameCount());
    for (std::int64_t frame = raw.firstFrame(); frame < raw.endFrame(); ++frame) {
        const Keypoint& point = raw.pose(frame, individual)[keypoint];
        if (point.present() && point.confidence > 0) {
            confidences.push_back(point.confidence);
        }
    }
    if (confidences.empty()) {
        return 0;
    }
    const double best = quantileValue(confidences, std::max(0.95, 1 - 25 / static_cast<double>(confidences.size())));
    return std::max(kLeastConfidence, share * std::min(best, 1.0));
}

std::vector<double> differenceOf(std::vector<double> values, std::span<const double> less) {
    std::ranges::transform(values, less, values.begin(), std::minus());
    return values;
}

/// From the median second difference, to which steady movement adds nothing.
double noiseOf(std::span<const double> values) {
    std::vector<double> bends;
    bends.reserve(values.size());
    for (std::size_t index = 2; index < values.size(); ++index) {
        bends.push_back(std::abs(values[index] - 2 * values[index - 1] + values[index - 2]));
    }
    const double noise = medianValue(bends) / (0.6745 * std::sqrt(6.0));
    return std::isnan(noise) ? 0 : noise;
}

double largestStepIn(std::span<const double> values, std::int64_t from, std::int64_t to) {
    double largest = 0;
    for (std::int64_t index = from; index < to; ++index) {
        largest = std::max(largest, std::abs(values[index + 1] - values[index]));
    }
    return largest;
}

/// Each turn is at least `least` from the one before.
std::vector<Zigzag> zigzagsOf(std::span<const double> values, double least) {
    std::vector<Zigzag> zigzags;
    for (const Stretch& stretch : stretchesWithValues(values)) {
        Zigzag zigzag{stretch};
        std::int64_t low = stretch.begin;
        std::int64_t high = stretch.begin;
        int way = 0;
        for (std::int64_t index = stretch.begin; index < stretch.end; ++index) {
            high = values[index] > values[high] ? index : high;
            low = values[index] < values[low] ? index : low;
            if (way <= 0 && values[index] - values[low] > least) {
                zigzag.turns.push_back(low);
                high = index;
                way = 1;
            } else if (way >= 0 && values[high] - values[index] > least) {
                zigzag.turns.push_back(high);
                low = index;
                way = -1;
            }
        }
        if (way != 0) {
            zigzag.turns.push_back(way > 0 ? high : low);
            zigzags.push_back(std::move(zigzag));
        }
    }
    return zigzags;
}

/// The median rise or fall, each weighted by its size less its largest step: jitter and tracking leaps count for
/// little.
double typicalExcursion(std::span<const double> values, double least) {
    std::vector<std::pair<double, double>> moves;
    double total = 0;
    for (const auto& [stretch, turns] : zigzagsOf(values, least)) {
        for (std::size_t turn = 1; turn < turns.size(); ++turn) {
            const double size = std::abs(values[turns[turn]] - values[turns[turn - 1]]);
            moves.emplace_back(size, std::max(0.0, size - largestStepIn(values, turns[turn - 1], turns[turn])));
            total += moves.back().second;
        }
    }
    std::ranges::sort(moves);
    double below = 0;
    for (const auto& [size, weight] : moves) {
        below += weight;
        if (below >= total / 2) {
            return size;
        }
    }
    return kNoValue;
}

/// The median time from a turn to the next but one; in a clip too short for that, twice the time to the next.
double typicalPeriod(const std::vector<Zigzag>& zigzags) {
    std::vector<double> whole;
    std::vector<double> doubled;
    for (const auto& [stretch, turns] : zigzags) {
        for (std::size_t turn = 1; turn < turns.size(); ++turn) {
            doubled.push_back(2 * static_cast<double>(turns[turn] - turns[turn - 1]));
            if (turn >= 2 && turns[turn - 2] > stretch.begin && turns[turn] < stretch.end - 1) {
                whole.push_back(static_cast<double>(turns[turn] - turns[turn - 2]));
            }
        }
    }
    return medianValue(whole.empty() ? doubled : whole);
}

/// Takes out the points further than `limit` from the running median, and bridges gaps.
PointPath withoutStrays(PointPath path, int window, double limit, std::int64_t maxGap) {
    const std::vector<double> usual = medianFilter(fillGaps(path.x, maxGap), window);
    for (std::int64_t index = 0; index < path.size(); ++index) {
        if (std::abs(path.x[index] - usual[index]) > limit) {
            path.x[index] = path.y[index] = kNoValue;
        }
    }
    return {path.firstFrame, fillGaps(path.x, maxGap), fillGaps(path.y, maxGap)};
}

/// `cutoff` is in cycles a frame. Each stretch is mirrored about its ends for a whole cycle: the filter's own padding
/// is too short for a low cut-off, and would bend a walking animal's path there.
void smoothStretches(std::vector<double>& values, double cutoff) {
    if (cutoff >= 0.4) {
        return;
    }
    std::vector<double> padded;
    for (const Stretch& stretch : stretchesWithValues(values)) {
        const std::span<double> part = std::span(values).subspan(stretch.begin, stretch.size());
        const std::int64_t padding = std::min(static_cast<std::int64_t>(1 / cutoff), stretch.size() - 1);
        padded.resize(stretch.size() + 2 * padding);
        std::ranges::copy(part, padded.begin() + padding);
        // The result passes through the centres of mirroring, so they are fitted, not one noisy point each.
        const int fitted = static_cast<int>(std::min<std::int64_t>(padding / 4, 500)) | 1;
        const double front = fitted < 3 ? part.front() : savitzkyGolayFilter(part.first(fitted), fitted, 1).front();
        const double back = fitted < 3 ? part.back() : savitzkyGolayFilter(part.last(fitted), fitted, 1).back();
        for (std::int64_t step = 1; step <= padding; ++step) {
            padded[padding - step] = 2 * front - part[step];
            padded[padding + stretch.size() - 1 + step] = 2 * back - part[stretch.size() - 1 - step];
        }
        std::copy_n(butterworthFilter(padded, 2, cutoff, 1).begin() + padding, stretch.size(), part.begin());
    }
}

/// Cleans the paths to suit the excursion and the period. Returns the noise that is left.
double cleanPaths(LimbRhythm& rhythm, const PointPath& limb, const PointPath& trunk) {
    const auto frames = static_cast<std::int64_t>(rhythm.period);
    const int window = static_cast<int>(std::clamp<std::int64_t>(frames / 4, 5, 101)) | 1;
    // With few frames to a stride, the median cuts off real peaks too.
    const double stray = std::max(rhythm.excursion * (0.25 + 2 / rhythm.period), 4 * rhythm.noise);
    rhythm.limb = withoutStrays(limb, window, stray, std::max<std::int64_t>(1, (frames + 5) / 10));
    rhythm.trunk = withoutStrays(trunk, window, stray, frames);
    rhythm.rough = rhythm.limb.x;
    rhythm.strays.assign(limb.x.size(), false);
    for (std::int64_t index = 1; index < limb.size(); ++index) {
        rhythm.strays[index] = limb.present(index) && limb.x[index] != rhythm.limb.x[index];
        if (rhythm.strays[index] && rhythm.limb.present(index)) {
            rhythm.rough[index] = rhythm.rough[index - 1];
        }
    }
    // Smoothing moves a peak towards its gentler side, so clean tracks get less of it.
    const double harmonics = std::clamp(0.1 * rhythm.excursion / std::max(rhythm.noise, 1e-9), 4.0, 20.0);
    for (const auto coordinate : {&PointPath::x, &PointPath::y}) {
        smoothStretches(rhythm.limb.*coordinate, harmonics / rhythm.period);
        smoothStretches(rhythm.trunk.*coordinate, kTrunkHarmonics / rhythm.period);
    }
    rhythm.offset = differenceOf(rhythm.limb.x, rhythm.trunk.x);
    return rhythm.noise * std::sqrt(std::min(1.0, 2 * harmonics / rhythm.period));
}

} // namespace

double LimbRhythm::largestStep(std::int64_t from, std::int64_t to) const {
    return largestStepIn(rough, from, to);
}

LimbRhythm findRhythm(const Tracks& raw, int individual, int limb, int reference, double minConfidence) {
    const auto confident = [&](int keypoint, double share) {
        return pathOf(raw, individual, keypoint,
                      minConfidence > 0 ? minConfidence : confidenceCutoff(raw, individual, keypoint, share));
    };
    const PointPath seenLimb = confident(limb, kLimbConfidenceShare);
    const PointPath seenTrunk = confident(reference, kTrunkConfidenceShare);
    LimbRhythm rhythm{
        .limb = seenLimb, .trunk = seenTrunk, .rough = seenLimb.x, .offset = differenceOf(seenLimb.x, seenTrunk.x)};
    rhythm.noise = noiseOf(rhythm.offset);
    std::vector<double> distances = differenceOf(seenLimb.y, seenTrunk.y);
    std::ranges::transform(distances, rhythm.offset, distances.begin(),
                           [](double y, double x) { return std::sqrt(x * x + y * y); });
    rhythm.distance = medianValue(distances);
    if (std::isnan(rhythm.distance)) {
        return rhythm;
    }

    // A first guess from barely cleaned paths, then a second from those cleaned to suit the first.
    rhythm.offset = differenceOf(medianFilter(fillGaps(seenLimb.x, 2), 3), medianFilter(fillGaps(seenTrunk.x, 10), 3));
    const double floor = kLeastExcursion * rhythm.distance;
    double least = std::max(floor, 3 * rhythm.noise);
    for (int guess = 0; guess < 2; ++guess) {
        rhythm.excursion = typicalExcursion(rhythm.offset, least);
        if (std::isnan(rhythm.excursion)) {
            rhythm.period = kNoValue;
            return rhythm;
        }
        rhythm.period = typicalPeriod(zigzagsOf(rhythm.offset, std::max(least, 0.4 * rhythm.excursion)));
        const double noiseLeft = cleanPaths(rhythm, seenLimb, seenTrunk);
        least = std::max({floor, 5 * noiseLeft, kLeastStep * rhythm.excursion});
    }
    rhythm.zigzags = zigzagsOf(rhythm.offset, least);
    return rhythm;
}

} // namespace pugmark
