#pragma once

#include "core/training/conversion.h"

namespace pugmark {

/// Reads a conversion table: a CSV file with a column `MasterName` and one column for each label set, as DeepLabCut and
/// writeNameTable() write them, or the `SuperAnimalConversionTables` of a DeepLabCut config.yaml. Of several columns or
/// tables, the one that knows most of `labels` is taken; it is empty if none knows any. A label without a master name
/// is left out. Throws Error.
NameTable readNameTable(const QString& path, const QStringList& labels);

/// Writes the columns `gt` and `MasterName`, atomically. Throws Error.
void writeNameTable(const QString& path, const NameTable& table);

} // namespace pugmark
