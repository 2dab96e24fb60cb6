#pragma once

#include "core/checkpoint/weights.h"
#include "core/nn/runtime.h"
#include "core/nn/whole_frame/frame_network.h"

namespace pugmark {

/// One of DeepLabCut's whole-frame networks, as `spec.network` describes it: with a HeatmapHead for one animal, or
/// with a DLCRNetHead for several. Heads for identities and unique body parts are left out. Throws Error.
std::unique_ptr<FrameNetwork> makeFrameHeatmapNetwork(Weights weights, const QString& path, const PoseSpec& spec,
                                                      const Runtime& runtime, bool exact);

} // namespace pugmark
