#pragma once

#include <opencv2/core.hpp>

#include <numbers>

namespace pugmark {

/// The random choices of augmentation. One seed gives one sequence.
class Random {
public:
    explicit Random(std::uint64_t seed) : m_generator(seed * 0x9E3779B97F4A7C15ULL + 1) {}

    float uniform(float low, float high) { return m_generator.uniform(low, high); }
    /// Uniform between -reach and reach.
    float within(float reach) { return uniform(-reach, reach); }
    /// For scales: every factor is equally likely.
    float logUniform(float low, float high) { return std::exp(uniform(std::log(low), std::log(high))); }
    float normal(float deviation) { return static_cast<float>(m_generator.gaussian(deviation)); }
    float angle() { return within(std::numbers::pi_v<float>); }
    bool chance(float probability) { return uniform(0, 1) < probability; }
    int below(int count) { return m_generator.uniform(0, count); }
    cv::Point2f pointIn(cv::Size size) {
        return {uniform(0, static_cast<float>(size.width)), uniform(0, static_cast<float>(size.height))};
    }

    template <typename Container>
    const auto& pick(const Container& items) {
        return items[below(static_cast<int>(items.size()))];
    }

    /// A float32 picture of smooth noise with a deviation near 1, whose features are about `grain` pixels large.
    cv::Mat noise(cv::Size size, cv::Size2f grain);

private:
    cv::RNG m_generator;
};

} // namespace pugmark
