#include "core/base/error.h"
#include "core/ethogram/learning.h"
#include "core/ethogram/motion.h"
#include "core/ethogram/windows.h"
#include "core/nn/embedding.h"

namespace pugmark {
namespace {

constexpr int kPartsOfOneRecording = 4;

FeatureTable checkedFeatures(const Classifier& classifier, const TrackedRecording& recording, int individual) {
    FeatureTable features = classifierFeatures(classifier, recording, individual);
    if (features.names != classifier.featureNames) {
        throw Error(classifier.name, Text::tr("its features are not those that Pugmark measures. Train it again."));
    }
    return features;
}

/// A frame that the classifier could not judge counts as one in which it saw nothing, so that gaps do not flatter.
HeldOutScore scoreAgainst(const Classifier& classifier, const ScoredRecording& truth, const Ethogram& predicted,
                          const QString& name) {
    Ethogram answers = predicted;
    for (BehaviorRow& row : answers.rows) {
        row.unknown.clear();
    }
    return {name, compareEthograms(scoresFor(classifier, truth), answers, classifier.behaviors), predicted};
}

struct Fold {
    QString name;
    QString recording;
    std::optional<Bout> part; ///< None for all of it.
};

std::vector<Fold> foldsOf(std::span<const ScoredRecording> recordings, const Classifier& blank,
                          const JobControl& control) {
    std::vector<Fold> folds;
    for (const ScoredRecording& each : recordings) {
        if (std::ranges::count(folds, each.recording.name, &Fold::recording) == 0) {
            folds.push_back({each.recording.name, each.recording.name});
        }
    }
    if (folds.size() > 1) {
        return folds;
    }
    control.warn(Text::tr("With one recording, parts of it are left out in turn. Expect less on other recordings."));
    const QString name = folds.front().name;
    const Ethogram scores = scoresFor(blank, recordings.front());
    Bouts known;
    for (const BehaviorRow& row : scores.rows) {
        known = uniteBouts(known, subtractBouts({*scores.span}, row.unknown));
    }
    const Bout span = known.empty() ? *scores.span : Bout{known.front().start, known.back().end};
    folds.clear();
    for (int part = 0; part < kPartsOfOneRecording; ++part) {
        folds.push_back({QStringLiteral("%1, part %2").arg(name, QString::number(part + 1)), name,
                         Bout{span.start + span.length() * part / kPartsOfOneRecording,
                              span.start + span.length() * (part + 1) / kPartsOfOneRecording}});
    }
    return folds;
}

} // namespace

std::optional<Classifier> trainClassifier(std::span<const ScoredRecording> recordings, const ClassifierOptions& options,
                                          const JobControl& control) {
    const std::optional<TrainingSet> set = makeTrainingSet(recordings, options, control);
    if (!set) {
        return std::nullopt;
    }
    std::optional<Classifier> classifier = learnClassifier(
        *set, [](const LabelledFrames&, std::int64_t) { return true; }, options, control);
    if (classifier) {
        for (const ScoredRecording& each : recordings) {
            classifier->trainedOn.append(each.recording.name);
        }
        classifier->trainedOn.removeDuplicates();
    }
    return classifier;
}

Ethogram classify(const Classifier& classifier, const TrackedRecording& recording, const JobControl& control) {
    Ethogram ethogram = classifierEthogram(classifier, recording);
    const std::vector<int> animals = recording.animals();
    if (animals.empty()) {
        throw Error(recording.name, Text::tr("no animal is seen in it. Check the tracks."));
    }
    if (classifier.features.social && animals.size() < 2) {
        control.warn(Text::tr("%1 has one animal, but the classifier learnt from several.").arg(recording.name));
    }
    if (recording.fps() <= 0) {
        control.warn(
            Text::tr("%1: the frame rate is unknown, and is taken for the classifier's, %2. Give the real one.")
                .arg(recording.name, QString::number(classifier.fps)));
    }
    TrackedRecording timed = recording;
    timed.videoFps = recording.fps() > 0 ? recording.fps() : classifier.fps;
    for (const int individual : classifier.wholeGroup ? std::vector{kWholeGroup} : animals) {
        const std::vector<int> classes =
            classesOfFrames(classifier, checkedFeatures(classifier, timed, individual), timed.fps(), control);
        if (classes.empty()) {
            return classifierEthogram(classifier, recording);
        }
        addClassRows(ethogram, classifier, classes, recording.tracks->firstFrame(),
                     classifier.wholeGroup ? QString() : recording.subjectName(individual),
                     framesOutOfSight(timed, individual));
    }
    return ethogram;
}

FeatureTable embedRecording(const Classifier& classifier, const TrackedRecording& recording, int individual) {
    if (!classifier.embedded) {
        throw Error(classifier.name, Text::tr("it has no embedding. Train it with CEBRA."));
    }
    FeatureTable table = networkRows(classifier, checkedFeatures(classifier, recording, individual));
    const std::vector<std::uint8_t> unseen =
        flagsOfBouts(framesOutOfSight(recording, classifier.wholeGroup ? kWholeGroup : individual),
                     {table.firstFrame, table.firstFrame + table.frameCount()});
    for (std::size_t at = 0; at < table.values.size(); ++at) {
        table.values[at] =
            unseen[at / kEmbeddingSize] != 0 ? kMissing : table.values[at] / std::sqrt(float{kEmbeddingSize});
    }
    return table;
}

Agreement ClassifierEvaluation::pooled() const {
    Agreement sum;
    for (const HeldOutScore& score : heldOut) {
        sum.add(score.agreement);
    }
    return sum;
}

double ClassifierEvaluation::meanF1(const QString& behavior) const {
    std::vector<double> scores;
    for (const HeldOutScore& score : heldOut) {
        for (const BehaviorAgreement& counts : score.agreement.behaviors) {
            scores.push_back(counts.behavior == behavior ? counts.f1() : kNoValue);
        }
    }
    return meanValue(scores);
}

double ClassifierEvaluation::meanF1() const {
    std::vector<double> scores;
    for (const QString& behavior : behaviors) {
        scores.push_back(meanF1(behavior));
    }
    return meanValue(scores);
}

std::optional<ClassifierEvaluation> crossValidate(std::span<const ScoredRecording> recordings,
                                                  const ClassifierOptions& options, const JobControl& control) {
    const std::optional<TrainingSet> set = makeTrainingSet(recordings, options, control);
    if (!set) {
        return std::nullopt;
    }
    ClassifierEvaluation evaluation{set->blank.behaviors};
    const std::vector<Fold> folds = foldsOf(recordings, set->blank, control);
    const JobControl quiet{.shouldStop = control.shouldStop};
    for (const Fold& fold : folds) {
        control.progress(Text::tr("Testing on what was left out"), &fold - folds.data(), std::ssize(folds));
        std::vector<bool> isLeftOut;
        for (const ScoredRecording& each : recordings) {
            isLeftOut.push_back(each.recording.name == fold.recording);
        }
        const auto chosen = [&](const LabelledFrames& animal, std::int64_t index) {
            if (!isLeftOut[animal.recording] || !fold.part) {
                return !isLeftOut[animal.recording];
            }
            const std::int64_t frame = animal.features.firstFrame + index;
            const int margin = framesOfSeconds(1, animal.fps);
            return frame < fold.part->start - margin || frame >= fold.part->end + margin;
        };
        std::optional<Classifier> classifier;
        try {
            classifier = learnClassifier(*set, chosen, options, quiet);
        } catch (const Error& error) {
            throw Error(Text::tr("Without %1: %2").arg(fold.name, error.message()));
        }
        for (std::size_t index = 0; classifier && index < recordings.size(); ++index) {
            if (isLeftOut[index]) {
                TrackedRecording recording = recordings[index].recording;
                recording.videoFps = recording.workingFps();
                Ethogram predicted = classify(*classifier, recording, quiet);
                predicted.fps = recordings[index].recording.fps();
                predicted.span = fold.part.value_or(*predicted.span);
                evaluation.heldOut.push_back(scoreAgainst(*classifier, recordings[index], predicted, fold.name));
            }
        }
        if (!classifier || control.stopRequested()) {
            return std::nullopt;
        }
    }
    return evaluation;
}

std::optional<ClassifierEvaluation> evaluateClassifier(const Classifier& classifier,
                                                       std::span<const ScoredRecording> recordings,
                                                       const JobControl& control) {
    ClassifierEvaluation evaluation{classifier.behaviors};
    for (const ScoredRecording& each : recordings) {
        if (classifier.trainedOn.contains(each.recording.name)) {
            control.warn(Text::tr("The classifier learnt from a recording called %1, so its score there flatters.")
                             .arg(each.recording.name));
        }
        const Ethogram predicted = classify(classifier, each.recording, control);
        if (predicted.rows.empty()) {
            return std::nullopt;
        }
        evaluation.heldOut.push_back(scoreAgainst(classifier, each, predicted, each.recording.name));
    }
    return evaluation;
}

} // namespace pugmark
