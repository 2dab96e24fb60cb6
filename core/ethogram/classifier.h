#pragma once

// The functions here are in the library pugmark_ethogram_learning, which links LibTorch.

#include "core/checkpoint/weights.h"
#include "core/ethogram/agreement.h"
#include "core/ethogram/features.h"

namespace pugmark {

/// Something to learn from. Frames within the ethogram's span that have no bout are examples of "none of these"; so
/// give a span if only part of the video was scored. Rows without a subject describe the animals together.
struct ScoredRecording {
    TrackedRecording recording;
    Ethogram scored;
};

struct EmbeddingOptions {
    int steps = 500;
    int batch = 256;
    double learningRate = 3e-3;

    /// As in the SuperAnimal paper: some 160 times the work.
    static EmbeddingOptions published() { return {.steps = 5000, .batch = 4096, .learningRate = 1e-4}; }
};

struct ClassifierOptions {
    FeatureSet features = FeatureSet::General; ///< General or Sturman.
    std::optional<double> minConfidence;       ///< See FeatureOptions.
    QStringList behaviors;                     ///< To learn; empty means all that were scored.
    /// If given, a CEBRA embedding is learnt from the features first, and the classifier reads that.
    std::optional<EmbeddingOptions> embedding;
    int steps = 0; ///< Of the optimiser; 0 chooses by the number of frames.
    std::uint64_t seed = 1;
};

/// A trained classifier: names and numbers only. It gives each frame one behaviour, or none.
struct Classifier {
    QString name = QStringLiteral("Classifier"); ///< Becomes Ethogram::rater. Not stored: it is the file's name.
    QStringList behaviors;
    FeatureOptions features;
    QStringList featureNames;
    bool wholeGroup = false; ///< It describes the animals together, not each by itself.
    bool hasNone = true;     ///< Whether any frame that it learnt from had none of the behaviours.
    bool embedded = false;
    double fps = 30; ///< Its window is 31 frames at this rate, and as long in seconds at any other.
    QStringList trainedOn;
    std::int64_t trainingFrames = 0;
    Weights weights;
};

/// Takes seconds, on the CPU, and the same input gives the same classifier. Where behaviours overlap, the rarer one is
/// learnt. None if stopped. Throws Error if there is too little to learn from.
std::optional<Classifier> trainClassifier(std::span<const ScoredRecording> recordings, const ClassifierOptions& options,
                                          const JobControl& control = {});

/// A row for each behaviour and animal, or for the group. Frames far from any sight of the animal are unknown. On a
/// stop the result has no rows. Throws Error if the tracks do not suit the classifier.
Ethogram classify(const Classifier& classifier, const TrackedRecording& recording, const JobControl& control = {});

struct HeldOutScore {
    QString name; ///< Of the recording, or of the part.
    Agreement agreement;
    Ethogram predicted;
};

struct ClassifierEvaluation {
    QStringList behaviors;
    std::vector<HeldOutScore> heldOut;

    /// The counts of all recordings together, with the confusion matrix.
    Agreement pooled() const;
    /// The mean over the recordings in which either side saw the behaviour.
    double meanF1(const QString& behavior) const;
    /// The mean of that over the behaviours.
    double meanF1() const;
};

/// Leaves out one recording at a time: trains on the others and compares. Entries of one name are left out together.
/// A single recording is cut into four parts instead, with a warning, since that flatters. None if stopped.
std::optional<ClassifierEvaluation> crossValidate(std::span<const ScoredRecording> recordings,
                                                  const ClassifierOptions& options, const JobControl& control = {});

/// Compares a finished classifier with scored recordings. None if stopped.
std::optional<ClassifierEvaluation> evaluateClassifier(const Classifier& classifier,
                                                       std::span<const ScoredRecording> recordings,
                                                       const JobControl& control = {});

/// The embedding of each frame, by a classifier that has one: 32 columns. For a plot, see flattenFeatures() in
/// postures.h. `individual` is passed over if the classifier describes the whole group.
FeatureTable embedRecording(const Classifier& classifier, const TrackedRecording& recording, int individual);

/// Format version 1, with the weights as text; for a file or a project's document.
QJsonObject classifierToJson(const Classifier& classifier);
/// Checks every name and shape. Throws an Error that names `source`.
Classifier classifierFromJson(const QJsonObject& json, const QString& source);
/// Both throw Error.
Classifier readClassifier(const QString& path);
void writeClassifier(const QString& path, const Classifier& classifier);

} // namespace pugmark
