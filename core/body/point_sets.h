#pragma once

// Measures of sets of 3D points in which some may be missing (NaN) and a few quite wrong.

#include "core/multiview/tracks3d.h"

#include <optional>
#include <vector>

namespace pugmark {

using PointSet = std::vector<Eigen::Vector3d>;

PointSet positionsOf(std::span<const Keypoint3d> pose);
int presentCount(const PointSet& points);

/// The upper one of two middle values; NaN for none.
double middleValue(std::vector<double> values);
/// The median along each axis; NaN for no points.
Eigen::Vector3d middlePoint(const PointSet& points);
/// About the length of an animal with these keypoints; NaN for no points.
double spanOfPoints(const PointSet& points);
/// The median distance between corresponding points, or between the middles if none correspond.
double gapBetween(const PointSet& first, const PointSet& second);

struct Similarity {
    Eigen::Matrix3d rotation = Eigen::Matrix3d::Identity();
    Eigen::Vector3d translation = Eigen::Vector3d::Zero();
    double scale = 1;

    Eigen::Vector3d operator()(const Eigen::Vector3d& point) const { return scale * (rotation * point) + translation; }
};

/// What brings `from` nearest to `to`, with little regard for far outliers. Given `axis`, of length 1, it turns about
/// that alone. None if fewer than two points correspond, or all are at one place.
std::optional<Similarity> alignPoints(const PointSet& from, const PointSet& to,
                                      const std::optional<Eigen::Vector3d>& axis = {});

} // namespace pugmark
