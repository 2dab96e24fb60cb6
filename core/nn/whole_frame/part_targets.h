#pragma once

#include "core/nn/learner.h"
#include "core/nn/whole_frame/assembly.h"

namespace pugmark {

/// The maps that a network with part-affinity fields is to give for one picture.
struct PartTargets {
    PartMaps maps; ///< A heatmap is 1 within a radius of each point; offsets count only there.
    /// 1 in the cells that count, else 0: float32 [keypoints, rows, columns], and the same for the limbs.
    cv::Mat knownPoints;
    cv::Mat knownLimbs;
};

/// `radius` is in pixels; a limb's field fades to nothing a little further from its line. Where an animal in the
/// picture has an Undefined point, that point and its limbs count only near the animals that have them.
PartTargets partTargets(const Example& example, const AssemblyRules& rules, cv::Size cells, float stride, float radius);

} // namespace pugmark
