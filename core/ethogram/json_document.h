#pragma once

#include "core/base/job_control.h"

#include <QJsonObject>

namespace pugmark {

/// Reads a file that holds one JSON object, in any encoding that LineReader knows. Throws Error, with the line.
QJsonObject readJsonObject(const QString& path, const JobControl& control = {});

/// Throws an Error that names `source`, unless "version" is from 1 to `newest`.
void checkDocumentVersion(const QJsonObject& json, int newest, const QString& source);

} // namespace pugmark
