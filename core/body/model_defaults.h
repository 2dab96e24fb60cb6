#pragma once

// What a body model gets where its files do not say, and what it must satisfy.

#include "core/body/body_model.h"

namespace pugmark {

inline constexpr int kMaxBodyVertices = 200'000;
inline constexpr int kMaxBodyFaces = 2 * kMaxBodyVertices;
inline constexpr int kMaxBodyJoints = 512;
inline constexpr int kMaxBodyKeypoints = 256;

/// The vertices of `mesh` that `kept` lists, with `faces` that count along that list.
BodyMesh meshOfVertices(const BodyMesh& mesh, const std::vector<int>& kept, std::vector<cv::Vec3i> faces);
/// At most about 700 of the mesh's vertices, spread evenly.
BodyMesh coarsened(const BodyMesh& mesh);

/// 1 for each joint that moves a keypoint, and 0 for the rest and for one that all but coincides with its parent.
std::vector<double> defaultStiffness(const BodyModel& model);
/// Joins each keypoint to the one on the nearest joint above it, or else to a near one.
std::vector<std::pair<int, int>> defaultLinks(const BodyModel& model);
/// The longest chain of joints that carry mostly the tail's vertices.
std::vector<int> defaultTailJoints(const BodyModel& model);
/// The rest pose standing, lying on either side, sitting and rearing.
std::vector<AnchorPose> defaultAnchors(int joints);

/// Whether it has the counts of the published PIG model, whose files name neither keypoints nor poses.
bool isPigModel(const BodyModel& model);
/// Sets the 19 keypoints of MAMMAL's pigs.
void setPigKeypoints(BodyModel& model);
/// Lying on the belly, and with the head down.
std::vector<AnchorPose> pigAnchors();

} // namespace pugmark
