#pragma once

#include "core/ethogram/space/space_anatomy.h"

namespace pugmark {

/// MAMMAL's seven behaviours for each ordered pair: approach, leave, head to head, to body, to limb and to tail, and
/// mount. Distances are between the surfaces of the fitted bodies if those have a head, and else between the keypoints
/// with a round trunk among them. Throws Error if stopped.
std::vector<BehaviorRow> socialRows(const SpaceRecording& recording, const SpaceAnatomy& anatomy,
                                    const SpaceSettings& settings, const JobControl& control = {});

} // namespace pugmark
