#pragma once

// The compact networks: a pose network and a detector that are small enough to bundle and to train on a laptop.
// Both are the first stages of ResNet-18 under a light top-down decoder.

#include "core/checkpoint/weights.h"
#include "core/nn/networks.h"
#include "core/nn/runtime.h"
#include "core/pose/labels.h"

#include <memory>

namespace pugmark {

/// The detector sees a frame scaled so that the square root of its area is this many pixels.
inline constexpr float kCompactFrameSide = 300;

/// Both throw Error unless `weights` are exactly those of the network; `path` is for the message.
std::unique_ptr<PoseNetwork> makeCompactPose(Weights weights, const QString& path, const PoseSpec& spec,
                                             const Runtime& runtime);
std::unique_ptr<Detector> makeCompactDetector(Weights weights, const QString& path, const Runtime& runtime);

/// One square 8-bit RGB training picture, with answers in its own pixels.
struct Example {
    cv::Mat picture;
    /// For the pose network: the animal in the middle. An Undefined point gets no gradient; an Unlabelled one, or one
    /// outside the picture, is learnt as absent.
    std::vector<LabelPoint> points;
    std::vector<Box> boxes; ///< For the detector: every animal.
};

/// A network in training, with its optimiser (AdamW).
class Learner {
public:
    virtual ~Learner() = default;
    /// One step on a batch. Returns the loss before it.
    virtual float step(std::span<const Example> batch, float learningRate) = 0;
    virtual Weights weights() const = 0;
    /// Those of the last step.
    virtual Weights gradients() const = 0;
};

/// `start` holds at least ResNet-18's stem and first stage under timm's names; they stay as they are. Any other array
/// that it has is trained further, and the rest start at random. Throws Error if an array does not fit.
std::unique_ptr<Learner> makePoseLearner(Weights start, const QString& path, int keypoints, const Runtime& runtime,
                                         std::uint64_t seed);
std::unique_ptr<Learner> makeDetectorLearner(Weights start, const QString& path, const Runtime& runtime,
                                             std::uint64_t seed);

/// Drops the output layer, so that the rest can start a network with other outputs.
Weights withoutHead(Weights weights);

} // namespace pugmark
