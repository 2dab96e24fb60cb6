#pragma once

#include "core/inference/models.h"
#include "core/nn/learner.h"

namespace pugmark {

/// A model, or an ImageNet backbone, that training begins with.
struct StartModel {
    /// Both throw Error.
    static StartModel load(const ModelOptions& options);
    /// A safetensors file, or a name in the zoo.
    static StartModel imageNet(const QString& backbone);

    /// Gives the pose network the keypoints of `skeleton`, which begin with its own.
    void extend(const Skeleton& skeleton, std::uint64_t seed);
    /// Gives it other keypoints altogether.
    void replaceHead(const PoseSpec& wanted, std::uint64_t seed);

    /// From `weights`, which are of this model's architecture.
    std::unique_ptr<Learner> poseLearner(Weights weights, const LearnerOptions& options, std::uint64_t seed) const;
    std::unique_ptr<Learner> detectorLearner(Weights weights, const LearnerOptions& options, std::uint64_t seed) const;

    /// Whether it is known which of its keypoints change sides in a mirror.
    bool mirrors() const;

    QString name;
    QString path;
    Runtime runtime;
    PoseSpec spec;
    Weights pose;
    Weights detector;             ///< Empty for a backbone: a new detector begins as its trained pose network.
    std::optional<Models> models; ///< As it was loaded; none for a backbone.
    QString reference;            ///< What --model takes for it; empty for a backbone.
};

} // namespace pugmark
