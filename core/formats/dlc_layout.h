#pragma once

#include "core/pose/geometry.h"
#include "core/pose/skeleton.h"

#include <cstdint>
#include <optional>

namespace pugmark {

struct DlcWriterOptions {
    /// Omits the `individuals` level, as single-animal projects do and Anipose expects. Needs exactly one individual.
    bool singleAnimalLayout = false;
    /// So many of the skeleton's last points are unique body parts: the last individual has only these, and the
    /// others have only the rest.
    int uniqueKeypoints = 0;
    bool likelihoods = true; ///< Tables of labels have none.
};

/// Finds DlcWriterOptions::uniqueKeypoints: the points that only a last individual named "single" has.
class UniqueKeypoints {
public:
    UniqueKeypoints(const Skeleton& skeleton, const QStringList& individuals);

    bool possible() const { return m_single > 0; }
    /// Call for each point that is `placed`, or that could be.
    void note(int individual, int keypoint, bool placed);
    int count() const;

private:
    int m_size;
    int m_single;
    int m_firstOfSingle;
    int m_lastPlacedByOthers = 0;
    int m_lastOfOthers = 0;
};

/// The columns and rows of a DeepLabCut table, whichever file holds it.
class DlcLayout {
public:
    DlcLayout(const QString& scorer, const Skeleton& skeleton, const QStringList& individuals,
              const DlcWriterOptions& options);

    /// "scorer", perhaps "individuals", "bodyparts", "coords".
    const QStringList& levels() const { return m_levels; }
    /// For each column, its name on each level.
    const std::vector<QStringList>& columns() const { return m_columns; }

    /// The next row's values, NaN where missing; the view lasts until the next call. Checks that frames rise, that
    /// all rows have a name or none has, and that there is a whole pose for each individual.
    std::span<const float> nextRow(std::int64_t frame, const QString& rowName, std::span<const Pose> poses);

private:
    bool hasColumns(int individual, int keypoint) const;

    QStringList m_levels;
    std::vector<QStringList> m_columns;
    int m_keypointCount;
    int m_individualCount;
    DlcWriterOptions m_options;
    std::vector<float> m_row;
    std::int64_t m_lastFrame = -1;
    std::optional<bool> m_namedRows;
};

} // namespace pugmark
