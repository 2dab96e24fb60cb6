#pragma once

#include "core/checkpoint/weights.h"
#include "core/pose/labels.h"

#include <opencv2/core/mat.hpp>

#include <span>

namespace pugmark {

/// One square 8-bit RGB training picture, with answers in its own pixels.
struct Example {
    cv::Mat picture;
    /// For the pose network: the animal in the middle. An Undefined point gets no gradient; an Unlabelled one, or one
    /// outside the picture, is learnt as absent.
    std::vector<LabelPoint> points;
    std::vector<Box> boxes; ///< For the detector: every animal.
    /// How much each of `points` counts in a compact network's loss. If it is empty, all count the same.
    std::vector<float> emphasis{};
    /// For a network that finds every animal in its picture: the other animals of the frame, inside it or not.
    std::vector<std::vector<LabelPoint>> others{};
};

struct LearnerOptions {
    /// Batch norms keep their running statistics and use them; their scale and shift still learn.
    bool frozenStatistics = false;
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

    /// What the optimiser remembers. With weights(), it is all that is needed to go on later.
    virtual Weights optimiserState() const = 0;
    /// Throws an Error that names `path` if the state is not this network's.
    virtual void restoreOptimiser(const Weights& state, const QString& path) = 0;
};

} // namespace pugmark
