#pragma once

#include "core/formats/dlc_table.h"

namespace pugmark {

/// As openDlcCsv(), by way of a temporary file. Messages name `path`.
std::unique_ptr<DlcTable> openGzippedDlcCsv(const QString& path, const JobControl& control);

} // namespace pugmark
