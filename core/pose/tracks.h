#pragma once

#include "core/pose/geometry.h"
#include "core/pose/skeleton.h"

#include <cstdint>

namespace pugmark {

/// The poses of some individuals over consecutive frames: what every model, import and filter yields.
class Tracks {
public:
    Tracks() = default;
    Tracks(Skeleton skeleton, QStringList individuals, std::int64_t firstFrame = 0);

    const Skeleton& skeleton() const { return m_skeleton; }
    const QStringList& individuals() const { return m_individuals; }
    int individualCount() const { return static_cast<int>(m_individuals.size()); }

    /// Frames are numbered as in the video: [firstFrame, endFrame).
    std::int64_t firstFrame() const { return m_firstFrame; }
    std::int64_t endFrame() const { return m_firstFrame + m_frameCount; }
    std::int64_t frameCount() const { return m_frameCount; }
    bool contains(std::int64_t frame) const { return frame >= firstFrame() && frame < endFrame(); }

    /// Makes room for so many frames, so that appending never holds the poses twice.
    void reserve(std::int64_t frames);
    /// Adds the next frame: one pose for each individual.
    void append(std::span<const Pose> poses);
    /// Constant time. The view lasts until the next append().
    std::span<const Keypoint> pose(std::int64_t frame, int individual) const;
    /// Exchanges two individuals' poses from `frame` to the end. Doing it again restores them.
    void swapFrom(std::int64_t frame, int first, int second);

    QString scorer;       ///< Who or what made the poses.
    QStringList rowNames; ///< For a folder of images, each row's file name; empty for a video.

private:
    Skeleton m_skeleton;
    QStringList m_individuals;
    std::int64_t m_firstFrame = 0;
    std::int64_t m_frameCount = 0;
    std::vector<Keypoint> m_points;
};

/// "animal0", "animal1"...: the names that DeepLabCut gives to SuperAnimal's slots.
QStringList defaultIndividuals(int count);

} // namespace pugmark
