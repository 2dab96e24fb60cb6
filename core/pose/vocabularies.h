#pragma once

#include "core/pose/skeleton.h"

namespace pugmark {

/// SuperAnimal-TopViewMouse's 27 points, in the order of the published networks' channels.
const Skeleton& topViewMouseSkeleton();

/// SuperAnimal-Quadruped's 39 points, in the order of the published networks' channels and with their spelling.
const Skeleton& quadrupedSkeleton();

/// SuperAnimal-Bird's 42 points, likewise.
const Skeleton& birdSkeleton();

/// The one of those three that has so many points; null if none has.
const Skeleton* vocabularyOfSize(int keypoints);

/// (left, right) for each two points whose names differ only in those words, in any case.
std::vector<std::pair<int, int>> mirrorPairsByName(const QStringList& keypoints);

/// The vocabulary that has exactly these points, or else a skeleton of them without links or pairs.
Skeleton skeletonFor(const QStringList& keypoints);

} // namespace pugmark
