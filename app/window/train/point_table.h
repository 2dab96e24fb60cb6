#pragma once

#include "core/training/conversion.h"

// The table from labels to keypoints, as the user corrects it. `keypoints` are the start model's, and empty for a new
// model, all of whose keypoints are new.
namespace pugmark {

/// The entry that makes `label` a new keypoint, under a name that neither the model nor `table` has.
QString newKeypointEntry(const QString& label, const QStringList& keypoints, const NameTable& table = {});

/// An entry for each label: the user's correction, else the proposed one, else a new keypoint. No two labels meet in
/// one keypoint, as a proposal gives way to a correction. A correction to a keypoint that the model lacks is ignored.
NameTable settleTable(const QStringList& labels, const QStringList& keypoints, const NameTable& proposed,
                      const NameTable& corrections);

/// `table`, with each name that the model lacks marked as a new keypoint, and no other.
NameTable entriesFor(NameTable table, const QStringList& keypoints);

/// The entries of a table file, for those of `labels` that it has. A name that the model lacks is a new keypoint.
/// Throws Error, also if two labels meet in one keypoint or if it has none of them.
NameTable readCorrections(const QString& path, const QStringList& labels, const QStringList& keypoints);

} // namespace pugmark
