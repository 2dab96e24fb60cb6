#include "core/analysis/point_path.h"

#include "core/base/error.h"

namespace pugmark {

double PointPath::coverage() const {
    return x.empty() ? 0 : static_cast<double>(countValues(x)) / static_cast<double>(x.size());
}

PointPath pathOf(const Tracks& tracks, int individual, int keypoint, double minConfidence) {
    PUGMARK_CHECK(keypoint < tracks.skeleton().size());
    PointPath path{tracks.firstFrame(), std::vector(tracks.frameCount(), kNoValue),
                   std::vector(tracks.frameCount(), kNoValue)};
    // Confidences are floats: a point of 0.9 must pass a cut-off of 0.9.
    const auto limit = static_cast<float>(minConfidence);
    for (std::int64_t index = 0; keypoint >= 0 && index < path.size(); ++index) {
        const Keypoint& point = tracks.pose(path.firstFrame + index, individual)[keypoint];
        if (point.present() && !(limit > 0 && point.confidence < limit)) {
            path.x[index] = point.x;
            path.y[index] = point.y;
        }
    }
    return path;
}

PointPath meanPathOf(const Tracks& tracks, int individual, std::span<const int> keypoints) {
    PointPath mean = pathOf(tracks, individual, keypoints.empty() ? -1 : keypoints.front());
    for (std::size_t count = 1; count < keypoints.size(); ++count) {
        const PointPath next = pathOf(tracks, individual, keypoints[count]);
        const double weight = 1 / static_cast<double>(count + 1);
        for (std::int64_t index = 0; index < mean.size(); ++index) {
            mean.x[index] += (next.x[index] - mean.x[index]) * weight;
            mean.y[index] += (next.y[index] - mean.y[index]) * weight;
        }
    }
    return mean;
}

int keypointNamed(const Skeleton& skeleton, const QString& name) {
    const int index = skeleton.indexOf(name);
    if (index < 0) {
        throw Error(
            Text::tr("There is no keypoint \"%1\". Choose among: %2.").arg(name, skeleton.keypoints.join(", ")));
    }
    return index;
}

int individualNamed(const Tracks& tracks, const QString& name) {
    const auto index = static_cast<int>(name.isEmpty() ? 0 : tracks.individuals().indexOf(name));
    if (index < 0 || index >= tracks.individualCount()) {
        throw Error(
            Text::tr("There is no animal \"%1\". Choose among: %2.").arg(name, tracks.individuals().join(", ")));
    }
    return index;
}

} // namespace pugmark
