#include "core/multiview/rig.h"

#include <Eigen/Geometry>

#include <cmath>

namespace pugmark {
namespace {

/// A normalised point after the lens, and the derivative of that, which is symmetric.
struct BentPoint {
    double x, y;
    double xx, xy, yy;

    double determinant() const { return xx * yy - xy * xy; }
    bool folded() const { return !(xx > 0 && determinant() > 0); }
};

BentPoint bendFisheye(const std::array<double, 8>& k, double x, double y) {
    const double r2 = x * x + y * y;
    if (r2 < 1e-16) {
        return {x, y, 1, 0, 1};
    }
    const double r = std::sqrt(r2);
    const double angle = std::atan(r);
    const double a2 = angle * angle;
    const double scale = angle * (1 + a2 * (k[0] + a2 * (k[1] + a2 * (k[2] + a2 * k[3])))) / r;
    const double slope = (1 + a2 * (3 * k[0] + a2 * (5 * k[1] + a2 * (7 * k[2] + a2 * 9 * k[3])))) / (1 + r2);
    const double change = (slope - scale) / r2;
    return {scale * x, scale * y, scale + change * x * x, change * x * y, scale + change * y * y};
}

[[gnu::always_inline]] inline BentPoint bend(const RigCamera& camera, double x, double y) {
    if (camera.fisheye) {
        return bendFisheye(camera.distortion, x, y);
    }
    const auto& [k1, k2, p1, p2, k3, k4, k5, k6] = camera.distortion;
    const double r2 = x * x + y * y;
    double scale = 1 + r2 * (k1 + r2 * (k2 + r2 * k3));
    double change = 2 * k1 + r2 * (4 * k2 + r2 * 6 * k3);
    if (k4 != 0 || k5 != 0 || k6 != 0) {
        const double divisor = 1 + r2 * (k4 + r2 * (k5 + r2 * k6));
        scale /= divisor;
        change = (change - scale * (2 * k4 + r2 * (4 * k5 + r2 * 6 * k6))) / divisor;
    }
    const double shared = scale + 2 * (p1 * y + p2 * x);
    return {shared * x + p2 * r2, shared * y + p1 * r2, shared + x * (change * x + 4 * p2),
            change * x * y + 2 * (p1 * x + p2 * y), shared + y * (change * y + 4 * p1)};
}

/// A pixel (u, v) and its derivatives by the normalised point. Plain numbers stay in registers, where Eigen's pairs
/// would go through memory in the innermost loop of every fit.
struct LensImage {
    double u, v;
    double ux, uy, vx, vy;
};

[[gnu::always_inline]] inline LensImage throughLens(const RigCamera& camera, double x, double y) {
    const BentPoint bent = bend(camera, x, y);
    const double fx = camera.matrix(0, 0);
    const double skew = camera.matrix(0, 1);
    const double fy = camera.matrix(1, 1);
    return {fx * bent.x + skew * bent.y + camera.matrix(0, 2),
            fy * bent.y + camera.matrix(1, 2),
            fx * bent.xx + skew * bent.xy,
            fx * bent.xy + skew * bent.yy,
            fy * bent.xy,
            fy * bent.yy};
}

} // namespace

Eigen::Vector2d RigCamera::distort(const Eigen::Vector2d& normalised, Eigen::Matrix2d* jacobian) const {
    const LensImage image = throughLens(*this, normalised.x(), normalised.y());
    if (jacobian != nullptr) {
        *jacobian << image.ux, image.uy, image.vx, image.vy;
    }
    return {image.u, image.v};
}

Eigen::Vector2d RigCamera::project(const Eigen::Vector3d& world, Eigen::Matrix<double, 2, 3>* jacobian) const {
    const auto local = [&](int axis) {
        return rotation(axis, 0) * world.x() + rotation(axis, 1) * world.y() + rotation(axis, 2) * world.z() +
               translation[axis];
    };
    const double nearness = 1 / local(2);
    const double x = local(0) * nearness;
    const double y = local(1) * nearness;
    const LensImage image = throughLens(*this, x, y);
    for (int axis = 0; jacobian != nullptr && axis < 3; ++axis) {
        const double dx = (rotation(0, axis) - x * rotation(2, axis)) * nearness;
        const double dy = (rotation(1, axis) - y * rotation(2, axis)) * nearness;
        (*jacobian)(0, axis) = image.ux * dx + image.uy * dy;
        (*jacobian)(1, axis) = image.vx * dx + image.vy * dy;
    }
    return {image.u, image.v};
}

std::optional<Eigen::Vector2d> RigCamera::visiblePixel(const Eigen::Vector3d& world) const {
    const Eigen::Vector3d local = toCamera(world);
    if (!(local.z() > 0)) {
        return std::nullopt;
    }
    const Eigen::Vector2d normalised = local.hnormalized();
    Eigen::Vector2d pixel = distort(normalised);
    // Beyond a fold, the way back leads to another point.
    if (!((undistort(pixel, 1e-4) - normalised).norm() < 1e-3 * (1 + normalised.norm()))) {
        return std::nullopt;
    }
    return pixel;
}

Eigen::Vector2d RigCamera::undistort(const Eigen::Vector2d& pixel, double tolerance) const {
    const double goalY = (pixel.y() - matrix(1, 2)) / matrix(1, 1);
    const double goalX = (pixel.x() - matrix(0, 2) - matrix(0, 1) * goalY) / matrix(0, 0);
    const double enough = tolerance * tolerance / (matrix(0, 0) * matrix(0, 0));

    // Newton's method from the centre outwards. A step that crosses a fold, or gains nothing, is halved.
    double x = 0;
    double y = 0;
    double stepX = goalX;
    double stepY = goalY;
    double miss = goalX * goalX + goalY * goalY;
    for (int attempt = 0; attempt < 60 && miss > enough; ++attempt) {
        const BentPoint bent = bend(*this, x + stepX, y + stepY);
        const double leftX = goalX - bent.x;
        const double leftY = goalY - bent.y;
        const double left = leftX * leftX + leftY * leftY;
        if (bent.folded() || !(left < miss)) {
            stepX /= 2;
            stepY /= 2;
            continue;
        }
        x += stepX;
        y += stepY;
        miss = left;
        const double inverse = 1 / bent.determinant();
        stepX = (bent.yy * leftX - bent.xy * leftY) * inverse;
        stepY = (bent.xx * leftY - bent.xy * leftX) * inverse;
    }
    return {std::isnan(miss) ? miss : x, y};
}

Eigen::Vector3d RigCamera::ray(const Eigen::Vector2d& pixel) const {
    return (rotation.transpose() * undistort(pixel).homogeneous()).normalized();
}

QStringList Rig::names() const {
    QStringList all;
    for (const RigCamera& camera : cameras) {
        all << camera.name;
    }
    return all;
}

Eigen::Matrix3d rotationFromVector(const Eigen::Vector3d& vector) {
    const double angle = vector.norm();
    return angle == 0 ? Eigen::Matrix3d::Identity() : Eigen::AngleAxisd(angle, vector / angle).toRotationMatrix();
}

Eigen::Vector3d vectorFromRotation(const Eigen::Matrix3d& rotation) {
    const Eigen::AngleAxisd turn(rotation);
    return turn.axis() * turn.angle();
}

RigCamera cameraLookingAt(const Eigen::Vector3d& position, const Eigen::Vector3d& target, const Eigen::Vector3d& up,
                          double focalLength, int width, int height) {
    const Eigen::Vector3d ahead = (target - position).normalized();
    const Eigen::Vector3d across = ahead.cross(up);
    const Eigen::Vector3d right = across.norm() > 1e-9 ? across.normalized() : ahead.unitOrthogonal();
    RigCamera camera{.width = width, .height = height};
    camera.matrix << focalLength, 0, width / 2.0, 0, focalLength, height / 2.0, 0, 0, 1;
    camera.rotation << right.transpose(), ahead.cross(right).transpose(), ahead.transpose();
    camera.translation = -(camera.rotation * position);
    return camera;
}

} // namespace pugmark
