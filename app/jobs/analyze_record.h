#pragma once

#include "app/jobs/analyze.h"

#include <QJsonObject>

namespace pugmark {

/// Those of its settings that its mode uses, and back. Null if it is off.
QJsonValue describeScales(const ScaleSearch& search);
ScaleSearch scalesDescribedBy(const QJsonValue& description);

/// What ran and what it found: the keys that the record shares with `pugmark analyze --json`.
QJsonObject describeRun(const AnalyzeSummary& summary);

/// The paths of the files that were written, by their JSON keys.
QJsonObject describeFiles(const AnalyzeFiles& files);

/// The content of <stem>_pugmark.json. `failure` is the message of the error that ended the run, if one did; what only
/// the tracker could have counted is then null.
QJsonObject analysisRecord(const AnalyzeOptions& options, const Models& models, const AnalyzeSummary& summary,
                           const QString& failure);

/// The input that the record at `path` is about; empty if there is no such record.
QString recordedInput(const QString& path);

} // namespace pugmark
