#include "core/body/generated_body.h"

#include "core/base/error.h"
#include "core/body/body_names.h"
#include "core/body/kinematics.h"
#include "core/body/model_defaults.h"
#include "core/body/typical_pose.h"

#include <Eigen/Geometry>
#include <opencv2/core.hpp>

#include <algorithm>
#include <numbers>

namespace pugmark {
namespace {

constexpr int kCapsuleSides = 8;
constexpr double kThinnest = 0.012; ///< A radius, in body lengths.
constexpr double kThickest = 0.12;

/// (parent, child) in an order in which parents come first. The root is the first parent.
using BoneTree = std::vector<std::pair<int, int>>;

/// The cheapest spanning tree, grown from the keypoint that is nearest to all others.
BoneTree boneTree(const Skeleton& skeleton, const PointSet& rest) {
    const int count = skeleton.size();
    std::vector<int> sides;
    for (const QString& name : skeleton.keypoints) {
        sides.push_back(bodySideNamed(name));
    }
    cv::Mat_<double> costs(count, count);
    std::vector<double> remoteness(count);
    for (int a = 0; a < count; ++a) {
        for (int b = 0; b < count; ++b) {
            const double distance = (rest[a] - rest[b]).norm();
            // Limbs hang from the middle, not from each other, however near they are.
            costs(a, b) = distance * (sides[a] * sides[b] < 0 ? 4 : 1);
            remoteness[a] += distance * distance * (sides[a] == 0 ? 1 : 4);
        }
    }
    for (const auto& [a, b] : skeleton.links) {
        costs(a, b) = costs(b, a) = 0.6 * (rest[a] - rest[b]).norm();
    }
    std::vector<int> joined{static_cast<int>(std::ranges::min_element(remoteness) - remoteness.begin())};
    std::vector<bool> isJoined(count);
    BoneTree bones;
    while (std::ssize(joined) < count) {
        isJoined[joined.back()] = true;
        std::pair best{-1, -1};
        for (const int parent : joined) {
            for (int child = 0; child < count; ++child) {
                if (!isJoined[child] && (best.first < 0 || costs(parent, child) < costs(best.first, best.second))) {
                    best = {parent, child};
                }
            }
        }
        bones.push_back(best);
        joined.push_back(best.second);
    }
    return bones;
}

/// A body is about as thick as its keypoints are spread across it: thin where they lie on a line.
double thicknessAt(const PointSet& rest, int point, double length) {
    cv::Matx33d moments;
    cv::Vec3d sum;
    double total = 0;
    for (const Eigen::Vector3d& other : rest) {
        const cv::Vec3d offset = asVec((other - rest[point]) / length);
        const double weight = std::exp(-offset.dot(offset) / (2 * 0.18 * 0.18));
        moments += weight * (offset * offset.t());
        sum += weight * offset;
        total += weight;
    }
    cv::Vec3d variances;
    cv::eigen(moments * (1 / total) - sum * sum.t() * (1 / (total * total)), variances);
    return length * std::clamp(1.3 * std::sqrt(std::max(variances[1], 0.0)), kThinnest, kThickest);
}

struct CapsuleEnd {
    Eigen::Vector3d place;
    double radius = 0;
    int joint = 0;
};

void addCapsule(BodyMesh& mesh, const CapsuleEnd& start, const CapsuleEnd& end, BodyPart part) {
    const Eigen::Vector3d bone = end.place - start.place;
    const Eigen::Vector3d along = bone.norm() > 0 ? bone.normalized() : Eigen::Vector3d(1, 0, 0);
    const Eigen::Vector3d across = along.unitOrthogonal();
    const auto add = [&](double share, const Eigen::Vector3d& outward) {
        const double radius = std::lerp(start.radius, end.radius, share);
        mesh.vertices.push_back(asVec(start.place + share * bone + radius * outward));
        mesh.weights.push_back({{start.joint, static_cast<float>(1 - share)}, {end.joint, static_cast<float>(share)}});
        mesh.parts.push_back(part);
        return static_cast<int>(mesh.vertices.size()) - 1;
    };
    // Each ring's share of the bone, and its latitude on the cap.
    const std::array<std::pair<double, double>, 5> rings{{{0, -0.8}, {0, 0}, {0.5, 0}, {1, 0}, {1, 0.8}}};
    const int first = add(0, -along);
    for (const auto& [share, latitude] : rings) {
        for (int side = 0; side < kCapsuleSides; ++side) {
            const double angle = 2 * std::numbers::pi * side / kCapsuleSides;
            const Eigen::Vector3d round = std::cos(angle) * across + std::sin(angle) * along.cross(across);
            add(share, std::cos(latitude) * round + std::sin(latitude) * along);
        }
    }
    const int last = add(1, along);
    const int lastRing = static_cast<int>(rings.size()) - 1;
    const auto at = [&](int ring, int side) { return first + 1 + ring * kCapsuleSides + side % kCapsuleSides; };
    for (int side = 0; side < kCapsuleSides; ++side) {
        mesh.faces.emplace_back(first, at(0, side + 1), at(0, side));
        mesh.faces.emplace_back(last, at(lastRing, side), at(lastRing, side + 1));
        for (int ring = 0; ring < lastRing; ++ring) {
            mesh.faces.emplace_back(at(ring, side), at(ring, side + 1), at(ring + 1, side + 1));
            mesh.faces.emplace_back(at(ring, side), at(ring + 1, side + 1), at(ring + 1, side));
        }
    }
}

BodyModel bodyOfBones(const Skeleton& skeleton, const PointSet& rest, const BoneTree& bones) {
    BodyModel model;
    model.name = QStringLiteral("generated");
    model.skeleton = skeleton;
    model.skeleton.links = bones;
    model.sites.resize(rest.size());
    const int root = bones.front().first;
    const auto addJoint = [&](int point, int parent, double stiffness) {
        model.joints.push_back(asVec(rest[point] - rest[root]));
        model.parents.push_back(parent);
        model.stiffness.push_back(stiffness);
        return model.jointCount() - 1;
    };
    addJoint(root, -1, 1);
    // Each bone turns on a joint of its own at its start, so that bones which meet can move apart.
    std::vector<bool> isLeaf(rest.size(), true);
    for (const auto& [parent, child] : bones) {
        model.sites[child].index = addJoint(child, addJoint(parent, model.sites[parent].index, 1), 0);
        isLeaf[parent] = false;
    }
    const double length = model.length();
    std::vector<std::vector<int>> tails(rest.size());
    for (const auto& [parent, child] : bones) {
        const BodyPart part = bodyPartNamed(skeleton.keypoints[child]);
        const double most = length * (part == BodyPart::Tail ? 1.5 * kThinnest : part == BodyPart::Limb ? 0.04 : 1);
        const int joint = model.sites[child].index;
        // The last keypoint of a branch lies on the skin.
        const double endRadius = std::min(thicknessAt(rest, child, length), most) * (isLeaf[child] ? 0.4 : 1);
        addCapsule(model.mesh,
                   {rest[parent] - rest[root], std::min(thicknessAt(rest, parent, length), most), model.parents[joint]},
                   {rest[child] - rest[root], endRadius, joint}, part);
        if (part == BodyPart::Tail) {
            tails[child] = tails[parent].empty() ? std::vector{model.sites[parent].index} : tails[parent];
            tails[child].push_back(joint);
            model.tailJoints = tails[child].size() > model.tailJoints.size() ? tails[child] : model.tailJoints;
        }
    }
    model.coarse = model.mesh;
    model.anchors = defaultAnchors(model.jointCount());
    return model;
}

/// Turns the points so that x runs towards the head, and z is `up` or else follows from the left and right sides.
void faceForward(const Skeleton& skeleton, PointSet& points, const std::optional<Eigen::Vector3d>& up) {
    const Eigen::Vector3d middle = middlePoint(points);
    Eigen::Vector3d forward = Eigen::Vector3d::Zero();
    Eigen::Vector3d left = Eigen::Vector3d::Zero();
    for (int point = 0; point < skeleton.size(); ++point) {
        const Eigen::Vector3d offset = points[point] - middle;
        forward += (bodyPartNamed(skeleton.keypoints[point]) == BodyPart::Head ? 1 : point == 0 ? 1e-3 : 0) * offset;
        left += static_cast<double>(bodySideNamed(skeleton.keypoints[point])) * offset;
    }
    forward = forward.norm() > 0 ? forward.normalized() : Eigen::Vector3d(1, 0, 0);
    Eigen::Vector3d z = up ? *up : forward.cross(left);
    z = z.norm() > 0 ? z.normalized() : forward.unitOrthogonal();
    Eigen::Vector3d y = z.cross(forward);
    y = y.norm() > 1e-9 ? y.normalized() : z.unitOrthogonal();
    for (Eigen::Vector3d& point : points) {
        point = Eigen::Vector3d(y.cross(z).dot(point), y.dot(point), z.dot(point));
    }
}

} // namespace

BodyModel generatedBody(const Skeleton& skeleton, const PointSet& rest) {
    PUGMARK_CHECK(skeleton.size() >= 2 && presentCount(rest) == skeleton.size() && std::ssize(rest) == skeleton.size());
    return bodyOfBones(skeleton, rest, boneTree(skeleton, rest));
}

BodyModel generatedBody(const Tracks3d& tracks, const std::optional<Eigen::Vector3d>& up, const JobControl& control) {
    const Skeleton& whole = tracks.skeleton();
    if (whole.size() > kMaxBodyKeypoints) {
        throw Error(Text::tr("A body can have at most %1 keypoints, and the poses have %2. Use triangulate instead.")
                        .arg(kMaxBodyKeypoints)
                        .arg(whole.size()));
    }
    const TypicalPose typical(tracks);
    Skeleton skeleton;
    PointSet shape;
    std::vector<int> sources;
    QStringList unseen;
    for (int point = 0; point < whole.size(); ++point) {
        if (typical.points()[point].hasNaN()) {
            unseen << whole.keypoints[point];
        } else {
            skeleton.keypoints << whole.keypoints[point];
            shape.push_back(typical.points()[point]);
            sources.push_back(point);
        }
    }
    if (skeleton.size() < 3 || !(spanOfPoints(shape) > 0)) {
        throw Error(Text::tr("A body needs three keypoints that two cameras see together, and these poses have fewer. "
                             "Check the calibration and the offsets, or lower the least confidence."));
    }
    if (!unseen.isEmpty()) {
        control.warn(Text::tr("These keypoints are left out of the body, since two cameras seldom or never see them "
                              "together: %1.")
                         .arg(unseen.join(", ")));
    }
    for (const auto& [a, b] : whole.links) {
        const std::pair link{skeleton.indexOf(whole.keypoints[a]), skeleton.indexOf(whole.keypoints[b])};
        if (link.first >= 0 && link.second >= 0) {
            skeleton.links.push_back(link);
        }
    }
    faceForward(skeleton, shape, up);
    const BoneTree bones = boneTree(skeleton, shape);
    PointSet rest = shape;
    for (const auto& [parent, child] : bones) {
        const Eigen::Vector3d bone = shape[child] - shape[parent];
        const double length = typical.distance(sources[parent], sources[child]);
        rest[child] = rest[parent] + (std::isnan(length) ? bone.norm() : length) * bone.normalized();
    }
    return bodyOfBones(skeleton, rest, bones);
}

} // namespace pugmark
