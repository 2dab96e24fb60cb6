#pragma once

// One network from wherever its weights and its description lie.

#include "core/checkpoint/weights.h"
#include "core/nn/network_config.h"
#include "core/nn/runtime.h"
#include "core/nn/whole_frame/frame_network.h"

#include <memory>

namespace pugmark {

struct PoseSource {
    QString path; ///< Of the weights, for messages.
    Weights weights;
    PoseSpec spec;

    bool wholeFrame() const { return spec.network && spec.network->method == PoseMethod::WholeFrame; }
};

/// A model folder, a model that DeepLabCut exported, a snapshot beside its pytorch_config.yaml, or a checkpoint of the
/// SuperAnimal zoo. One that lies in its project gets the project's skeleton. Throws Error.
PoseSource readPoseSource(const QString& path);
/// The same for a checkpoint whose `weights` have been read.
PoseSource poseSourceOf(const QString& path, Weights weights);

/// Whether a checkpoint comes with the settings of its network, inside it or beside it. Throws Error.
bool hasOwnSettings(const QString& path);

/// One of the two is set.
struct LoadedNetwork {
    QString architecture;
    std::unique_ptr<PoseNetwork> crops{};
    std::unique_ptr<FrameNetwork> frames{};

    const PoseSpec& spec() const { return crops ? crops->spec() : frames->spec(); }
};

LoadedNetwork buildNetwork(PoseSource source, const Runtime& runtime, bool exact);
/// What readPoseSource() reads, or a checkpoint of Ultralytics. Throws Error.
LoadedNetwork loadNetwork(const QString& path, const Runtime& runtime, bool exact);

/// With the score threshold of the settings that it comes with, if any. Throws Error.
std::unique_ptr<Detector> loadDetector(const QString& path, const Runtime& runtime, bool exact);

/// Checks a model that has its own settings by building it, and writes it, with the detector that it was trained
/// with, as a model folder. Throws Error.
void importModel(const QString& checkpoint, const QString& folder);

} // namespace pugmark
