#pragma once

#include <Eigen/Core>
#include <QStringList>

#include <array>
#include <optional>
#include <vector>

namespace pugmark {

inline constexpr int kMaxRigCameras = 64;

/// A lens at a place in the world, in OpenCV's model. The world is in the calibration's unit of length. The camera's
/// own axes point right, down and ahead. Pixels are those of pose files, taken as they are.
struct RigCamera {
    QString name;
    int width = 0; ///< Of the pictures that it was calibrated on; 0 if unknown.
    int height = 0;
    /// Rows (fx, skew, cx), (0, fy, cy), (0, 0, 1).
    Eigen::Matrix3d matrix = Eigen::Matrix3d::Identity();
    /// k1, k2, p1, p2, k3, then the divisor's k4, k5, k6. For a fisheye, its k1 to k4.
    std::array<double, 8> distortion{};
    bool fisheye = false;
    /// A world point X is at rotation * X + translation in the camera's axes.
    Eigen::Matrix3d rotation = Eigen::Matrix3d::Identity();
    Eigen::Vector3d translation = Eigen::Vector3d::Zero();

    Eigen::Vector3d toCamera(const Eigen::Vector3d& world) const { return rotation * world + translation; }
    /// Above 0 in front of the camera.
    double depth(const Eigen::Vector3d& world) const { return rotation.row(2).dot(world) + translation.z(); }
    double focalLength() const { return (matrix(0, 0) + matrix(1, 1)) / 2; }
    Eigen::Vector3d center() const { return -(rotation.transpose() * translation); }

    /// The pixel of a world point, and if asked its derivative by that point. Meaningful where depth() is above 0;
    /// far outside the picture the distortion may fold back, which visiblePixel() rules out.
    Eigen::Vector2d project(const Eigen::Vector3d& world, Eigen::Matrix<double, 2, 3>* jacobian = nullptr) const;
    /// For drawing: none behind the camera or where the distortion has folded back. It may lie outside the picture.
    std::optional<Eigen::Vector2d> visiblePixel(const Eigen::Vector3d& world) const;

    /// From normalised coordinates, (x/z, y/z) in the camera's axes, to a pixel.
    Eigen::Vector2d distort(const Eigen::Vector2d& normalised, Eigen::Matrix2d* jacobian = nullptr) const;
    /// The inverse of distort(), to within `tolerance` pixels. For a pixel that the lens model never reaches, one at
    /// the edge of its reach.
    Eigen::Vector2d undistort(const Eigen::Vector2d& pixel, double tolerance = 1e-10) const;
    /// The unit direction in the world from center() through a pixel.
    Eigen::Vector3d ray(const Eigen::Vector2d& pixel) const;
};

/// Cameras in one world, with distinct names.
struct Rig {
    std::vector<RigCamera> cameras;

    int size() const { return static_cast<int>(cameras.size()); }
    QStringList names() const;
    /// -1 if there is no such camera.
    int indexOf(const QString& name) const { return static_cast<int>(names().indexOf(name)); }
};

/// Between a rotation matrix and its axis times its angle in radians.
Eigen::Matrix3d rotationFromVector(const Eigen::Vector3d& vector);
Eigen::Vector3d vectorFromRotation(const Eigen::Matrix3d& rotation);

/// A camera without distortion at `position` that looks at `target`, with `up` at the top of its pictures.
RigCamera cameraLookingAt(const Eigen::Vector3d& position, const Eigen::Vector3d& target, const Eigen::Vector3d& up,
                          double focalLength, int width, int height);

} // namespace pugmark
