#pragma once

#include "core/pose/skeleton.h"

namespace pugmark {

/// A skeleton after one change, and where its points came from.
struct SkeletonEdit {
    Skeleton skeleton;
    std::vector<int> oldIndex; ///< For each point, its index before the change; -1 for a new one.
    QString description;       ///< For the Undo menu.
};

/// Why `name` will not do for point `index` (-1 for a new point); empty if it will.
QString pointNameProblem(const Skeleton& skeleton, const QString& name, int index);

SkeletonEdit withPointsAdded(const Skeleton& skeleton, const QStringList& names);
SkeletonEdit withPointRenamed(const Skeleton& skeleton, int index, const QString& name);
SkeletonEdit withPointRemoved(const Skeleton& skeleton, int index);
SkeletonEdit withPointMoved(const Skeleton& skeleton, int from, int to);
SkeletonEdit withLinkToggled(const Skeleton& skeleton, int first, int second);
/// Both leave the pairs that they were in. With -1 for one, the other just leaves its pair.
SkeletonEdit withMirrorPair(const Skeleton& skeleton, int left, int right);
/// The vocabulary's points, links and pairs, followed by the skeleton's other points, so that no label is lost.
SkeletonEdit withVocabulary(const Skeleton& skeleton, const Skeleton& vocabulary);

} // namespace pugmark
