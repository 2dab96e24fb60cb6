#pragma once

#include "core/nn/runtime.h"
#include "core/training/dataset.h"

#include <QJsonObject>

namespace pugmark {

enum class TrainMethod {
    Replay,   ///< Go on from a model, whose confident predictions stand in for the points that the labels lack.
    Finetune, ///< Go on from a model; the points that the labels lack get no gradient.
    Transfer, ///< A new model from an ImageNet backbone.
};

/// As the command line and model.json spell them, in the order of TrainMethod.
const QStringList& trainMethodNames();

struct TrainOptions {
    QStringList labels;   ///< Label sets, each with its own points.
    QString outputFolder; ///< Becomes a model folder.
    bool overwrite = false;
    TrainMethod method = TrainMethod::Replay;
    QString model;    ///< A compact model to go on from. Empty: the bundled one.
    QString backbone; ///< For Transfer: timm's ResNet-18, as a safetensors file.
    SourceOptions source;
    /// Unlabelled videos. Each gives an empty floor and, with Replay, the model's confident predictions as labels.
    QStringList videos;
    int videoFrames = 100; ///< Looked at in each video.
    int videoAnimals = 1;  ///< The most that a video shows.
    int steps = 600;       ///< Of the pose network.
    int detectorSteps = 200;
    int batch = 16;
    float learningRate = 5e-4F; ///< Its peak: it rises at first, then falls along a cosine.
    std::uint64_t seed = 0;
    QString device = "auto";
    QString previewPath; ///< If given, a PNG sheet of training pictures with their labels goes there.

    /// Throws an Error that names the setting that is missing or contradicts another.
    void check() const;
};

struct TrainSummary {
    int steps = 0; ///< Those that were done.
    int detectorSteps = 0;
    float poseLoss = 0; ///< The mean of the last steps.
    float detectorLoss = 0;
    bool stopped = false; ///< If any step was done, the model is saved as far as it got.
    QJsonObject record;   ///< Settings and data, as in model.json.
};

/// Trains a compact top-view mouse model, pose network first, and writes it with a card. Throws Error.
TrainSummary train(const TrainOptions& options, const JobControl& control);

} // namespace pugmark
