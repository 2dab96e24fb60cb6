#pragma once

#include "core/pose/skeleton.h"

#include <Eigen/Core>

#include <cmath>
#include <cstdint>
#include <limits>
#include <span>

namespace pugmark {

inline constexpr double kMissing3d = std::numeric_limits<double>::quiet_NaN();
/// Frames x individuals x keypoints. More is refused.
inline constexpr std::int64_t kMaxPoints3d = 100'000'000;

/// One point in the world, in the calibration's unit of length.
struct Keypoint3d {
    Eigen::Vector3d position = Eigen::Vector3d::Constant(kMissing3d);
    /// The mean distance in pixels between its projections and the points that it was made from; NaN if unknown.
    float error = std::numeric_limits<float>::quiet_NaN();
    /// The lowest confidence among those points; NaN if unknown.
    float score = std::numeric_limits<float>::quiet_NaN();
    int cameras = 0; ///< How many they are. A point of a fitted body may have none.

    bool present() const { return !position.hasNaN(); }
};

/// One animal in one frame, in its skeleton's order. An absent animal is all missing points.
using Pose3d = std::vector<Keypoint3d>;

/// The 3D poses of some individuals over consecutive frames, as Tracks holds 2D ones.
class Tracks3d {
public:
    Tracks3d() = default;
    /// So many frames of missing points.
    Tracks3d(Skeleton skeleton, QStringList individuals, std::int64_t firstFrame = 0, std::int64_t frameCount = 0);

    const Skeleton& skeleton() const { return m_skeleton; }
    const QStringList& individuals() const { return m_individuals; }
    int individualCount() const { return static_cast<int>(m_individuals.size()); }

    /// Frames are those of the rig's common clock: [firstFrame, endFrame).
    std::int64_t firstFrame() const { return m_firstFrame; }
    std::int64_t endFrame() const { return m_firstFrame + m_frameCount; }
    std::int64_t frameCount() const { return m_frameCount; }
    bool contains(std::int64_t frame) const { return frame >= firstFrame() && frame < endFrame(); }

    /// Drops frames from the end, or adds frames of missing points.
    void resize(std::int64_t frameCount);
    /// Adds the next frame: one pose for each individual.
    void append(std::span<const Pose3d> poses);
    /// Constant time. The view lasts until the number of frames changes.
    std::span<const Keypoint3d> pose(std::int64_t frame, int individual) const;
    std::span<Keypoint3d> pose(std::int64_t frame, int individual);

private:
    std::size_t offset(std::int64_t frame, int individual) const;

    Skeleton m_skeleton;
    QStringList m_individuals;
    std::int64_t m_firstFrame = 0;
    std::int64_t m_frameCount = 0;
    std::vector<Keypoint3d> m_points;
};

} // namespace pugmark
