#include "app/commands/ethogram_options.h"
#include "core/ethogram/rules.h"

#include <QJsonArray>

namespace pugmark {
namespace {

Outcome runEthogramRules(const Arguments& arguments, const JobControl& control) {
    checkEthogramOutputs(arguments, {"--out", "--budget", "--transitions"});
    checkEthogramOutputs(arguments, {"--save-rules"}, "json");
    const auto given =
        arguments.has("--rules") ? std::optional(readRules(arguments.text("--rules"), control)) : std::nullopt;
    std::vector<Ethogram> ethograms;
    RuleSet rules;
    for (const RecordingSource& source : studyFrom(arguments, control)) {
        rules =
            given ? *given
                  : rulesFromJson(source.project ? source.project->json(kWholeProject, kRulesDocument) : QJsonObject(),
                                  source.file);
        ethograms.push_back(applyRules(loadRecording(source, control), rules, control));
        if (control.stopRequested()) {
            failAsStopped();
        }
    }
    Outcome outcome = deliverEthograms(arguments, "--out", ethograms);
    outcome.json["rules"] = rulesToJson(rules).value("rules");
    if (arguments.has("--save-rules")) {
        writeRules(arguments.text("--save-rules"), rules);
    }
    return outcome;
}

Outcome runEthogramFeatures(const Arguments& arguments, const JobControl& control) {
    checkEthogramOutputs(arguments, {"--out"});
    FeatureOptions options{*featureSetFromKey(arguments.choice("--features", featureSetKeys()))};
    if (arguments.has("--min-confidence")) {
        options.minConfidence = arguments.number("--min-confidence", 0, 0, 1);
    }
    const TrackedRecording recording = recordingFrom(arguments, control);
    options.social = recording.animals().size() > 1;
    if (options.set != FeatureSet::Sturman) {
        warnOfUnknownRate(recording, control);
    }
    const int individual = individualNamed(*recording.tracks, arguments.text("--animal"));
    const FeatureTable table = computeFeatures(recording, individual, options);
    writeFeatureTable(arguments.text("--out"), table);
    return {{{"output", arguments.text("--out")},
             {"animal", recording.tracks->individuals().at(individual)},
             {"frames", qint64{table.frameCount()}},
             {"features", QJsonArray::fromStringList(table.names)}},
            Text::tr("Wrote %1 features of %2 frames: %3")
                .arg(QString::number(table.width()), QString::number(table.frameCount()), arguments.text("--out"))};
}

Outcome runEthogramConvert(const Arguments& arguments, const JobControl& control) {
    checkEthogramOutputs(arguments, {"OUT", "--budget", "--transitions"});
    const std::vector<Ethogram> ethograms = readScores(arguments.text("SCORES"), scoreChoiceFrom(arguments), control);
    if (std::ranges::count(ethograms, EthogramSource::Human, &Ethogram::source) == 0) {
        refuseToReplaceScores(arguments.text("OUT"));
    }
    return deliverEthograms(arguments, "OUT", ethograms);
}

Outcome runEthogramAgreement(const Arguments& arguments, const JobControl& control) {
    QJsonArray pairs;
    QStringList texts;
    for (const RaterPair& pair :
         compareRaters(arguments.list("SCORES"), scoreChoiceFrom(arguments), arguments.list("--behaviors"), control)) {
        Outcome scores = describeScores(pair.scores);
        scores.json["reference"] = pair.reference;
        scores.json["other"] = pair.other;
        pairs.append(scores.json);
        texts.append(Text::tr("%1 against %2").arg(pair.reference, pair.other) + "\n\n" + scores.text);
    }
    return {{{"pairs", pairs}}, texts.join("\n\n\n")};
}

Outcome runEthogramAlone(const Arguments& /*arguments*/, const JobControl& /*control*/) {
    throw UsageError(Text::tr("Say what to do, such as rules, train, predict or evaluate."));
}

Command ethogramRulesCommand() {
    return {.name = "rules",
            .summary = Text::tr("Find moving, freezing, zone visits and social contacts by rules, with no training."),
            .example = "pugmark ethogram rules mouse_pugmark.h5 --out bouts.csv\n"
                       "pugmark ethogram rules mouse.csv --fps 30 --save-rules rules.json\n"
                       "pugmark ethogram rules results --rules rules.json --budget budget.csv",
            .parameters = joinParameters(
                {studyParameters(),
                 {{"--out", "FILE.csv", Text::tr("Where to write the bouts.")},
                  {"--rules", "FILE.json", Text::tr("Default: the project's rules, or one of each kind.")},
                  {"--save-rules", "FILE.json", Text::tr("Also write the rules that were used, to edit.")},
                  {"--scale", "PIXELS", Text::tr("Pixels in one unit of length, for rules in that unit.")}},
                 ethogramOutputParameters(),
                 filterParameters()}),
            .run = runEthogramRules};
}

Command ethogramFeaturesCommand() {
    return {.name = "features",
            .summary = Text::tr("Write the features that a classifier or a posture map reads, a row for each frame."),
            .example = "pugmark ethogram features mouse_pugmark.h5 --features sturman --out features.csv",
            .parameters = joinParameters(
                {recordingParameters(),
                 {{"--out", "FILE.csv", Text::tr("Where to write them."), true},
                  {"--features", "SET", Text::tr("general (default), sturman or posture.")},
                  {"--animal", "NAME", Text::tr("Which individual. Default: the first.")},
                  {"--min-confidence", "C", Text::tr("Default: 0.95 for Sturman's own points, else 0.3.")},
                  {"--fps", "F", Text::tr("Frames a second. Default: the video's, if it is known.")},
                  {"--settings", "FILE", Text::tr("JSON with body parts and the arena. Default: the project's.")}}}),
            .run = runEthogramFeatures};
}

std::vector<Parameter> scoreFileParameters() {
    return {{"--fps", "F", Text::tr("Frames a second, for times in seconds. Default: the file's.")},
            {"--recording", "NAME", Text::tr("Only this recording or observation.")},
            {"--columns-as-raters", {}, Text::tr("In a table of frames, each column is a rater, not a behaviour.")}};
}

Command ethogramConvertCommand() {
    return {.name = "convert",
            .summary = Text::tr("Read scored behaviour, show its time budget, and write it in another format."),
            .example = "pugmark ethogram convert study.boris bouts.csv\n"
                       "pugmark ethogram convert bouts.csv events.csv --format boris-tabular --recording mouse1\n"
                       "pugmark ethogram convert annot.txt --fps 30 --budget budget.csv",
            .parameters = joinParameters(
                {{{"SCORES", {}, Text::tr("From BORIS, the Caltech annotator, a table or a project."), true},
                  {"OUT", {}, Text::tr("The CSV file to write.")}},
                 ethogramOutputParameters(),
                 scoreFileParameters(),
                 {raterParameter()},
                 scoreParameters()}),
            .run = runEthogramConvert};
}

Command ethogramAgreementCommand() {
    return {.name = "agreement",
            .summary = Text::tr("Compare raters, or a rater and a model, frame by frame: F1, kappa and confusion."),
            .example = "pugmark ethogram agreement first.csv second.csv --fps 25\n"
                       "pugmark ethogram agreement raters.csv --columns-as-raters --json",
            .parameters = joinParameters(
                {{{"SCORES", {}, Text::tr("Files or projects with two raters or more among them."), true, true},
                  {"--behaviors", "NAME", Text::tr("Those to compare. Default: all."), false, true}},
                 scoreFileParameters(),
                 scoreParameters()}),
            .run = runEthogramAgreement};
}

} // namespace

Command ethogramCommand() {
    return {.name = "ethogram",
            .summary = Text::tr("Find, learn, compare and convert bouts of behaviour."),
            .example = "pugmark ethogram rules mouse_pugmark.h5 --out bouts.csv\n"
                       "pugmark ethogram train study.pugmark --out rearing.json\n"
                       "pugmark ethogram predict results --model rearing.json --out bouts.csv",
            .run = runEthogramAlone,
            .subcommands = {ethogramRulesCommand(), ethogramTrainCommand(), ethogramPredictCommand(),
                            ethogramEvaluateCommand(), ethogramPosturesCommand(), ethogramSpaceCommand(),
                            ethogramFeaturesCommand(), ethogramConvertCommand(), ethogramAgreementCommand()}};
}

} // namespace pugmark
