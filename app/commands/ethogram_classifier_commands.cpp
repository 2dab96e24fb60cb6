#include "app/commands/ethogram_options.h"
#include "app/commands/help.h"
#include "app/ethogram/frame_maps.h"

#include <QJsonArray>

namespace pugmark {
namespace {

std::vector<Parameter> labelledStudyParameters() {
    return joinParameters(
        {studyParameters(),
         {{"--labels", "FILE",
           Text::tr("Scored behaviour, matched to the poses by name or else by order. Default: the project's."), false,
           true},
          raterParameter()},
         scoreParameters()});
}

std::vector<Parameter> classifierParameters() {
    return {{"--behaviors", "NAME", Text::tr("Those to learn. Default: all that were scored."), false, true},
            {"--features", "SET", Text::tr("general (default) suits any skeleton; sturman is the paper's 22.")},
            {"--min-confidence", "C", Text::tr("Default: 0.95 for Sturman's own points, else 0.3.")},
            {"--cebra", {}, Text::tr("Learn a CEBRA embedding of the features first, and classify that.")},
            {"--cebra-steps", "N", Text::tr("Default: 500. The paper's is 5000.")},
            {"--cebra-batch", "N", Text::tr("Default: 256. The paper's is 4096.")},
            {"--cebra-rate", "R", Text::tr("Its learning rate. Default: 0.003. The paper's is 0.0001.")},
            {"--steps", "N", Text::tr("Of the classifier's training. Default: by the number of frames.")},
            {"--seed", "N", Text::tr("Default: 1.")}};
}

ClassifierOptions classifierOptionsFrom(const Arguments& arguments) {
    ClassifierOptions options{.features = *featureSetFromKey(arguments.choice("--features", {"general", "sturman"})),
                              .behaviors = arguments.list("--behaviors"),
                              .steps = arguments.integer("--steps", 0, 1, 1'000'000),
                              .seed = static_cast<std::uint64_t>(arguments.integer("--seed", 1, 0, INT_MAX))};
    if (arguments.has("--min-confidence")) {
        options.minConfidence = arguments.number("--min-confidence", 0, 0, 1);
    }
    if (std::ranges::any_of(QStringList{"", "-steps", "-batch", "-rate"},
                            [&](const QString& ending) { return arguments.has("--cebra" + ending); })) {
        const EmbeddingOptions usual;
        options.embedding = {arguments.integer("--cebra-steps", usual.steps, 1, 1'000'000),
                             arguments.integer("--cebra-batch", usual.batch, 2, 8192),
                             arguments.number("--cebra-rate", usual.learningRate, 1e-7, 0.1)};
    }
    return options;
}

ScoredInputs scoredInputsFrom(const Arguments& arguments, const JobControl& control) {
    return loadScoredInputs(studyFrom(arguments, control), arguments.list("--labels"), scoreChoiceFrom(arguments),
                            control);
}

/// Puts in front which scores went with which poses, for the user to check.
Outcome withScoredInputs(Outcome outcome, const ScoredInputs& inputs) {
    QJsonArray list;
    std::vector<QStringList> rows{{Text::tr("Recording"), Text::tr("Scores"), Text::tr("Rater")}};
    for (const auto& [recording, scored] : inputs.recordings) {
        const QString file = inputs.files.at(list.size());
        list.append(QJsonObject{{"recording", recording.name}, {"labels", file}, {"rater", scored.rater}});
        rows.push_back({recording.name, file, scored.rater});
    }
    outcome.json["inputs"] = list;
    outcome.text = alignedTable(rows) + "\n\n" + outcome.text;
    return outcome;
}

Outcome runEthogramTrain(const Arguments& arguments, const JobControl& control) {
    checkEthogramOutputs(arguments, {"--out"}, "json");
    const ClassifierOptions options = classifierOptionsFrom(arguments);
    const ScoredInputs inputs = scoredInputsFrom(arguments, control);
    const std::optional<Classifier> classifier = trainClassifier(inputs.recordings, options, control);
    if (!classifier) {
        failAsStopped();
    }
    const QString path = arguments.text("--out");
    writeClassifier(path, *classifier);
    return withScoredInputs(
        {{{"output", path},
          {"behaviors", QJsonArray::fromStringList(classifier->behaviors)},
          {"frames", qint64{classifier->trainingFrames}},
          {"whole_group", classifier->wholeGroup}},
         Text::tr("Learnt %1 from %2 frames: %3")
             .arg(classifier->behaviors.join(", "), QString::number(classifier->trainingFrames), path)},
        inputs);
}

Outcome runEthogramPredict(const Arguments& arguments, const JobControl& control) {
    checkEthogramOutputs(arguments, {"--out", "--budget", "--transitions", "--embedding"});
    const Classifier classifier = readClassifier(arguments.text("--model"));
    std::vector<Ethogram> ethograms;
    AnimalTables embeddings;
    for (const RecordingSource& source : studyFrom(arguments, control)) {
        const TrackedRecording recording = loadRecording(source, control);
        if (arguments.has("--embedding")) {
            for (const int individual : classifier.wholeGroup ? std::vector{kWholeGroup} : recording.animals()) {
                embeddings.add(recording, individual, embedRecording(classifier, recording, individual));
            }
        }
        ethograms.push_back(classify(classifier, recording, control));
        if (control.stopRequested()) {
            failAsStopped();
        }
    }
    Outcome outcome = deliverEthograms(arguments, "--out", ethograms);
    if (arguments.has("--embedding")) {
        writeEmbeddings(arguments.text("--embedding"), embeddings);
    }
    return outcome;
}

Outcome runEthogramEvaluate(const Arguments& arguments, const JobControl& control) {
    checkEthogramOutputs(arguments, {"--out"});
    const ClassifierOptions options = classifierOptionsFrom(arguments);
    std::optional<Classifier> classifier;
    if (arguments.has("--model")) {
        for (const Parameter& parameter : classifierParameters()) {
            if (arguments.has(parameter.name)) {
                throw UsageError(Text::tr("%1 is for training, and cannot go with --model.").arg(parameter.name));
            }
        }
        classifier = readClassifier(arguments.text("--model"));
    }
    const ScoredInputs inputs = scoredInputsFrom(arguments, control);
    const std::optional<ClassifierEvaluation> scores = classifier
                                                           ? evaluateClassifier(*classifier, inputs.recordings, control)
                                                           : crossValidate(inputs.recordings, options, control);
    if (!scores) {
        failAsStopped();
    }
    Outcome outcome = withScoredInputs(describeScores(*scores), inputs);
    outcome.json["method"] = classifier                     ? "model"
                             : inputs.recordings.size() > 1 ? "leave_one_recording_out"
                                                            : "leave_one_part_out";
    if (arguments.has("--out")) {
        std::vector<Ethogram> predicted;
        for (const HeldOutScore& score : scores->heldOut) {
            predicted.push_back(score.predicted);
            predicted.back().recording = score.name;
        }
        writeEthograms(arguments.text("--out"), predicted, EthogramFormat::Intervals);
        outcome.json["output"] = arguments.text("--out");
    }
    return outcome;
}

} // namespace

Command ethogramTrainCommand() {
    return {.name = "train",
            .summary = Text::tr("Train a behaviour classifier on scored recordings."),
            .example = "pugmark ethogram train study.pugmark --out rearing.json\n"
                       "pugmark ethogram train a.h5 b.h5 --labels a_boris.csv b_boris.csv --fps 30 --out social.json",
            .parameters = joinParameters({labelledStudyParameters(),
                                          {{"--out", "FILE.json", Text::tr("The classifier to write."), true}},
                                          classifierParameters()}),
            .run = runEthogramTrain};
}

Command ethogramPredictCommand() {
    return {
        .name = "predict",
        .summary = Text::tr("Find bouts with a trained classifier."),
        .example = "pugmark ethogram predict results --model rearing.json --out bouts.csv --budget budget.csv",
        .parameters = joinParameters(
            {studyParameters(),
             {{"--model", "FILE.json", Text::tr("A classifier made by `pugmark ethogram train`."), true},
              {"--out", "FILE.csv", Text::tr("Where to write the bouts.")},
              {"--embedding", "FILE.csv", Text::tr("Also write each frame's CEBRA embedding, with x and y to plot.")}},
             ethogramOutputParameters()}),
        .run = runEthogramPredict};
}

Command ethogramEvaluateCommand() {
    return {.name = "evaluate",
            .summary = Text::tr("Measure a classifier's F1, leaving out one recording at a time."),
            .example = "pugmark ethogram evaluate study.pugmark\n"
                       "pugmark ethogram evaluate a.csv b.csv --labels a_scored.csv b_scored.csv --fps 50 30 --json\n"
                       "pugmark ethogram evaluate c.h5 --labels c_boris.csv --model social.json",
            .parameters =
                joinParameters({labelledStudyParameters(),
                                {{"--model", "FILE.json", Text::tr("Test this finished classifier, and train none.")},
                                 {"--out", "FILE.csv", Text::tr("Also write the bouts that were found.")}},
                                classifierParameters()}),
            .run = runEthogramEvaluate};
}

} // namespace pugmark
