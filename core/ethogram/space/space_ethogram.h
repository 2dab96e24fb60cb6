#pragma once

#include "core/ethogram/space/tail_motion.h"

namespace pugmark {

struct SpaceBehavior {
    SpaceAnatomy anatomy;
    Ethogram ethogram;             ///< Zones and wagging for each animal, then each pair's social behaviour.
    std::vector<TailMotion> tails; ///< For each animal; empty if the tail is not tracked.
};

/// The radius of a zone that is a ball.
inline double zoneRadius(const SpaceZone& zone, const SpaceAnatomy& anatomy) {
    return zone.radius > 0 ? zone.radius : kUsualZoneRadius * anatomy.length;
}

/// Applies the rules. Frames that lack the points are unknown, and a rule that the points cannot serve is left out with
/// a warning. The cost is linear in the frames. Throws Error for bad settings or no animal, and if stopped.
SpaceBehavior findSpaceBehavior(const SpaceRecording& recording, const SpaceSettings& settings,
                                const JobControl& control = {});

/// Reads a table of 3D points, and the fitted body beside it if there is one. The name is the file's, less "_3d" or
/// "_3d_fitted". Throws Error.
SpaceRecording readSpaceRecording(const QString& path, double fps, const JobControl& control = {});

} // namespace pugmark
