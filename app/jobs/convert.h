#pragma once

#include "core/base/job_control.h"

namespace pugmark {

struct ConvertOptions {
    QString input;
    QString output;                  ///< Its ending chooses the format: .csv, or .h5 and .hdf5.
    bool singleAnimalLayout = false; ///< No `individuals` header row. Only for one animal.
};

/// Rewrites a pose file, whole or not at all, and returns the number of its frames. Throws Error, also if stopped.
std::int64_t convertPoses(const ConvertOptions& options, const JobControl& control);

} // namespace pugmark
