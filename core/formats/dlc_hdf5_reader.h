#pragma once

#include "core/formats/dlc_table.h"

namespace pugmark {

/// Opens the pandas data frame in a DeepLabCut HDF5 file. Nothing in the file is executed. Throws Error.
std::unique_ptr<DlcTable> openDlcHdf5(const QString& path);

} // namespace pugmark
