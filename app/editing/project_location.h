#pragma once

#include <QStringList>

// Where a project goes when nobody chose a place, and how it is found again. All of it reads the disk.
namespace pugmark {

/// Unused paths for the project of `video`, which may be empty, in the order to try them: beside it (or above
/// DeepLabCut's `labeled-data`), then in the user's documents.
QStringList automaticProjectPaths(const QString& video);

/// The newest project in those places that is named after `video` and holds it; empty if there is none.
QString findProjectOf(const QString& video);

} // namespace pugmark
