#pragma once

#include "core/checkpoint/weights.h"
#include "core/nn/networks.h"

#include <QJsonObject>

namespace pugmark {

/// The newest version of model.json that this release reads, and the one that it writes.
inline constexpr int kModelFormatVersion = 1;

/// A model on disk: model.json, the weights, and its card in README.md. Compact networks are safetensors files;
/// DeepLabCut's networks are snapshots that it can load, beside their pytorch_config.yaml.
struct ModelFolder {
    QString path;

    QString descriptionPath() const { return path + "/model.json"; }
    QString posePath() const { return weightsPath("pose"); }
    QString detectorPath() const { return weightsPath("detector"); }
    QString configPath() const { return path + "/pytorch_config.yaml"; }
    /// NAME.pt if the folder has it, else NAME.safetensors.
    QString weightsPath(const QString& name) const;
    QString cardPath() const { return path + "/README.md"; }

    /// Throws an Error that names the field that is wrong.
    PoseSpec readSpec() const;
    /// The description comes last, so a new folder is a model only once it is whole. `training` says how the model was
    /// made; nothing depends on it. An empty `detector` writes no file. Throws Error.
    void write(const PoseSpec& spec, const Weights& pose, const Weights& detector, const QJsonObject& training) const;
};

} // namespace pugmark
