#include "core/ethogram/tsne.h"

#include "core/base/error.h"

#include <array>
#include <numeric>

namespace pugmark {
namespace {

constexpr int kTsneSteps = 400;
constexpr int kEarlySteps = 120;
constexpr float kEarlyExaggeration = 12;

struct Affinity {
    int from;
    int to;
    float weight;
};

/// Weights that sum to 1 and have the wanted perplexity, for one point's squared distances, nearest first.
std::vector<double> weightsOfPerplexity(std::span<const float> distances, double perplexity) {
    std::vector<double> weights(distances.size());
    double low = -30;
    double high = 30;
    for (int round = 0; round < 20; ++round) {
        const double sharpness = std::exp((low + high) / 2);
        double sum = 0;
        double energy = 0;
        for (std::size_t index = 0; index < weights.size(); ++index) {
            const double exponent = sharpness * (distances[index] - distances.front());
            sum += weights[index] = std::exp(-exponent);
            energy += exponent * weights[index];
        }
        for (double& weight : weights) {
            weight /= sum;
        }
        (std::log(sum) + energy / sum > std::log(perplexity) ? low : high) = (low + high) / 2;
    }
    return weights;
}

/// Each pair once, with the joint probability of one of its two directions.
std::vector<Affinity> affinitiesOf(const cv::Mat1f& points, double perplexity) {
    const int neighbours = std::min(points.rows - 1, static_cast<int>(3 * perplexity));
    cv::Mat1f distances;
    cv::Mat1i nearest;
    cv::batchDistance(points, points, distances, CV_32F, nearest, cv::NORM_L2SQR, neighbours + 1);
    std::vector<Affinity> halves;
    for (int from = 0; from < points.rows; ++from) {
        const std::vector<double> weights =
            weightsOfPerplexity({distances[from] + 1, static_cast<std::size_t>(neighbours)}, perplexity);
        for (int rank = 0; rank < neighbours; ++rank) {
            const int to = nearest(from, rank + 1) == from ? nearest(from, 0) : nearest(from, rank + 1);
            halves.push_back(
                {std::min(from, to), std::max(from, to), static_cast<float>(weights[rank] / (2.0 * points.rows))});
        }
    }
    std::ranges::sort(halves, {}, [](const Affinity& half) { return std::pair(half.from, half.to); });
    std::vector<Affinity> pairs;
    for (const Affinity& half : halves) {
        if (!pairs.empty() && pairs.back().from == half.from && pairs.back().to == half.to) {
            pairs.back().weight += half.weight;
        } else {
            pairs.push_back(half);
        }
    }
    return pairs;
}

using Axes = std::array<std::vector<float>, 2>;

/// One point's push on all. Summing over the pushed rather than the pushing points lets the loop be vectorised.
void repelFrom(float fromX, float fromY, int count, const float* __restrict x, const float* __restrict y,
               float* __restrict pushX, float* __restrict pushY, float* __restrict closeness) {
    for (int index = 0; index < count; ++index) {
        const float dx = x[index] - fromX;
        const float dy = y[index] - fromY;
        const float close = 1 / (1 + dx * dx + dy * dy);
        closeness[index] += close;
        pushX[index] += close * close * dx;
        pushY[index] += close * close * dy;
    }
}

/// A quarter of the gradient of the Kullback-Leibler divergence.
Axes tsneGradient(const Axes& places, const std::vector<Affinity>& affinities, float exaggeration) {
    const auto& [x, y] = places;
    const int count = static_cast<int>(x.size());
    Axes gradient{std::vector<float>(count), std::vector<float>(count)};
    std::vector<float> closeness(count);
    for (int from = 0; from < count; ++from) {
        repelFrom(x[from], y[from], count, x.data(), y.data(), gradient[0].data(), gradient[1].data(),
                  closeness.data());
    }
    const auto total = static_cast<float>(std::accumulate(closeness.begin(), closeness.end(), 0.0) - count);
    for (std::vector<float>& axis : gradient) {
        for (float& value : axis) {
            value /= -total;
        }
    }
    for (const auto& [from, to, weight] : affinities) {
        const float dx = x[from] - x[to];
        const float dy = y[from] - y[to];
        const float pull = exaggeration * weight / (1 + dx * dx + dy * dy);
        gradient[0][from] += pull * dx;
        gradient[1][from] += pull * dy;
        gradient[0][to] -= pull * dx;
        gradient[1][to] -= pull * dy;
    }
    return gradient;
}

bool hasCollapsed(const std::vector<float>& axis) {
    const auto [least, most] = std::ranges::minmax(axis);
    return most - least < 1e-8F;
}

} // namespace

cv::Mat1f tsne(const cv::Mat1f& points, double perplexity, std::uint64_t seed, const JobControl& control) {
    const int count = points.rows;
    const std::vector<Affinity> affinities = affinitiesOf(points, perplexity);
    const double spread = cv::norm(points.col(0)) / std::sqrt(count) + 1e-12;
    cv::RNG random(seed);
    Axes places;
    for (int axis = 0; axis < 2; ++axis) {
        for (int index = 0; index < count; ++index) {
            const double along = axis < points.cols ? points(index, axis) / spread : 0;
            places[axis].push_back(static_cast<float>(1e-4 * (along + random.gaussian(0.01))));
        }
    }
    const Axes start = places;
    Axes steps{std::vector<float>(count), std::vector<float>(count)};
    Axes gains{std::vector<float>(count, 1), std::vector<float>(count, 1)};
    for (int step = 0; step < kTsneSteps; ++step) {
        control.progress(Text::tr("Laying out the map"), step, kTsneSteps);
        if (control.stopRequested()) {
            return {};
        }
        // Where there are no clusters, the exaggeration draws all points into one, which nothing would part again.
        if (step == kEarlySteps && std::ranges::any_of(places, hasCollapsed)) {
            places = start;
            steps.fill(std::vector<float>(count));
            gains.fill(std::vector<float>(count, 1));
        }
        const bool early = step < kEarlySteps;
        const float exaggeration = early ? kEarlyExaggeration : 1;
        const float rate = static_cast<float>(count) / exaggeration;
        const Axes gradient = tsneGradient(places, affinities, exaggeration);
        for (int axis = 0; axis < 2; ++axis) {
            for (int index = 0; index < count; ++index) {
                float& gain = gains[axis][index];
                float& move = steps[axis][index];
                gain = move * gradient[axis][index] < 0 ? gain + 0.2F : std::max(gain * 0.8F, 0.01F);
                move = std::clamp((early ? 0.5F : 0.8F) * move - rate * gain * gradient[axis][index], -5.0F, 5.0F);
                places[axis][index] += move;
            }
        }
    }
    cv::Mat1f layout;
    cv::hconcat(cv::Mat1f(places[0]), cv::Mat1f(places[1]), layout);
    return layout;
}

} // namespace pugmark
