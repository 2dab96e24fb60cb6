#include "core/multiview/camera_pose.h"

#include <opencv2/calib3d.hpp>

#include <numeric>

namespace pugmark {
namespace {

Eigen::Vector3d centroidOf(std::span<const Eigen::Vector3d> points) {
    return std::accumulate(points.begin(), points.end(), Eigen::Vector3d(0, 0, 0)) / static_cast<double>(points.size());
}

Eigen::Vector3d farthestFrom(const Eigen::Vector3d& from, std::span<const Eigen::Vector3d> points) {
    return *std::ranges::max_element(points, {}, [&](const Eigen::Vector3d& point) { return (point - from).norm(); });
}

} // namespace

bool areCollinear(std::span<const Eigen::Vector3d> points) {
    const Eigen::Vector3d start = farthestFrom(points.front(), points);
    const Eigen::Vector3d along = farthestFrom(start, points) - start;
    return std::ranges::all_of(points, [&](const Eigen::Vector3d& point) {
        return along.cross(point - start).norm() <= 0.005 * along.squaredNorm();
    });
}

std::optional<Eigen::Isometry3d> poseFromPoints(const RigCamera& lens, std::span<const Eigen::Vector3d> points,
                                                std::span<const Eigen::Vector2d> pixels) {
    if (points.size() < 4 || areCollinear(points)) {
        return std::nullopt;
    }
    // OpenCV's solvers have fixed thresholds and know no skew, so they get a scene of unit size and an ideal lens.
    const Eigen::Vector3d centroid = centroidOf(points);
    const double size = (farthestFrom(centroid, points) - centroid).norm();
    std::vector<cv::Point3d> scene;
    std::vector<cv::Point2d> seen;
    for (std::size_t index = 0; index < points.size(); ++index) {
        const Eigen::Vector3d point = (points[index] - centroid) / size;
        const Eigen::Vector2d normalised = lens.undistort(pixels[index]);
        scene.emplace_back(point.x(), point.y(), point.z());
        seen.emplace_back(normalised.x(), normalised.y());
    }

    // No one method copes with every layout of points; a plane also has two likely poses, and IPPE gives both.
    const cv::Matx33d ideal = cv::Matx33d::eye();
    std::optional<Eigen::Isometry3d> best;
    double lowest = std::numeric_limits<double>::infinity();
    for (const cv::SolvePnPMethod method : {cv::SOLVEPNP_SQPNP, cv::SOLVEPNP_IPPE, cv::SOLVEPNP_EPNP}) {
        try {
            std::vector<cv::Mat> turns;
            std::vector<cv::Mat> shifts;
            cv::solvePnPGeneric(scene, seen, ideal, cv::noArray(), turns, shifts, false, method);
            for (std::size_t index = 0; index < turns.size(); ++index) {
                cv::solvePnPRefineVVS(scene, seen, ideal, cv::noArray(), turns[index], shifts[index]);
                Eigen::Isometry3d pose(rotationFromVector(Eigen::Vector3d(turns[index].ptr<double>())));
                pose.translation() = size * Eigen::Vector3d(shifts[index].ptr<double>()) - pose.linear() * centroid;
                double cost = 0;
                for (std::size_t point = 0; point < points.size(); ++point) {
                    const Eigen::Vector3d local = pose * points[point];
                    cost += local.z() > 0 ? (lens.distort(local.hnormalized()) - pixels[point]).squaredNorm()
                                          : std::numeric_limits<double>::infinity();
                }
                if (cost < lowest) {
                    lowest = cost;
                    best = pose;
                }
            }
        } catch (const cv::Exception&) {
            continue; // The method refuses this layout.
        }
    }
    return best;
}

double rootMeanSquare(std::span<const double> values) {
    return std::sqrt(std::inner_product(values.begin(), values.end(), values.begin(), 0.0) /
                     static_cast<double>(values.size()));
}

} // namespace pugmark
