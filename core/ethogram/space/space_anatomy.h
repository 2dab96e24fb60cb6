#pragma once

#include "core/body/body_fit.h"
#include "core/ethogram/ethogram.h"
#include "core/ethogram/space/space_settings.h"
#include "core/multiview/tracks3d.h"

#include <memory>

namespace pugmark {

/// One recording in 3D. Cheap to copy, and safe to hand to a thread.
struct SpaceRecording {
    QString name;
    std::shared_ptr<const Tracks3d> tracks; ///< Never null.
    std::shared_ptr<const BodyFit> body;    ///< Null unless the tracks are those of a fitted body.
    double fps = 0;                         ///< Above 0.

    /// For BehaviorRow::subject: the individual's name, or nothing if the tracks have but one.
    QString subjectName(int individual) const {
        return tracks->individualCount() > 1 ? tracks->individuals().at(individual) : QString();
    }
    std::int64_t framesIn(double seconds) const { return std::llround(seconds * fps); }
};

/// Where a trunk is and how it lies. The directions are unit vectors at right angles.
struct TrunkAxes {
    Eigen::Vector3d center;
    Eigen::Vector3d forward;
    Eigen::Vector3d left;
    Eigen::Vector3d back; ///< Up, for an animal that stands.
};

/// What the names of the points and their places say about the animals of a recording, and about their world.
struct SpaceAnatomy {
    BodyRoles roles;
    std::vector<BodyPart> parts;            ///< For each keypoint.
    std::vector<int> tail;                  ///< From its base to its tip.
    std::vector<int> hind;                  ///< Their mean is the trunk's hind end. Empty if the names do not tell.
    std::vector<int> fore;                  ///< Likewise its fore end.
    std::vector<std::pair<int, int>> sides; ///< (left, right).
    double length = kMissing3d;             ///< NaN if no animal is ever seen.
    Eigen::Vector3d up = Eigen::Vector3d::UnitZ();
    bool upIsGuessed = false; ///< Neither the settings nor the animals told it.

    /// The nose, or else the head; -1 if there is neither.
    int nose() const { return roles.has(BodyRole::Nose) ? roles[BodyRole::Nose] : roles[BodyRole::Head]; }
    /// None where an end of the trunk is missing. A pose without two sides is taken not to roll.
    std::optional<TrunkAxes> axesOf(std::span<const Keypoint3d> pose) const;
};

/// Reads a sample of the frames, so it is quick for any length.
SpaceAnatomy anatomyOf(const Tracks3d& tracks, const SpaceSettings& settings);

/// NaN if there are none, or one is missing.
Eigen::Vector3d meanPosition(std::span<const Keypoint3d> pose, std::span<const int> keypoints);

inline Eigen::Vector3d toEigen(const SpaceVector& vector) {
    return {vector[0], vector[1], vector[2]};
}

/// A row from a verdict for each frame of the recording, with the settings' shortest bout and break.
BehaviorRow spaceRow(const SpaceRecording& recording, const SpaceSettings& settings, BehaviorRow names,
                     const std::function<std::optional<bool>(std::int64_t index)>& verdict);

} // namespace pugmark
