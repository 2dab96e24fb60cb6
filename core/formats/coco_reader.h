#pragma once

#include "core/base/job_control.h"
#include "core/pose/labels.h"

namespace pugmark {

/// Reads a COCO keypoints file. The skeleton has the points of all categories; those that an animal's category lacks
/// are Visibility::Undefined, as are those flagged -1. Throws Error.
LabelSet readCoco(const QString& path, const JobControl& control);

} // namespace pugmark
