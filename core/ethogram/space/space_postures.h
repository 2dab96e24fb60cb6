#pragma once

#include "core/ethogram/postures.h"
#include "core/ethogram/space/space_anatomy.h"

namespace pugmark {

/// What describes a posture wherever the animal is and whichever way it faces: each point's place and velocity in the
/// trunk's own axes, the heights of the trunk's centre and hind end, its pitch and roll, and for a fitted body the turn
/// of each joint. Lengths are in body lengths.
FeatureTable spacePostureFeatures(const SpaceRecording& recording, const SpaceAnatomy& anatomy, int animal);

/// One map of every animal of some recordings. Its tables are the first recording's animals, then the next one's.
struct SpacePostures {
    struct Owner {
        int recording = 0;
        QString subject;
    };

    PostureMap map;
    std::vector<Owner> owners; ///< For each table.

    /// The region in which the named frame lies; -1 if it is not on the map.
    int regionOf(const PostureName& named, std::span<const SpaceRecording> recordings) const;
    /// For each region its name, which is empty for the others if any has one, and else "posture N".
    QStringList names(std::span<const PostureName> named, std::span<const SpaceRecording> recordings) const;
    /// Of one recording's animals, with `names` as in postureRows().
    Ethogram ethogram(std::span<const SpaceRecording> recordings, int recording, const QStringList& regionNames) const;
};

/// Throws Error if the trunk cannot be told from the points' names, for too few frames, and if stopped.
SpacePostures discoverSpacePostures(std::span<const SpaceRecording> recordings, const SpaceSettings& settings,
                                    const JobControl& control = {});

} // namespace pugmark
