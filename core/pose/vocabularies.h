#pragma once

#include "core/pose/skeleton.h"

namespace pugmark {

/// SuperAnimal-TopViewMouse's 27 points, in the order of the published networks' channels.
const Skeleton& topViewMouseSkeleton();

/// SuperAnimal-Quadruped's 39 points, in the order of the published networks' channels and with their spelling.
const Skeleton& quadrupedSkeleton();

/// The vocabulary that has exactly these points, or else a skeleton of them without links or pairs.
Skeleton skeletonFor(const QStringList& keypoints);

} // namespace pugmark
