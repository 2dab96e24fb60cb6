#pragma once

#include "core/project/contents.h"

#include <array>

class QDir;

// Between a project's contents and its tables. Call inside a transaction. `folder` is the project's.
namespace pugmark {

class Database;

/// In the order of BoutSource.
inline constexpr std::array kBoutSourceNames{"person", "classifier", "posture_map"};

/// Reads older formats as they are. Checks all that the rest of the program relies on, and throws Error.
ProjectContents readRows(Database& database, const QDir& folder);
void writeRows(Database& database, const QDir& folder, const ProjectChange& change);

/// A JSON array of strings, and back.
QString namesToJson(const QStringList& names);
QStringList namesFromJson(const QString& json);

} // namespace pugmark
