#pragma once

#include "core/pose/tracks.h"

namespace pugmark {

/// How a run's points and individuals stand to those of the labels.
class PredictionMatch {
public:
    PredictionMatch() = default;
    /// Points match by name or by a common synonym. Individuals match by name, and the rest in their order. `tracks`
    /// may be null.
    PredictionMatch(const Skeleton& skeleton, const QStringList& individuals, const Tracks* tracks);

    /// The labels' individuals, followed by those that only the run has. There is at least one.
    const QStringList& individuals() const { return m_individuals; }
    /// The frame's poses by individuals(), in the labels' skeleton; empty outside the tracks.
    std::vector<Pose> poses(const Tracks& tracks, std::int64_t frame) const;

private:
    QStringList m_individuals;
    std::vector<int> m_points; ///< For each of the labels', the run's or -1.
    std::vector<int> m_places; ///< For each of the run's individuals, its place in individuals().
};

} // namespace pugmark
