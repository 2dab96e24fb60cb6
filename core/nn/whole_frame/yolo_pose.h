#pragma once

#include "core/checkpoint/weights.h"
#include "core/nn/runtime.h"
#include "core/nn/whole_frame/frame_network.h"

namespace pugmark {

/// What the arrays of a YOLOv8-pose network do not say.
struct YoloDescription {
    Skeleton skeleton;
    int valuesPerPoint = 3; ///< x, y and, if there are three, the logit of its visibility.
    int pictureSize = 640;  ///< The longer side of its training pictures.
};

/// YOLOv8-pose of any width and depth, from arrays named as in its state dict. Throws an Error that names `path`.
std::unique_ptr<FrameNetwork> makeYoloPose(Weights weights, const QString& path, const YoloDescription& description,
                                           const Runtime& runtime);

} // namespace pugmark
