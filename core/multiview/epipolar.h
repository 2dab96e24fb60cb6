#pragma once

#include "core/multiview/rig.h"

namespace pugmark {

/// What a point in one camera says about its place in another. Make one for a pair and use it for many points.
class EpipolarPair {
public:
    EpipolarPair(const RigCamera& first, const RigCamera& second);

    /// How far two points are from being one point of the world: the mean of each one's distance from the other's
    /// epipolar line, in pixels without distortion. Both are normalised, from RigCamera::undistort(). NaN if the
    /// cameras are at one place.
    double distance(const Eigen::Vector2d& inFirst, const Eigen::Vector2d& inSecond) const;

private:
    Eigen::Matrix3d m_essential;
    double m_firstFocal;
    double m_secondFocal;
};

/// Where in `to`'s picture the point at `pixel` of `from` can be: a polyline in pixels, bent by the lens, of the part
/// of the ray that is in front of both cameras and in or just outside the picture. Empty if `to` sees none of it.
std::vector<Eigen::Vector2d> epipolarCurve(const RigCamera& from, const Eigen::Vector2d& pixel, const RigCamera& to);

} // namespace pugmark
