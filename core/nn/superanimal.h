#pragma once

#include "core/checkpoint/weights.h"
#include "core/nn/networks.h"
#include "core/nn/runtime.h"

#include <memory>

namespace pugmark {

/// SuperAnimal's HRNet and its two largest detectors. core/inference/architectures.h lists every network.
enum class Architecture { HrnetW32, FasterRcnnResNet50, FasterRcnnMobileNet };

/// DeepLabCut's name for it.
QString architectureName(Architecture architecture);

/// Tells the network from the names of its tensors. For any other, throws an Error that says what it seems to be.
Architecture identifyArchitecture(const Weights& weights, const QString& path);

/// The vocabulary follows from the number of output channels. With `exact`, peaks are whole cells, as in DeepLabCut.
/// Throws Error unless `weights` are exactly those of this network; `path` is for the message.
std::unique_ptr<PoseNetwork> makeHrnet(Weights weights, const QString& path, const Runtime& runtime, bool exact);
/// The same for a head with any vocabulary.
std::unique_ptr<PoseNetwork> makeHrnet(Weights weights, const QString& path, const PoseSpec& spec,
                                       const Runtime& runtime, bool exact);

/// A ResNet or an HRNet with a HeatmapHead, on crops, as `spec.network` describes it. Throws likewise.
std::unique_ptr<PoseNetwork> makeHeatmapPose(Weights weights, const QString& path, const PoseSpec& spec,
                                             const Runtime& runtime, bool exact);

/// Either Faster R-CNN, which keeps the boxes that score above `threshold`. Without `exact`, only the best tenth of the
/// region proposals is classified. Throws likewise.
std::unique_ptr<Detector> makeFasterRcnn(Weights weights, const QString& path, const Runtime& runtime, bool exact,
                                         float threshold = 0.6F);

} // namespace pugmark
