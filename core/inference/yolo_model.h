#pragma once

#include "core/nn/runtime.h"
#include "core/nn/whole_frame/frame_network.h"

namespace pugmark {

/// Whether Ultralytics saved this file, whichever of its networks that holds. False for a file that cannot be read.
bool isUltralyticsCheckpoint(const QString& path);

/// Reads a YOLOv8-pose checkpoint, whose pickled modules are taken as plain data and never run. It always computes what
/// Ultralytics does. Throws an Error that names any other network.
std::unique_ptr<FrameNetwork> loadYoloPose(const QString& path, const Runtime& runtime, bool exact);

} // namespace pugmark
