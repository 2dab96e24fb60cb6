#pragma once

// What the commands that measure behaviour have in common.

#include "app/commands/command.h"
#include "app/study/measure_sets.h"
#include "app/study/recordings.h"

namespace pugmark {

/// The lists one after another.
std::vector<Parameter> joinParameters(std::initializer_list<std::vector<Parameter>> lists);

/// POSES and --video.
std::vector<Parameter> recordingParameters();
/// --settings, --fps, --scale and --unit.
std::vector<Parameter> settingsParameters();
/// --raw, and one for each filter. If any is given, only the filters that are named run.
std::vector<Parameter> filterParameters();
/// --limb, --reference, --method and --direction.
std::vector<Parameter> gaitParameters();

/// The filters that were named; none if no filter's option was given. Throws UsageError.
std::optional<FilterSettings> filtersFrom(const Arguments& arguments);
/// `stored`, overridden by --settings and then by whichever of the options above were given.
BehaviorSettings settingsFrom(const Arguments& arguments, BehaviorSettings stored, const JobControl& control);
/// Reads the recording that `parameter` and --video name, with settingsFrom().
TrackedRecording recordingFrom(const Arguments& arguments, const JobControl& control,
                               const QString& parameter = QStringLiteral("POSES"));

/// filterTracks(), but a stop throws Error.
Tracks filteredPoses(const TrackedRecording& recording, const FilterSettings& filters, const JobControl& control);

/// The individual that --animal names, or else the first, with a warning if there are others.
int chosenAnimal(const Arguments& arguments, const TrackedRecording& recording, const JobControl& control);

/// Throws if `option` was given and is no CSV file, or would replace an input, poses, labels or a project.
void checkTableOutput(const Arguments& arguments, const QString& option);

/// Null for NaN.
QJsonValue jsonNumber(double value);
/// `value`, `unit` and `coverage`.
QJsonObject measureJson(const Measure& measure);
/// measureJson() of each, by its key.
QJsonObject measureSetJson(const MeasureSet& set);
/// A table for each topic.
QString measureSetsText(std::span<const MeasureSet> sets);
/// Four digits and the unit, or a dash.
QString measureText(const Measure& measure);

} // namespace pugmark
