#include "core/multiview/epipolar.h"

#include <Eigen/Geometry>

#include <algorithm>
#include <cmath>
#include <limits>

namespace pugmark {

EpipolarPair::EpipolarPair(const RigCamera& first, const RigCamera& second)
    : m_firstFocal(first.focalLength()), m_secondFocal(second.focalLength()) {
    const Eigen::Matrix3d turn = second.rotation * first.rotation.transpose();
    const Eigen::Vector3d baseline = second.toCamera(first.center());
    for (int axis = 0; axis < 3; ++axis) {
        m_essential.col(axis) = baseline.cross(turn.col(axis));
    }
    if (baseline.norm() <= 1e-9 * first.translation.norm()) {
        m_essential.setConstant(std::numeric_limits<double>::quiet_NaN());
    }
}

double EpipolarPair::distance(const Eigen::Vector2d& inFirst, const Eigen::Vector2d& inSecond) const {
    const Eigen::Vector3d lineInSecond = m_essential * inFirst.homogeneous();
    const Eigen::Vector3d lineInFirst = m_essential.transpose() * inSecond.homogeneous();
    const double gap = std::abs(lineInSecond.dot(inSecond.homogeneous()));
    return gap * (m_firstFocal / lineInFirst.head<2>().norm() + m_secondFocal / lineInSecond.head<2>().norm()) / 2;
}

std::vector<Eigen::Vector2d> epipolarCurve(const RigCamera& from, const Eigen::Vector2d& pixel, const RigCamera& to) {
    // Seen from `to`, the ray sweeps an arc from the direction of `from` to its own.
    const Eigen::Vector3d start = (from.center() - to.center()).normalized();
    const Eigen::Vector3d end = from.ray(pixel);
    const Eigen::Vector3d sideways = (end - end.dot(start) * start).normalized();
    const double arc = std::atan2(end.dot(sideways), end.dot(start));
    if (start.isZero() || !(arc > 0)) {
        return {};
    }
    const Eigen::Array2d size =
        to.width > 0 ? Eigen::Array2d(to.width, to.height) : Eigen::Array2d(2 * to.matrix(0, 2), 2 * to.matrix(1, 2));
    const double spacing = size.maxCoeff() / 64;
    const int steps = static_cast<int>(std::clamp(arc * to.focalLength() / spacing, 2.0, 20000.0));

    std::vector<Eigen::Vector2d> curve;
    for (int step = 0; step <= steps; ++step) {
        const double angle = arc * step / steps;
        const auto point = to.visiblePixel(to.center() + std::cos(angle) * start + std::sin(angle) * sideways);
        if (point && (point->array() > -4 * spacing).all() && (point->array() < size + 4 * spacing).all()) {
            curve.push_back(*point);
        }
    }
    return curve;
}

} // namespace pugmark
