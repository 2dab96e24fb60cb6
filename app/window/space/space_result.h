#pragma once

#include "core/ethogram/space/space_anatomy.h"
#include "core/pose/tracks.h"

namespace pugmark {

/// A table of 3D points as the window shows it. It has no tracks until one is made.
struct SpaceResult {
    QString path;
    QString recipe; ///< A digest of all that it was made from.
    std::shared_ptr<const Tracks3d> tracks;
    std::shared_ptr<const BodyFit> body;
    std::vector<std::pair<int, int>> links;
    std::shared_ptr<const Tracks> presence; ///< Which points there are, for the timeline.
    double share = 0;                       ///< Of all points, from 0 to 1.
    double error = kMissing3d;              ///< Their median, in pixels.

    /// The links are those of `known`, a skeleton with such names, or else join each point to a near one.
    static SpaceResult of(const QString& path, const QString& recipe, std::shared_ptr<const Tracks3d> tracks,
                          std::shared_ptr<const BodyFit> body, const Skeleton& known);
    /// Without tracks if there is no such file. Throws Error.
    static SpaceResult read(const QString& path, const Skeleton& known, const JobControl& control);
};

/// Notes beside a table what it was made from. Throws Error.
void writeSpaceRecipe(const QString& table, const QString& recipe);

} // namespace pugmark
