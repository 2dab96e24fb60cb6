#pragma once

// What the subcommands of `pugmark ethogram` have in common.

#include "app/commands/measure_options.h"
#include "app/ethogram/scored_inputs.h"

namespace pugmark {

/// POSES..., --fps and --settings.
std::vector<Parameter> studyParameters();
/// The recordings that POSES names, with their settings. --fps may have one value for all, or one for each.
std::vector<RecordingSource> studyFrom(const Arguments& arguments, const JobControl& control);
/// For a command whose features go by time.
void warnOfUnknownRate(const TrackedRecording& recording, const JobControl& control);

Parameter raterParameter();
/// --unscored and --exclusive.
std::vector<Parameter> scoreParameters();
/// With --recording, --columns-as-raters and --fps too, for a command that has those.
ScoreChoice scoreChoiceFrom(const Arguments& arguments);

/// --format, --budget and --transitions.
std::vector<Parameter> ethogramOutputParameters();
/// Throws if the file holds bouts, and does not say that a model found them.
void refuseToReplaceScores(const QString& path);
/// Throws, before any work is done, if one of the `outputs` that were given would replace another, an input, a
/// project or poses, or does not end in `suffix`. Options are also put to refuseToReplaceScores().
void checkEthogramOutputs(const Arguments& arguments, const QStringList& outputs, const QString& suffix = "csv");
/// Writes the ethograms to the file under `parameter`, if given, and the tables; gives their time budgets.
Outcome deliverEthograms(const Arguments& arguments, const QString& parameter, std::span<const Ethogram> ethograms);

/// F1 by behaviour and recording, and the confusion matrix.
Outcome describeScores(const ClassifierEvaluation& scores);

[[noreturn]] void failAsStopped();

Command ethogramTrainCommand();
Command ethogramPredictCommand();
Command ethogramEvaluateCommand();
Command ethogramPosturesCommand();

} // namespace pugmark
