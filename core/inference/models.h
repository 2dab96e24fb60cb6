#pragma once

#include "core/nn/networks.h"
#include "core/nn/runtime.h"
#include "core/nn/whole_frame/frame_network.h"

#include <memory>

namespace pugmark {

struct ModelOptions {
    /// A name from the zoo, a checkpoint file or a model folder. Empty: the best installed top-view mouse model.
    QString model;
    /// The same for the detector. Empty: the model's own, or the best installed one for its animals.
    QString detector;
    RuntimeOptions runtime;
    /// Compute what DeepLabCut computes: `auto` precision means float32, and the detector takes no short cuts.
    bool exact = false;
};

/// A pose network and a detector, or one network for the whole frame, ready to run. Use from one thread at a time.
struct Models {
    QString name;         ///< Of the model that really runs: its zoo name, or else its file or folder name.
    QString detectorName; ///< Likewise. Empty with a whole-frame network, and so is its path.
    QString path;
    QString detectorPath;
    Runtime runtime;
    std::unique_ptr<PoseNetwork> pose;
    std::unique_ptr<Detector> detector;
    /// Set only by useWholeFrame(). `pose` and `detector` are then this network in those two roles, never null.
    std::shared_ptr<FrameNetwork> wholeFrame{};

    const Skeleton& skeleton() const { return pose->spec().skeleton; }
};

/// Makes `network` all that `models` runs. Throws Error if `options` names a detector, which it would not use.
void useWholeFrame(Models& models, std::unique_ptr<FrameNetwork> network, const ModelOptions& options);

/// Throws Error for a model that is unknown, not installed, damaged or of the wrong kind. Never uses the network.
Models loadModels(const ModelOptions& options);

/// What a checkpoint file or model folder holds, found by loading it whole. Throws the Errors of loadModels().
struct ModelContents {
    /// hrnet_w32, fasterrcnn_resnet50_fpn_v2, fasterrcnn_mobilenet_v3_large_fpn or compact.
    QString architecture;
    int keypoints = 0; ///< 0 for a detector.
};
ModelContents inspectModel(const QString& path);

} // namespace pugmark
