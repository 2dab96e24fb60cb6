#include "core/pose/tracks.h"

#include "core/base/error.h"

#include <algorithm>

namespace pugmark {

Tracks::Tracks(Skeleton skeleton, QStringList individuals, std::int64_t firstFrame)
    : m_skeleton(std::move(skeleton)), m_individuals(std::move(individuals)), m_firstFrame(firstFrame) {}

void Tracks::reserve(std::int64_t frames) {
    m_points.reserve(frames * individualCount() * m_skeleton.size());
}

void Tracks::append(std::span<const Pose> poses) {
    PUGMARK_CHECK(std::ssize(poses) == individualCount());
    for (const Pose& pose : poses) {
        PUGMARK_CHECK(std::ssize(pose) == m_skeleton.size());
    }
    for (const Pose& pose : poses) {
        m_points.insert(m_points.end(), pose.begin(), pose.end());
    }
    ++m_frameCount;
}

std::span<const Keypoint> Tracks::pose(std::int64_t frame, int individual) const {
    PUGMARK_CHECK(contains(frame) && individual >= 0 && individual < individualCount());
    const std::int64_t slot = (frame - m_firstFrame) * individualCount() + individual;
    return std::span(m_points).subspan(slot * m_skeleton.size(), m_skeleton.size());
}

void Tracks::swapFrom(std::int64_t frame, int first, int second) {
    for (frame = std::max(frame, m_firstFrame); frame < endFrame(); ++frame) {
        const auto start = [&](int individual) {
            return m_points.begin() + (pose(frame, individual).data() - m_points.data());
        };
        std::swap_ranges(start(first), start(first) + m_skeleton.size(), start(second));
    }
}

QStringList defaultIndividuals(int count) {
    QStringList names;
    for (int index = 0; index < count; ++index) {
        names << QStringLiteral("animal%1").arg(index);
    }
    return names;
}

} // namespace pugmark
