#pragma once

// Skeletons as the metadata of a .slp file has them.

#include "core/formats/json_file.h"
#include "core/pose/skeleton.h"

namespace pugmark {

inline constexpr int kMaxSleapKeypoints = 1000;

struct SleapSkeletons {
    Skeleton merged;                      ///< The points of all, by name.
    std::vector<std::vector<int>> places; ///< For each skeleton, where its points are in `merged`.
};

/// Throws an Error about `path`.
SleapSkeletons readSleapSkeletons(const Json& metadata, const QString& path);

/// Sets `nodes` and `skeletons`.
void writeSleapSkeleton(const Skeleton& skeleton, Json& metadata);

} // namespace pugmark
