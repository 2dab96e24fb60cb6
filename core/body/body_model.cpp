#include "core/body/body_model.h"

#include "core/body/kinematics.h"

namespace pugmark {

BodyPose BodyModel::restPose() const {
    BodyPose pose;
    pose.rotations.resize(joints.size());
    return pose;
}

double BodyModel::length() const {
    const std::vector<SkinPoint> points = keypointSkin(*this);
    double greatest = 0;
    for (const SkinPoint& first : points) {
        for (const SkinPoint& second : points) {
            greatest = std::max(greatest, (first.rest - second.rest).norm());
        }
    }
    return greatest;
}

std::vector<cv::Vec3f> posedVertices(const BodyModel& model, const BodyMesh& mesh, const BodyPose& pose) {
    std::vector<cv::Vec3f> vertices;
    if (pose.present()) {
        const PosedBody body(model, pose);
        vertices.reserve(mesh.vertices.size());
        for (std::size_t vertex = 0; vertex < mesh.vertices.size(); ++vertex) {
            vertices.push_back(asVec(body.point(asEigen(mesh.vertices[vertex]), mesh.weights[vertex])));
        }
    }
    return vertices;
}

std::vector<cv::Vec3d> posedJoints(const BodyModel& model, const BodyPose& pose) {
    std::vector<cv::Vec3d> joints;
    if (pose.present()) {
        const PosedBody body(model, pose);
        for (int joint = 0; joint < model.jointCount(); ++joint) {
            joints.push_back(asVec(body.joint(joint)));
        }
    }
    return joints;
}

std::vector<cv::Vec3d> posedKeypoints(const BodyModel& model, const BodyPose& pose) {
    std::vector<cv::Vec3d> points;
    if (pose.present()) {
        const PosedBody body(model, pose);
        for (const SkinPoint& point : keypointSkin(model)) {
            points.push_back(asVec(body.point(point.rest, point.weights)));
        }
    }
    return points;
}

} // namespace pugmark
