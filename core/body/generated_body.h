#pragma once

#include "core/base/job_control.h"
#include "core/body/body_model.h"
#include "core/body/point_sets.h"

namespace pugmark {

/// A simple body for a skeleton that has no mesh: a tree of bones between near keypoints, with the skeleton's links
/// preferred, and a capsule round each. `rest` has every keypoint, with x forward and z up, and not all at one place.
BodyModel generatedBody(const Skeleton& skeleton, const PointSet& rest);

/// The same from a recording, whose typical pose and median bone lengths become the body at rest. Keypoints that the
/// recording never has are left out, with a warning. Throws Error if fewer than three remain.
BodyModel generatedBody(const Tracks3d& tracks, const std::optional<Eigen::Vector3d>& up = {},
                        const JobControl& control = {});

} // namespace pugmark
