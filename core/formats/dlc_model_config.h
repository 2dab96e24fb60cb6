#pragma once

#include "core/pose/skeleton.h"

namespace pugmark {

/// Writes the pytorch_config.yaml with which DeepLabCut 3 builds and runs a top-down HRNet-w32 that has SuperAnimal's
/// head and the keypoints of `skeleton`. `detectorArchitecture` is DeepLabCut's name of a Faster R-CNN, or empty if
/// the model has no detector that DeepLabCut can run. Atomic. Throws Error.
void writeDlcModelConfig(const QString& path, const Skeleton& skeleton, const QString& detectorArchitecture);

} // namespace pugmark
