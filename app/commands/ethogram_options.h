#pragma once

// What the subcommands of `pugmark ethogram` have in common.

#include "app/commands/measure_options.h"
#include "app/ethogram/frame_maps.h"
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

/// What --name says, by the region's number from 1.
QMap<int, QString> regionNamesFrom(const Arguments& arguments);
/// For each region its given name or nothing; "posture N" if none is given. Throws for a region that the map lacks.
QStringList namesOfRegions(const PostureMap& map, const QMap<int, QString>& given);
/// The regions with their shares and examples. Of `animals`, only the owners are read.
Outcome describePostures(const PostureMap& map, const AnimalTables& animals, const QStringList& names);

[[noreturn]] void failAsStopped();

Command ethogramTrainCommand();
Command ethogramPredictCommand();
Command ethogramEvaluateCommand();
Command ethogramPosturesCommand();
Command ethogramSpaceCommand();

} // namespace pugmark
