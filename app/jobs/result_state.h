#pragma once

#include "app/jobs/analyze.h"

#include <QJsonObject>

// What a folder of results already holds, and whose it is.
namespace pugmark {

/// The JSON object in a small file; empty if there is none.
QJsonObject readRecord(const QString& path);

/// Where an input is, also as seen from the results, and its fingerprint: the part of a record's `input` by which it
/// is known again.
QJsonObject identifyInput(const QString& input, const QString& fingerprint, const QString& outputFolder);

/// Whether `identity`, from identifyInput(), means the file at `input`: it is at the same place, whatever it now holds,
/// or it has the same content and has been moved, or copied together with the results.
bool identifies(const QJsonObject& identity, const QString& input, const QString& outputFolder);

/// Names all that decides the tables' content, for an input of `videoFrames` frames. Empty if the input or the weights
/// have no fingerprint.
QString recipeOf(const AnalyzeOptions& options, const Models& models, const QString& fingerprint,
                 std::int64_t videoFrames);

/// The record of <stem>_pugmark.* if it is complete, is for `input` as that now is, and every file that it lists is
/// there at its size; else empty. It needs no model, and does not ask with what settings it was made.
QJsonObject completeRecord(const QString& outputFolder, const QString& stem, const QString& input);
bool hasCompleteResult(const QString& outputFolder, const QString& stem, const QString& input);

/// The summary of the complete result that analysing with `options` would only make again, if there is one.
std::optional<AnalyzeSummary> finishedResult(const AnalyzeOptions& options, const Models& models,
                                             const QString& fingerprint);

} // namespace pugmark
