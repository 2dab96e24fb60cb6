#pragma once

#include "core/training/scenes.h"

namespace pugmark {

/// Saves a PNG sheet of what the networks will be shown: crops with their points (left ones orange, right ones blue),
/// and below them the detector's pictures with their boxes. Throws Error.
void writePreview(const QString& path, ExampleSource& scenes, const Skeleton& skeleton);

} // namespace pugmark
