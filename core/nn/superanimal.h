#pragma once

#include "core/checkpoint/weights.h"
#include "core/nn/networks.h"
#include "core/nn/runtime.h"

#include <memory>

namespace pugmark {

/// The networks that Pugmark runs from DeepLabCut's checkpoints.
enum class Architecture { HrnetW32, FasterRcnnResNet50, FasterRcnnMobileNet };

/// DeepLabCut's name for it.
QString architectureName(Architecture architecture);

/// Tells the network from the names of its tensors. For any other, throws an Error that says what it seems to be.
Architecture identifyArchitecture(const Weights& weights, const QString& path);

/// The vocabulary follows from the number of output channels. With `exact`, peaks are whole cells, as in DeepLabCut.
/// Throws Error unless `weights` are exactly those of this network; `path` is for the message.
std::unique_ptr<PoseNetwork> makeHrnet(Weights weights, const QString& path, const Runtime& runtime, bool exact);

/// Either Faster R-CNN. Without `exact`, only the best tenth of the region proposals is classified. Throws likewise.
std::unique_ptr<Detector> makeFasterRcnn(Weights weights, const QString& path, const Runtime& runtime, bool exact);

} // namespace pugmark
