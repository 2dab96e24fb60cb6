#pragma once

#include "core/formats/dlc_table.h"

namespace pugmark {

/// Reads the header of a DeepLabCut or Lightning Pose CSV file. Throws Error.
std::unique_ptr<DlcTable> openDlcCsv(const QString& path, const JobControl& control);

} // namespace pugmark
