#pragma once

#include "core/evaluation/review.h"

#include <QJsonObject>

// A review for programs: none of this is translated.
namespace pugmark {

/// What `pugmark evaluate --json` prints, with at most `frames` pictures in each ranking.
QJsonObject reviewJson(const Review& review, int frames);

/// Throws Error if `path` is a file other than a table from one of the two functions below, which never replace one.
void checkErrorTablePath(const QString& path);

/// A CSV file with a row for each measured picture, worst first. Atomic. Throws Error.
void writeFrameErrors(const Review& review, const QString& path);

/// A CSV file with a row for each measured label, and for each of model and baseline. Atomic. Throws Error.
void writePointErrors(const Review& review, const QString& path);

} // namespace pugmark
