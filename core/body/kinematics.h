#pragma once

#include "core/body/body_model.h"

#include <Eigen/Core>

#include <span>

namespace pugmark {

inline Eigen::Vector3d asEigen(const cv::Vec3d& point) {
    return {point[0], point[1], point[2]};
}

inline cv::Vec3d asVec(const Eigen::Vector3d& point) {
    return {point.x(), point.y(), point.z()};
}

/// A point that the joints carry: a vertex or a keypoint.
struct SkinPoint {
    Eigen::Vector3d rest;
    std::vector<SkinWeight> weights;
};

/// In the order of the model's skeleton.
std::vector<SkinPoint> keypointSkin(const BodyModel& model);

/// The unknowns of a fit as one vector: the translation, the logarithm of the scale, the rotations of the joints that
/// turn, and the logarithms of the lengths of the bones that stretch.
struct PoseLayout {
    static constexpr int kScaleAt = 3;

    PoseLayout(const BodyModel& model, bool boneLengths);
    /// The pose with `step` added to its unknowns.
    BodyPose stepped(BodyPose pose, const Eigen::VectorXd& step) const;

    int size = kScaleAt + 1;
    std::vector<int> rotationAt; ///< For each joint, the first of its three unknowns, or -1.
    std::vector<int> lengthAt;   ///< For each joint, or -1.
};

/// The joints of one pose, from which any point of the body and its derivative follow.
class PosedBody {
public:
    /// The model must outlive this.
    PosedBody(const BodyModel& model, const BodyPose& pose);

    Eigen::Vector3d joint(int index) const { return m_translation + m_scale * m_joints[index].position; }
    Eigen::Vector3d point(const Eigen::Vector3d& rest, std::span<const SkinWeight> weights) const;
    /// The derivative of point() by the layout's unknowns.
    void derive(const Eigen::Vector3d& rest, std::span<const SkinWeight> weights, const PoseLayout& layout,
                Eigen::Matrix3Xd& jacobian) const;

private:
    /// All before the scale and the translation.
    struct Joint {
        Eigen::Matrix3d rotation;
        Eigen::Vector3d position;
        Eigen::Vector3d shift; ///< The joint carries a point at rest to rotation * point + shift.
        Eigen::Matrix3d axes;  ///< About which it turns as each of its three numbers grows.
    };

    const BodyModel& m_model;
    Eigen::Vector3d m_translation;
    double m_scale;
    std::vector<Joint> m_joints;
};

} // namespace pugmark
