#pragma once

#include "core/nn/whole_frame/frame_network.h"

namespace pugmark {

/// The network as one that looks at crops, of which it takes the animal nearest to the middle.
std::unique_ptr<PoseNetwork> asPoseNetwork(std::shared_ptr<FrameNetwork> network);

/// The animal's pose, with each missing point put in its middle with next to no confidence.
Pose completedPose(const FrameAnimal& animal);

} // namespace pugmark
