#pragma once

#include "core/base/job_control.h"
#include "core/pose/tracks.h"

namespace pugmark {

/// Reads SuperAnimal's predictions in any of their layouts: a list of frames with `bodyparts`, a map from frame
/// numbers to detections with `keypoints`, or one picture's list of detections. Throws Error.
Tracks readSuperAnimalJson(const QString& path, const JobControl& control);

} // namespace pugmark
