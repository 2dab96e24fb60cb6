#pragma once

#include "core/analysis/point_path.h"

#include <QMap>

#include <array>

namespace pugmark {

enum class BodyRole {
    Nose,
    LeftEar,
    RightEar,
    Head,
    Neck,
    Centre,
    Back, ///< What gait is measured against: the withers, or else a point on the trunk.
    LeftHip,
    RightHip,
    TailBase,
    TailTip,
    LeftFore, ///< The four paws or hooves.
    RightFore,
    LeftHind,
    RightHind,
};
inline constexpr int kBodyRoleCount = static_cast<int>(BodyRole::RightHind) + 1;

/// As stored, such as "tail_base".
QString roleKey(BodyRole role);
/// For the user to read.
QString roleName(BodyRole role);

/// The user's choices, from roleKey() to a keypoint's name. An empty name means that no point has the role.
using RoleOverrides = QMap<QString, QString>;

/// Which points of a skeleton are which parts of the body.
struct BodyRoles {
    std::array<int, kBodyRoleCount> points{};
    /// Paws and hooves, those whose side is not named included.
    std::vector<int> limbs;
    /// Their mean is the animal's position: the centre; or else the two ends of the trunk; or else all its points.
    std::vector<int> position;
    /// From `rear` to `front` is the way that the body faces; -1 if the names do not tell.
    int rear = -1;
    int front = -1;

    /// -1 if the skeleton has no such part.
    int operator[](BodyRole role) const { return points[static_cast<std::size_t>(role)]; }
    bool has(BodyRole role) const { return (*this)[role] >= 0; }
};

/// Goes by the words in the names, however they are spelt: "Left Ear", "l_ear" and "earl" are alike. An override that
/// names no point of this skeleton is passed over, as settings outlive a change of model.
BodyRoles findBodyRoles(const Skeleton& skeleton, const RoleOverrides& overrides = {});

inline PointPath positionOf(const Tracks& tracks, int individual, const BodyRoles& roles) {
    return meanPathOf(tracks, individual, roles.position);
}

/// The median distance from nose to tail base in pixels; without those, the median diagonal of the box round the
/// animal. NaN if it is never seen.
double bodyLengthOf(const Tracks& tracks, int individual, const BodyRoles& roles);

} // namespace pugmark
