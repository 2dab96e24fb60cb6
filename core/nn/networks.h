#pragma once

#include "core/pose/geometry.h"
#include "core/pose/skeleton.h"

#include <opencv2/core/mat.hpp>

#include <memory>
#include <span>

namespace pugmark {

struct NetworkConfig;

/// What is done to 8-bit pixels before a network sees them.
enum class Normalisation {
    ImageNet,  ///< Divided by 255, less ImageNet's means, divided by its deviations.
    UnitRange, ///< Divided by 255.
    None,
};

/// How a pose network wants to see an animal.
struct Framing {
    int inputSize = 256; ///< Width of the crop that the network takes, in pixels.
    /// 0: the crop is the animal's box grown to the crop's shape, as in DeepLabCut. Otherwise its side is this many
    /// times the box's diagonal, which does not change as the animal turns.
    float context = 0;
    /// The points whose extent is the animal's box. Empty: all of them, within whatever margin the detector leaves.
    std::vector<int> anchors;
    int inputHeight = 0; ///< Of the crop, if that is no square. Only without context.
    int margin = 0;      ///< Added to each side of the box first, in the frame's pixels. Only without context.
    /// A whole-frame network sees frames enlarged by this, so that animals have the size that it learnt.
    float frameScale = 1;

    cv::Size cropSize() const { return {inputSize, inputHeight > 0 ? inputHeight : inputSize}; }
};

struct PoseSpec {
    Skeleton skeleton;
    Framing framing;
    bool flipTest = false; ///< Average the maps with those of the mirror image, at twice the cost.
    /// The layers of one of DeepLabCut's networks. Null for a compact one, and for an HRNet-w32 with SuperAnimal's
    /// head.
    std::shared_ptr<const NetworkConfig> network{};
};

/// What a pose network makes of one crop.
struct CropPose {
    Pose pose;        ///< In the crop's pixels. No point is missing, and every confidence is above 0.
    cv::Mat heatmaps; ///< float32 [keypoints, height, width]; only on request.
};

class PoseNetwork {
public:
    virtual ~PoseNetwork() = default;
    virtual const PoseSpec& spec() const = 0;
    /// How many crops a call should bring to use the device well.
    virtual int preferredBatch() const = 0;
    /// `crops` are 8-bit RGB pictures of the framing's crop size.
    virtual std::vector<CropPose> estimate(std::span<const cv::Mat> crops, bool keepHeatmaps) = 0;
};

class Detector {
public:
    virtual ~Detector() = default;
    /// The animals in an 8-bit RGB frame, best first.
    virtual std::vector<Detection> detect(const cv::Mat& frame) = 0;
    /// Roughly how many crops its pose network could do in the time of one run; it decides how sparingly to run it.
    virtual int cost() const = 0;
};

} // namespace pugmark
