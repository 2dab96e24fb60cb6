#pragma once

#include "core/body/point_sets.h"

namespace pugmark {

/// The shape that the animals of a recording have most of the time, from a sample of its frames.
class TypicalPose {
public:
    explicit TypicalPose(const Tracks3d& tracks);

    /// The median of the poses, once they are laid onto the most ordinary one; it keeps that one's place and tilt. A
    /// keypoint that none of them has is missing.
    const PointSet& points() const { return m_points; }
    /// The median distance between two keypoints; NaN if they are never there together.
    double distance(int first, int second) const;

private:
    const PointSet& mostOrdinary() const;

    std::vector<PointSet> m_samples;
    PointSet m_points;
};

} // namespace pugmark
