#pragma once

#include "core/nn/whole_frame/frame_network.h"

namespace pugmark {

/// From one keypoint to another.
using Limb = std::pair<int, int>;

/// What a network with part-affinity fields makes of a picture. Each is float32 [channels, rows, columns].
struct PartMaps {
    cv::Mat heatmaps; ///< Probabilities, one for each keypoint.
    cv::Mat offsets;  ///< x and y for each keypoint, from the centre of the cell.
    cv::Mat fields;   ///< x and y for each limb: its direction where it passes, and 0 elsewhere.
    float stride = 1; ///< Pixels to a cell.

    /// A channel of one of them as a picture that shares its values.
    static cv::Mat plane(const cv::Mat& maps, int channel) {
        return {maps.size[1], maps.size[2], CV_32F, const_cast<float*>(maps.ptr<float>(channel))};
    }
};

struct AssemblyRules {
    std::vector<Limb> limbs;     ///< In the order of the fields.
    std::vector<int> usedLimbs;  ///< Those that join points.
    float offsetScale = 7.2801F; ///< Pixels to a unit of the offsets.
    float blur = 1;              ///< The deviation, in cells, of the Gaussian that smooths the heatmaps.
    int peakWindow = 5;          ///< A peak is the highest cell in a square of this side.
    float leastAffinity = 0.05F;
};

/// At most `count` animals, best first. One animal gets the best peak of each keypoint. For several, the peaks at the
/// two ends of each limb are paired so that the fields agree best, and those pairs are joined, firmest first, as long
/// as no animal gets a keypoint twice.
std::vector<FrameAnimal> assembleAnimals(const PartMaps& maps, const AssemblyRules& rules, int count);

} // namespace pugmark
