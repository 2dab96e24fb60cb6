#pragma once

#include "core/inference/models.h"
#include "core/nn/learner.h"
#include "core/training/new_network.h"

namespace pugmark {

struct TrainOptions;

/// Throws an Error if Pugmark only runs the pose network of `models`, and cannot train it.
void checkLearns(const Models& models);

/// A model, or an ImageNet backbone, that training begins with.
struct StartModel {
    /// All three throw Error.
    static StartModel load(const ModelOptions& options);
    /// A safetensors file, or a name in the zoo.
    static StartModel imageNet(const QString& backbone);
    /// By the model, the backbone and the network that `options` name.
    static StartModel of(const TrainOptions& options);

    /// Gives the pose network the keypoints of `skeleton`, which begin with its own.
    void extend(const Skeleton& skeleton, std::uint64_t seed);
    /// Gives it other keypoints altogether. Only a compact or a new network takes the framing of `wanted`.
    void replaceHead(const PoseSpec& wanted, std::uint64_t seed);
    /// Gives it square crops of this side. Throws Error if it cannot take them.
    void resizeCrops(int side);

    /// From `weights`, which are of this model's architecture.
    std::unique_ptr<Learner> poseLearner(Weights weights, const LearnerOptions& options, std::uint64_t seed) const;
    std::unique_ptr<Learner> detectorLearner(Weights weights, const LearnerOptions& options, std::uint64_t seed) const;

    /// Whether it is known which of its keypoints change sides in a mirror.
    bool mirrors() const;
    bool compact() const { return spec.network == nullptr && newNetwork == nullptr; }
    /// Such a network has no detector.
    bool wholeFrame() const;
    bool compactDetector() const;
    /// Whether it has a detector, or gets one, that Pugmark can train.
    bool detectorLearns() const;

    QString name;
    QString path;
    Runtime runtime;
    PoseSpec spec;
    Weights pose;
    Weights detector;             ///< Empty for a backbone: a new detector begins as its trained pose network.
    std::optional<Models> models; ///< As it was loaded; none for a backbone.
    QString reference;            ///< What --model takes for it; empty for a backbone.
    /// Set if it is to become another network than the compact one. Until replaceHead(), `pose` is its backbone.
    const NewNetwork* newNetwork = nullptr;
    bool random = false; ///< No part of the pose network has learnt anything.
};

} // namespace pugmark
