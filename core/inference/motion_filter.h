#pragma once

#include <opencv2/core/types.hpp>

namespace pugmark {

/// A Kalman filter for one point in the picture, with a velocity that fades: a running animal soon stops or turns.
/// Time is in frames. Only the ratio of the two noises matters, so it works at any scale.
class MotionFilter {
public:
    explicit MotionFilter(cv::Point2f position) : m_position(position) {}

    /// Moves on by one frame.
    void predict() {
        m_position += m_velocity;
        m_velocity *= kPersistence;
        m_positionVariance += 2 * m_covariance + m_velocityVariance + kAccelerationVariance / 4;
        m_covariance = kPersistence * (m_covariance + m_velocityVariance) + kAccelerationVariance / 2;
        m_velocityVariance = kPersistence * kPersistence * m_velocityVariance + kAccelerationVariance;
    }

    /// Takes in where the point was seen in this frame.
    void correct(cv::Point2f measured) {
        const float positionGain = m_positionVariance / (m_positionVariance + 1);
        const float velocityGain = m_covariance / (m_positionVariance + 1);
        const cv::Point2f surprise = measured - m_position;
        m_position += positionGain * surprise;
        m_velocity += velocityGain * surprise;
        m_velocityVariance -= velocityGain * m_covariance;
        m_covariance *= 1 - positionGain;
        m_positionVariance *= 1 - positionGain;
    }

    cv::Point2f position() const { return m_position; }
    cv::Point2f velocity() const { return m_velocity; }

    /// Where the point is expected so many frames from now.
    cv::Point2f ahead(int frames) const {
        MotionFilter future = *this;
        for (int frame = 0; frame < frames; ++frame) {
            future.predict();
        }
        return future.m_position;
    }

private:
    static constexpr float kPersistence = 0.9F;
    /// Variances are in units of a measurement's.
    static constexpr float kAccelerationVariance = 0.3F;

    cv::Point2f m_position;
    cv::Point2f m_velocity;
    float m_positionVariance = 1;
    float m_covariance = 0;
    float m_velocityVariance = 10;
};

} // namespace pugmark
