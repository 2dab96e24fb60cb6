#pragma once

// What the feature sets behind features.h share.

#include "core/ethogram/features.h"
#include "core/ethogram/motion.h"

#include <functional>

namespace pugmark {

inline constexpr double kUsualMinConfidence = 0.3;

/// Builds a table column by column.
class FeatureColumns {
public:
    explicit FeatureColumns(const Tracks& tracks) : m_firstFrame(tracks.firstFrame()), m_frames(tracks.frameCount()) {}

    /// `value` is given the frame's index, from 0.
    void add(const QString& name, const std::function<double(std::int64_t)>& value);
    /// Takes the last column's median from it: what is left does not depend on the camera or on where points are put.
    void centreLast();
    /// Makes the frames with a flag missing in every column.
    void blank(std::span<const std::uint8_t> flags);
    FeatureTable finish() const;

private:
    std::int64_t m_firstFrame;
    std::int64_t m_frames;
    QStringList m_names;
    std::vector<std::vector<float>> m_columns;
};

/// Doubtful and missing places are taken from a straight line between their neighbours, or from the nearest at either
/// end. All are NaN if the point is never seen, or `keypoint` is -1.
PointPath unbrokenPath(const Tracks& tracks, int individual, int keypoint, double minConfidence);

/// An animal with every gap filled and single stray frames taken out. Parts that its skeleton lacks are stood in for
/// by others, so that any skeleton has them all.
struct OutlinedAnimal {
    OutlinedAnimal(const TrackedRecording& recording, int individual, double minConfidence);

    BodyRoles roles;
    std::vector<Places> points; ///< By keypoint; empty for one that is never seen.
    std::vector<int> body;      ///< The points of head and trunk among those.
    Places nose, head, centre, tailBase;
    double length = kNoValue;          ///< Its median from nose to tail base, in pixels.
    std::vector<float> missingShare;   ///< Of `body`, before gaps were filled.
    std::vector<float> noseMissing;    ///< 1 or 0.
    std::vector<float> meanConfidence; ///< Of `body`, a missing point counting as 0.
};

FeatureTable sturmanFeatures(const TrackedRecording& recording, int individual, std::optional<double> minConfidence);
/// `others` are the animals that it may meet; the social columns are left out unless `social`.
FeatureTable generalFeatures(const TrackedRecording& recording, const OutlinedAnimal& animal,
                             const std::vector<const OutlinedAnimal*>& others, bool social);
FeatureTable postureFeatures(const TrackedRecording& recording, const OutlinedAnimal& animal);

} // namespace pugmark
