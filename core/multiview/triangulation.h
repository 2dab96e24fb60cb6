#pragma once

#include "core/multiview/rig.h"
#include "core/multiview/tracks3d.h"
#include "core/pose/geometry.h"

namespace pugmark {

/// Where one camera saw a point.
struct PointView {
    int camera = 0; ///< In the rig. At most one view for each.
    Eigen::Vector2d pixel = Eigen::Vector2d::Zero();
    double weight = 1; ///< Its confidence, above 0: multiplies the squared distance.
};

struct TriangulationOptions {
    /// Less confident points are not used, nor are bridged ones. A point without a confidence counts as certain.
    /// The default is the least confidence with which SLEAP keeps a point.
    float minConfidence = 0.2F;
    /// A view that is farther than this, in pixels, from what the others agree on is left out. 0 keeps every view.
    double outlierPixels = 30;
    /// A point that fewer cameras agree on is missing. At least 2.
    int minCameras = 2;
    /// Bit c is set if camera c is not to be used.
    std::uint64_t ignoredCameras = 0;
};

struct TriangulatedPoint {
    Keypoint3d point;
    std::uint64_t used = 0; ///< Bit c is set if camera c's view went into it.
};

/// The weighted linear solution from all views; none for fewer than two, or parallel rays.
std::optional<Eigen::Vector3d> triangulateLinear(const Rig& rig, std::span<const PointView> views);

/// Linear, then the least weighted squared distance in the pictures, over the views that agree best. Of two
/// views neither can be called wrong: they give a point, with a large error. A point behind a camera is missing.
TriangulatedPoint triangulatePoint(const Rig& rig, std::span<const PointView> views,
                                   const TriangulationOptions& options = {});

/// The view of a keypoint, unless it is missing or `options` rule it out.
std::optional<PointView> usableView(int camera, const Keypoint& point, const TriangulationOptions& options);

/// One animal from its pose in each of the rig's cameras; an empty span where a camera does not see it.
Pose3d triangulatePose(const Rig& rig, std::span<const std::span<const Keypoint>> poses, int keypointCount,
                       const TriangulationOptions& options = {});

} // namespace pugmark
