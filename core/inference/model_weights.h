#pragma once

// Networks from weights in memory, whichever architecture those have.

#include "core/nn/superanimal.h"

namespace pugmark {

bool isSafetensorsPath(const QString& path);

/// A safetensors file or a PyTorch checkpoint, by its name. Throws Error.
Weights readWeights(const QString& path);

/// Whether these are of a compact network, as opposed to one of DeepLabCut's.
bool isCompact(const Weights& weights);

/// "compact", or DeepLabCut's name for the network. This and the next two throw an Error that names `path`.
QString architectureOf(const Weights& weights, const QString& path);

std::unique_ptr<PoseNetwork> makePoseNetwork(Weights weights, const QString& path, const PoseSpec& spec,
                                             const Runtime& runtime, bool exact = false);
std::unique_ptr<Detector> makeDetector(Weights weights, const QString& path, const Runtime& runtime,
                                       bool exact = false);

} // namespace pugmark
