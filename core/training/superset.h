#pragma once

#include "core/training/conversion.h"

namespace pugmark {

/// SuperAnimal's generalised data converter: one vocabulary that holds the points of any number of label sets.
class Superset {
public:
    /// Starts from a model's keypoints, which keep their places, or from none.
    explicit Superset(Skeleton base = {}) : m_skeleton(std::move(base)), m_base(m_skeleton.size()) {}

    /// For each point of a label set, the index of its keypoint, or -1 if it is left out. `table` decides first, then
    /// the name; what remains is a new keypoint. With a base, `table` must mark the keypoints that are new. Throws an
    /// Error that names `path` if it does not, or if two labels meet in one keypoint.
    std::vector<int> add(const Skeleton& labels, const NameTable& table, const QString& path);

    /// With the sets' links and mirror pairs, and the pairs that names such as "left_paw" and "pawR" show.
    const Skeleton& skeleton() const { return m_skeleton; }

    /// Whether mirror images can be learnt from: each labelled point has its partner labelled too, and no new point is
    /// of unknown side. Without a base, points are taken to lie on the midline once any pair is known.
    bool knowsSides() const;

private:
    int targetOf(const QString& label, const NameTable& table, const QString& path);
    void pair(int left, int right);

    Skeleton m_skeleton;
    int m_base;
    std::vector<int> m_labelled;
};

} // namespace pugmark
