#pragma once

#include "core/multiview/rig.h"

#include <Eigen/Geometry>

#include <span>

namespace pugmark {

/// Whether the points lie along one line, or nearly, so that a camera could turn about it.
bool areCollinear(std::span<const Eigen::Vector3d> points);

/// Perspective-n-point: the motion from the points' axes to those of a camera with this lens, which sees them at
/// `pixels`. None for fewer than four points, or if no pose has them all in front.
std::optional<Eigen::Isometry3d> poseFromPoints(const RigCamera& lens, std::span<const Eigen::Vector3d> points,
                                                std::span<const Eigen::Vector2d> pixels);

inline RigCamera withPose(RigCamera camera, const Eigen::Isometry3d& pose) {
    camera.rotation = pose.linear();
    camera.translation = pose.translation();
    return camera;
}

double rootMeanSquare(std::span<const double> values);

} // namespace pugmark
