#pragma once

// Networks from weights in memory, whichever architecture those have.

#include "core/nn/network_config.h"
#include "core/nn/superanimal.h"

namespace pugmark {

bool isSafetensorsPath(const QString& path);

/// A safetensors file or a PyTorch checkpoint, by its name; of an exported model, the pose network. Throws Error.
Weights readWeights(const QString& path);
/// The same, but of an exported model, the detector.
Weights readDetectorWeights(const QString& path);

/// Whether these are of a compact network, as opposed to one of DeepLabCut's.
bool isCompact(const Weights& weights);

/// "compact", or the network's name in architectures.h. This and all that follow throw an Error that names `path`.
QString architectureOf(const Weights& weights, const QString& path);

/// `spec`, with the standard configuration of the network that `weights` are of if it has none. A compact network
/// needs none.
PoseSpec describedSpec(PoseSpec spec, const Weights& weights, const QString& path);

/// A whole-frame network is given in its role as a network for crops.
std::unique_ptr<PoseNetwork> makePoseNetwork(Weights weights, const QString& path, const PoseSpec& spec,
                                             const Runtime& runtime, bool exact = false);
std::unique_ptr<Detector> makeDetector(Weights weights, const QString& path, const Runtime& runtime, bool exact = false,
                                       const DetectorConfig& config = {});

} // namespace pugmark
