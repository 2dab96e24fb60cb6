#pragma once

#include <QJsonObject>
#include <QMap>
#include <QStringList>

#include <optional>
#include <vector>

namespace pugmark {

/// One point of the curves of a training run.
struct CurvePoint {
    enum class Network { Pose, Detector };

    Network network = Network::Pose;
    int step = 0;  ///< Steps done by that network.
    int steps = 0; ///< Steps planned for it.
    /// The loss of that step; none at step 0.
    std::optional<float> loss;
    /// Now and then for the pose network: its mean error on the validation pictures, in pixels.
    std::optional<float> validationError;
};

/// What a model folder's training.json tells of the run that made it. No model needs it to run.
struct RunRecord {
    /// None if the folder has no such file. Throws Error for a damaged one.
    static std::optional<RunRecord> read(const QString& modelFolder);
    /// Atomic. Throws Error.
    void write(const QString& modelFolder) const;

    QString startModel;           ///< What --model takes for the model that it started from; empty for ImageNet.
    QStringList trainedImages;    ///< By LabelledImage::name.
    QStringList validationImages; ///< Held out of training, and used to choose the best checkpoint.
    QStringList labelled;         ///< The model's keypoints that the labels define.
    /// From each label's name to the model's keypoint that learnt it.
    QMap<QString, QString> table;
    std::vector<CurvePoint> curves;
};

} // namespace pugmark
