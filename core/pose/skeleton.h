#pragma once

#include <QStringList>

#include <utility>
#include <vector>

namespace pugmark {

/// The named points of one kind of animal. Links and pairs hold indices into `keypoints`.
struct Skeleton {
    QStringList keypoints;
    std::vector<std::pair<int, int>> links;       ///< Drawn as lines.
    std::vector<std::pair<int, int>> mirrorPairs; ///< (left, right): swapped when a picture is mirrored.

    int size() const { return static_cast<int>(keypoints.size()); }
    /// -1 if there is no such point.
    int indexOf(const QString& name) const { return static_cast<int>(keypoints.indexOf(name)); }
    /// For each point, its partner on the other side, or itself.
    std::vector<int> mirrorOrder() const;

    bool operator==(const Skeleton&) const = default;
};

} // namespace pugmark
