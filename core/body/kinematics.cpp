#include "core/body/kinematics.h"

#include "core/base/error.h"
#include "core/multiview/rig.h"

#include <numbers>

namespace pugmark {
namespace {

/// Times a vector, this gives the cross product.
Eigen::Matrix3d crossing(const Eigen::Vector3d& v) {
    Eigen::Matrix3d matrix;
    matrix << 0, -v.z(), v.y(), v.z(), 0, -v.x(), -v.y(), v.x(), 0;
    return matrix;
}

/// The left Jacobian of the rotation group: a small change d of `vector` turns further by this times d.
Eigen::Matrix3d turningAxes(const Eigen::Vector3d& vector) {
    const double angle = vector.norm();
    const bool tiny = angle < 1e-4;
    const double first = tiny ? 0.5 : (1 - std::cos(angle)) / (angle * angle);
    const double second = tiny ? 1.0 / 6 : (angle - std::sin(angle)) / (angle * angle * angle);
    const Eigen::Matrix3d cross = crossing(vector);
    return Eigen::Matrix3d::Identity() + first * cross + second * cross * cross;
}

} // namespace

std::vector<SkinPoint> keypointSkin(const BodyModel& model) {
    std::vector<SkinPoint> points;
    for (const KeypointSite& site : model.sites) {
        points.push_back(site.onJoint
                             ? SkinPoint{asEigen(model.joints[site.index]), {{site.index, 1}}}
                             : SkinPoint{asEigen(model.mesh.vertices[site.index]), model.mesh.weights[site.index]});
    }
    return points;
}

PoseLayout::PoseLayout(const BodyModel& model, bool boneLengths)
    : rotationAt(model.joints.size(), -1), lengthAt(model.joints.size(), -1) {
    const double shortest = 0.01 * model.length();
    for (int joint = 0; joint < model.jointCount(); ++joint) {
        if (joint == 0 || model.stiffness[joint] > 0) {
            rotationAt[joint] = size;
            size += 3;
        }
        const int parent = model.parents[joint];
        if (boneLengths && parent >= 0 && rotationAt[parent] >= 0 &&
            cv::norm(model.joints[joint] - model.joints[parent]) > shortest) {
            lengthAt[joint] = size++;
        }
    }
}

BodyPose PoseLayout::stepped(BodyPose pose, const Eigen::VectorXd& step) const {
    pose.translation += asVec(step.head<3>());
    pose.scale *= std::exp(step[kScaleAt]);
    for (std::size_t joint = 0; joint < rotationAt.size(); ++joint) {
        if (rotationAt[joint] >= 0) {
            pose.rotations[joint] += asVec(step.segment<3>(rotationAt[joint]));
        }
        if (lengthAt[joint] >= 0) {
            pose.boneLengths.resize(lengthAt.size(), 1);
            pose.boneLengths[joint] *= std::exp(step[lengthAt[joint]]);
        }
    }
    // An animal that walks in circles would otherwise reach a whole turn, where the derivative is singular.
    if (const double angle = cv::norm(pose.rotations[0]); angle > std::numbers::pi) {
        pose.rotations[0] *= std::remainder(angle, 2 * std::numbers::pi) / angle;
    }
    return pose;
}

PosedBody::PosedBody(const BodyModel& model, const BodyPose& pose)
    : m_model(model), m_translation(asEigen(pose.translation)), m_scale(pose.scale), m_joints(model.joints.size()) {
    PUGMARK_CHECK(pose.rotations.size() == m_joints.size());
    PUGMARK_CHECK(pose.boneLengths.empty() || pose.boneLengths.size() == m_joints.size());
    for (std::size_t index = 0; index < m_joints.size(); ++index) {
        Joint& joint = m_joints[index];
        const Eigen::Vector3d turn = asEigen(pose.rotations[index]);
        const Eigen::Vector3d rest = asEigen(model.joints[index]);
        joint.rotation = rotationFromVector(turn);
        joint.axes = turningAxes(turn);
        joint.position = rest;
        if (const int above = model.parents[index]; above >= 0) {
            const Joint& parent = m_joints[above];
            const double stretch = pose.boneLengths.empty() ? 1 : pose.boneLengths[index];
            joint.rotation = parent.rotation * joint.rotation;
            joint.axes = parent.rotation * joint.axes;
            joint.position = parent.position + parent.rotation * (stretch * (rest - asEigen(model.joints[above])));
        }
        joint.shift = joint.position - joint.rotation * rest;
    }
}

Eigen::Vector3d PosedBody::point(const Eigen::Vector3d& rest, std::span<const SkinWeight> weights) const {
    Eigen::Vector3d sum = Eigen::Vector3d::Zero();
    for (const SkinWeight& share : weights) {
        sum += double{share.weight} * (m_joints[share.joint].rotation * rest + m_joints[share.joint].shift);
    }
    return m_translation + m_scale * sum;
}

void PosedBody::derive(const Eigen::Vector3d& rest, std::span<const SkinWeight> weights, const PoseLayout& layout,
                       Eigen::Matrix3Xd& jacobian) const {
    jacobian.setZero(3, layout.size);
    jacobian.leftCols<3>().setIdentity();
    for (const SkinWeight& share : weights) {
        const double factor = m_scale * share.weight;
        const Eigen::Vector3d carried = m_joints[share.joint].rotation * rest + m_joints[share.joint].shift;
        jacobian.col(PoseLayout::kScaleAt) += factor * carried;
        for (int index = share.joint; index >= 0; index = m_model.parents[index]) {
            const Joint& joint = m_joints[index];
            if (layout.rotationAt[index] >= 0) {
                const Eigen::Matrix3d turning = crossing(factor * (joint.position - carried)) * joint.axes;
                jacobian.middleCols<3>(layout.rotationAt[index]) += turning;
            }
            if (layout.lengthAt[index] >= 0) {
                jacobian.col(layout.lengthAt[index]) +=
                    factor * (joint.position - m_joints[m_model.parents[index]].position);
            }
        }
    }
}

} // namespace pugmark
