#pragma once

#include "core/formats/read.h"

namespace pugmark {

/// Reads the HDF5 file of SLEAP's "Export Analysis", with its axes in any order that it names. Throws Error.
VideoTracks readSleapAnalysis(const QString& path);

} // namespace pugmark
