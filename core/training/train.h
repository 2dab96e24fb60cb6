#pragma once

#include "core/nn/runtime.h"
#include "core/training/dataset.h"
#include "core/training/run_record.h"

namespace pugmark {

enum class TrainMethod {
    Replay,   ///< Go on from a model, whose confident predictions stand in for the points that the labels lack.
    Finetune, ///< Go on from a model; the points that the labels lack get no gradient.
    Transfer, ///< A new model for the labels' own points, from a model's backbone or ImageNet's.
};

/// As the command line and model.json spell them, in the order of TrainMethod.
const QStringList& trainMethodNames();

/// The keypoints of a model that is made by transfer.
enum class TrainVocabulary {
    Automatic,    ///< TopViewMouse for a backbone given as a file, if every set has two of those points; else Labels.
    Labels,       ///< All that the label sets have.
    TopViewMouse, ///< SuperAnimal's 27, learnt from composed scenes.
};

/// For a number of TrainOptions: chosen from the method, the network and the number of labels.
inline constexpr int kAutomatic = -1;

struct TrainOptions {
    QStringList labels;   ///< Label sets, each with its own points. A Pugmark project is one too.
    QString outputFolder; ///< Becomes a model folder.
    bool overwrite = false;
    TrainMethod method = TrainMethod::Replay;
    QString model; ///< The model to go on from. Empty: the bundled one.
    /// For Transfer, in place of `model`: one of timm's ImageNet networks, as a safetensors file or by its name in the
    /// zoo; or kNoBackbone.
    QString backbone;
    SourceOptions source; ///< Its table holds for every set.
    /// Unlabelled videos. Each gives an empty floor and, with Replay, the model's confident predictions as labels.
    QStringList videos;
    int videoFrames = 100;          ///< Looked at in each video.
    int videoAnimals = 1;           ///< The most that a video shows.
    int steps = kAutomatic;         ///< Of the pose network.
    int detectorSteps = kAutomatic; ///< 0 keeps the detector as it is.
    int batch = kAutomatic;
    float learningRate = kAutomatic; ///< Its peak: it rises at first, then falls along a cosine.
    std::uint64_t seed = 0;
    QString device = "auto";
    QString previewPath; ///< If given, a PNG sheet of training pictures with their labels goes there.

    QString detector;                     ///< As in ModelOptions.
    QMap<QString, NameTable> tables;      ///< By the path of a label set; they overrule the common one.
    QStringList tableFiles;               ///< For readNameTable(); the tables above overrule them.
    bool newKeypoints = true;             ///< A label that matches no keypoint becomes a new one; else it is left out.
    float replayThreshold = 0.7F;         ///< A prediction with less confidence is not replayed.
    float validationShare = 0.1F;         ///< Of the pictures; whole videos are held out where there are several.
    std::optional<bool> frozenStatistics; ///< By default for fewer than 64 pictures, unless the method is Transfer.
    bool flipTest = false;                ///< The model will average its maps with those of the mirror image.
    bool flips = true;                    ///< Train on mirror images too, if it is known which points change sides.
    int inputSize = kAutomatic;           ///< Of the crops: a multiple of 32, or for a compact model of 16.
    TrainVocabulary vocabulary = TrainVocabulary::Automatic; ///< For Transfer.
    /// Train on composed scenes with drawn mice and floors, for a model that must work in any arena. Only for compact
    /// models with the top-view mouse's points.
    bool composedScenes = false;
    QString teacher; ///< The name of the model that made the labels, if no person did. It goes on the card.
    /// For Transfer, one of newNetworks(). Empty: the network of `model`, or the plain one for `backbone`.
    QString network{};
    /// STPoseNet's: half of the training pictures show an animal's doubled box, enlarged to fill them.
    bool cropAugmentation = false;

    /// Throws an Error that names the setting that is missing or contradicts another.
    void check() const;
};

struct TrainSummary {
    int steps = 0; ///< Those that were done.
    int detectorSteps = 0;
    float poseLoss = 0; ///< The mean of the last steps.
    float detectorLoss = 0;
    bool stopped = false; ///< If any step was done, the model is saved as far as it got, and can be resumed.
    QJsonObject record;   ///< Settings and data, as in model.json.

    /// Mean errors on the validation pictures, in pixels: at the start, and of the checkpoint that was kept.
    std::optional<float> startError, bestError;
    int bestStep = 0;
};

/// Called on the job's thread after each step; when resuming, first with the earlier points.
using CurveObserver = std::function<void(const CurvePoint&)>;

/// Trains a model, pose network first, and writes it with a card. Throws Error: before the first step for labels that
/// cannot train a model, and later if training diverges.
TrainSummary train(const TrainOptions& options, const JobControl& control, const CurveObserver& observer = {});

/// Whether `folder` holds a run that was stopped or cut off, and can go on.
bool canResumeTraining(const QString& folder);

/// Goes on with such a run, with its settings. Throws Error, also if its labels have changed.
TrainSummary resumeTraining(const QString& folder, const JobControl& control, const CurveObserver& observer = {});

} // namespace pugmark
