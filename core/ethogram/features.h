#pragma once

#include "core/ethogram/feature_table.h"
#include "core/ethogram/recording.h"

namespace pugmark {

enum class FeatureSet {
    /// Speeds, shape and tracking quality in body lengths and seconds, and with several animals how the nearest other
    /// one lies and moves. The columns are the same for every skeleton, so a classifier carries over to another rig.
    General,
    /// The 22 of Sturman et al. 2020, in pixels and radians, from their points or SuperAnimal-TopViewMouse's.
    Sturman,
    /// Each point's place and velocity in the body's own frame, for posture maps. The columns follow the skeleton.
    Posture,
};

/// "general", "sturman" and "posture", in that order.
QStringList featureSetKeys();
std::optional<FeatureSet> featureSetFromKey(const QString& key);

struct FeatureOptions {
    FeatureSet set = FeatureSet::General;
    /// Points under it are taken from the frames before and after. None means 0.95 for Sturman's own points, and else
    /// 0.3. The recording's filters are not used, so that a classifier sees what it was trained on.
    std::optional<double> minConfidence;
    /// Whether General has the columns about the nearest other animal. They are NaN for an animal that is alone.
    bool social = false;

    bool operator==(const FeatureOptions&) const = default;
};

/// Stands for an individual where the animals are described together.
inline constexpr int kWholeGroup = -1;

/// A row for each frame of the tracks. For kWholeGroup each column comes twice, as its least and its greatest value
/// among the animals, so that it does not matter which is which. Sturman's arena is the recording's, or else the
/// median of the points tl, tr, br and bl. Throws Error if the set needs points that the skeleton lacks.
FeatureTable computeFeatures(const TrackedRecording& recording, int individual, const FeatureOptions& options);

} // namespace pugmark
