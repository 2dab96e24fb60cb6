#pragma once

#include "core/base/job_control.h"
#include "core/pose/labels.h"

namespace pugmark {

/// The labels of a Pugmark project, which may be open in a window, or of anything that readLabels() reads. `control`
/// gets warnings only. Throws Error.
LabelSet readLabelSource(const QString& path, const JobControl& control = {});

} // namespace pugmark
