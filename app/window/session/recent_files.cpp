#include "app/window/session/recent_files.h"

#include "app/window/session/preferences.h"

#include <QDir>

namespace pugmark {
namespace {

constexpr auto kRecentFilesPreference = "window/recent";
constexpr int kMostRecentFiles = 12;

} // namespace

QStringList recentFiles() {
    const Preferences preferences;
    // Earlier releases remembered only projects.
    const auto* key =
        preferences.contains(kRecentFilesPreference) ? kRecentFilesPreference : Preferences::kRecentProjects;
    return preferences.value(key).toStringList().mid(0, kMostRecentFiles);
}

void rememberFiles(const QStringList& paths) {
    QStringList recent;
    for (const QString& path : paths.mid(0, kMostRecentFiles / 2)) { // One large drop must not push out all the rest.
        recent << QDir::cleanPath(QFileInfo(path).absoluteFilePath());
    }
    const QStringList before = recentFiles();
    recent << before;
    recent.removeDuplicates();
    if (recent != before) {
        Preferences().setValue(kRecentFilesPreference, recent.mid(0, kMostRecentFiles));
    }
}

void forgetRecentFiles() {
    Preferences().setValue(kRecentFilesPreference, QStringList());
}

} // namespace pugmark
