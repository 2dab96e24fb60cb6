#include "core/body/point_sets.h"

#include "core/multiview/rig.h"

#include <Eigen/Geometry>
#include <opencv2/core.hpp>

#include <algorithm>

namespace pugmark {
namespace {

/// The rotation R with the greatest trace of R times the transpose of `covariance`, which sums to * from'.
Eigen::Matrix3d bestRotation(const Eigen::Matrix3d& covariance, const std::optional<Eigen::Vector3d>& axis) {
    if (axis) {
        const Eigen::Matrix3d skew = covariance - covariance.transpose();
        const double sine = axis->dot(Eigen::Vector3d(skew(2, 1), skew(0, 2), skew(1, 0)));
        const double cosine = covariance.trace() - axis->dot(covariance * *axis);
        return rotationFromVector(*axis * std::atan2(sine, cosine));
    }
    // Eigen stores columns and OpenCV rows, so the two transposes cancel.
    cv::Matx31d values;
    cv::Matx33d left;
    cv::Matx33d right;
    cv::SVD::compute(cv::Matx33d(covariance.data()), values, left, right);
    const cv::Matx33d proper = cv::Matx33d::diag({1, 1, cv::determinant(left * right) < 0 ? -1.0 : 1.0});
    const cv::Matx33d rotation = left * proper * right;
    return Eigen::Map<const Eigen::Matrix3d>(rotation.val);
}

} // namespace

PointSet positionsOf(std::span<const Keypoint3d> pose) {
    PointSet points;
    for (const Keypoint3d& point : pose) {
        points.push_back(point.position);
    }
    return points;
}

int presentCount(const PointSet& points) {
    return static_cast<int>(std::ranges::count_if(points, [](const auto& point) { return !point.hasNaN(); }));
}

double middleValue(std::vector<double> values) {
    std::erase_if(values, [](double value) { return std::isnan(value); });
    if (values.empty()) {
        return kMissing3d;
    }
    const auto middle = values.begin() + std::ssize(values) / 2;
    std::nth_element(values.begin(), middle, values.end());
    return *middle;
}

Eigen::Vector3d middlePoint(const PointSet& points) {
    Eigen::Vector3d middle;
    for (int axis = 0; axis < 3; ++axis) {
        std::vector<double> values;
        for (const Eigen::Vector3d& point : points) {
            values.push_back(point[axis]);
        }
        middle[axis] = middleValue(std::move(values));
    }
    return middle;
}

double spanOfPoints(const PointSet& points) {
    return 3 * gapBetween(points, PointSet(points.size(), middlePoint(points)));
}

double gapBetween(const PointSet& first, const PointSet& second) {
    std::vector<double> distances;
    for (std::size_t point = 0; point < first.size(); ++point) {
        distances.push_back((first[point] - second[point]).norm());
    }
    const double gap = middleValue(std::move(distances));
    return std::isnan(gap) ? (middlePoint(first) - middlePoint(second)).norm() : gap;
}

std::optional<Similarity> alignPoints(const PointSet& from, const PointSet& to,
                                      const std::optional<Eigen::Vector3d>& axis) {
    PointSet sources;
    PointSet targets;
    for (std::size_t point = 0; point < from.size(); ++point) {
        if (!from[point].hasNaN() && !to[point].hasNaN()) {
            sources.push_back(from[point]);
            targets.push_back(to[point]);
        }
    }
    const double span = spanOfPoints(targets);
    if (!(span > 0)) {
        return std::nullopt;
    }
    const Eigen::Vector3d middle = middlePoint(targets);
    Similarity map;
    for (int round = 0; round < 5; ++round) {
        std::vector<double> weights;
        Eigen::Vector3d sourceMean = Eigen::Vector3d::Zero();
        Eigen::Vector3d targetMean = Eigen::Vector3d::Zero();
        double total = 0;
        for (std::size_t point = 0; point < sources.size(); ++point) {
            const double miss = round == 0 ? (targets[point] - middle).norm() / span
                                           : (targets[point] - map(sources[point])).norm() / (0.15 * span);
            weights.push_back(1 / (1 + std::pow(miss, round == 0 ? 4 : 2)));
            sourceMean += weights.back() * sources[point];
            targetMean += weights.back() * targets[point];
            total += weights.back();
        }
        sourceMean /= total;
        targetMean /= total;
        Eigen::Matrix3d covariance = Eigen::Matrix3d::Zero();
        double sourceSpread = 0;
        double targetSpread = 0;
        for (std::size_t point = 0; point < sources.size(); ++point) {
            const Eigen::Vector3d source = sources[point] - sourceMean;
            const Eigen::Vector3d target = targets[point] - targetMean;
            covariance += weights[point] * target * source.transpose();
            sourceSpread += weights[point] * source.squaredNorm();
            targetSpread += weights[point] * target.squaredNorm();
        }
        if (!(sourceSpread > 0 && targetSpread > 0)) {
            return std::nullopt;
        }
        map.rotation = bestRotation(covariance, axis);
        map.scale = std::sqrt(targetSpread / sourceSpread);
        map.translation = targetMean - map.scale * (map.rotation * sourceMean);
    }
    return map;
}

} // namespace pugmark
