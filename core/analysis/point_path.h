#pragma once

#include "core/analysis/series.h"
#include "core/pose/tracks.h"

#include <QPointF>

namespace pugmark {

/// One point of one animal over time, in pixels. Where it is missing, both x and y are NaN.
struct PointPath {
    std::int64_t firstFrame = 0;
    std::vector<double> x;
    std::vector<double> y;

    std::int64_t size() const { return std::ssize(x); }
    /// These count from the start of the path, not of the video.
    bool present(std::int64_t index) const { return !std::isnan(x[index]); }
    QPointF point(std::int64_t index) const { return {x[index], y[index]}; }
    double coverage() const;
};

/// A `keypoint` of -1, as BodyRoles has for a part that the skeleton lacks, gives a path that is missing throughout.
/// Points under `minConfidence` are missing; those without a confidence stay.
PointPath pathOf(const Tracks& tracks, int individual, int keypoint, double minConfidence = 0);

/// The mean of some points, missing wherever one of them is: the mean of the rest would jump.
PointPath meanPathOf(const Tracks& tracks, int individual, std::span<const int> keypoints);

/// The place of a point that the user named. Throws an Error that lists the skeleton's names.
int keypointNamed(const Skeleton& skeleton, const QString& name);
/// The same for an animal. An empty name means the first.
int individualNamed(const Tracks& tracks, const QString& name);

} // namespace pugmark
