#pragma once

#include "core/pose/skeleton.h"

#include <opencv2/core/matx.hpp>

#include <cstdint>

namespace pugmark {

enum class BodyPart : std::uint8_t { Trunk, Head, Limb, Tail };

struct SkinWeight {
    int joint = 0;
    float weight = 0;
};

/// A closed surface at rest, and how the joints carry it.
struct BodyMesh {
    std::vector<cv::Vec3f> vertices;
    std::vector<cv::Vec3i> faces;                 ///< Anticlockwise from outside.
    std::vector<std::vector<SkinWeight>> weights; ///< For each vertex.
    std::vector<BodyPart> parts;                  ///< For each vertex; all Trunk if the model does not say.
};

/// Where a keypoint sits: on a joint, or on a vertex of the full mesh.
struct KeypointSite {
    bool onJoint = true;
    int index = 0;
};

/// One animal in one frame. The joints turn and the skin follows; the result is scaled, then moved.
struct BodyPose {
    cv::Vec3d translation;
    double scale = 1;
    /// Axis times angle in radians for each joint, relative to its parent; the root's is relative to the world.
    std::vector<cv::Vec3d> rotations;
    /// For each joint, the factor on its distance from its parent. Empty means all 1.
    std::vector<double> boneLengths;

    bool present() const { return !rotations.empty(); }
};

/// A typical pose from which a fit may start, with z as up.
struct AnchorPose {
    QString name;
    std::vector<cv::Vec3d> rotations;
};

/// An articulated, skinned body. At rest x points forward, y left and z up.
struct BodyModel {
    QString name;
    BodyMesh mesh;
    BodyMesh coarse; ///< A few hundred vertices, for silhouettes, distances and quick drawing. Never empty.
    std::vector<cv::Vec3d> joints;
    std::vector<int> parents; ///< -1 for the root, which is joint 0. Parents precede their children.
    /// For each joint, how firmly the fit holds its rotation: 1 is ordinary, and 0 marks a joint that never turns.
    std::vector<double> stiffness;
    Skeleton skeleton;               ///< The keypoints' names, and lines to draw between them.
    std::vector<KeypointSite> sites; ///< In the skeleton's order.
    std::vector<int> tailJoints;     ///< From root to tip; empty if unknown.
    std::vector<AnchorPose> anchors; ///< Never empty.

    int jointCount() const { return static_cast<int>(joints.size()); }
    BodyPose restPose() const;
    /// The greatest distance at rest between two keypoints: for the PIG model, from the nose to the root of the tail.
    double length() const;
};

/// Linear blend skinning of `mesh`, which is the model's own or its coarse one. Empty for an absent pose.
std::vector<cv::Vec3f> posedVertices(const BodyModel& model, const BodyMesh& mesh, const BodyPose& pose);
std::vector<cv::Vec3d> posedJoints(const BodyModel& model, const BodyPose& pose);
/// In the order of the model's skeleton.
std::vector<cv::Vec3d> posedKeypoints(const BodyModel& model, const BodyPose& pose);

} // namespace pugmark
