#pragma once

#include <QStringList>

namespace pugmark {

/// The projects, videos, folders and pose files that the user opened, the latest first. They need not exist.
QStringList recentFiles();
/// The first of `paths` becomes the latest.
void rememberFiles(const QStringList& paths);
/// A video still finds its project afterwards.
void forgetRecentFiles();

} // namespace pugmark
