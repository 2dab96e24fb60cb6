#include "core/multiview/tracks3d.h"

#include "core/base/error.h"

#include <algorithm>

namespace pugmark {

Tracks3d::Tracks3d(Skeleton skeleton, QStringList individuals, std::int64_t firstFrame, std::int64_t frameCount)
    : m_skeleton(std::move(skeleton)), m_individuals(std::move(individuals)), m_firstFrame(firstFrame) {
    resize(frameCount);
}

void Tracks3d::resize(std::int64_t frameCount) {
    PUGMARK_CHECK(frameCount >= 0);
    m_points.resize(static_cast<std::size_t>(frameCount * individualCount() * m_skeleton.size()));
    m_frameCount = frameCount;
}

void Tracks3d::append(std::span<const Pose3d> poses) {
    PUGMARK_CHECK(std::ssize(poses) == individualCount());
    PUGMARK_CHECK(std::ranges::all_of(poses, [&](const Pose3d& one) { return std::ssize(one) == m_skeleton.size(); }));
    for (const Pose3d& one : poses) {
        m_points.insert(m_points.end(), one.begin(), one.end());
    }
    ++m_frameCount;
}

std::size_t Tracks3d::offset(std::int64_t frame, int individual) const {
    PUGMARK_CHECK(contains(frame) && individual >= 0 && individual < individualCount());
    return static_cast<std::size_t>(((frame - m_firstFrame) * individualCount() + individual) * m_skeleton.size());
}

std::span<const Keypoint3d> Tracks3d::pose(std::int64_t frame, int individual) const {
    return std::span(m_points).subspan(offset(frame, individual), m_skeleton.size());
}

std::span<Keypoint3d> Tracks3d::pose(std::int64_t frame, int individual) {
    return std::span(m_points).subspan(offset(frame, individual), m_skeleton.size());
}

} // namespace pugmark
