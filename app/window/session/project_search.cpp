#include "app/window/session/project_search.h"

#include "app/editing/project_location.h"
#include "app/window/queue/background.h"
#include "app/window/session/preferences.h"
#include "app/window/session/recent_files.h"
#include "core/project/project.h"

#include <QDir>
#include <QStandardPaths>
#include <QTemporaryFile>

namespace pugmark {
namespace {

constexpr int kMostRecentProjects = 30;

QString documentsFolder() {
    return QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation);
}

} // namespace

QStringList recentProjects() {
    return Preferences().value(Preferences::kRecentProjects).toStringList();
}

void rememberProject(const QString& path) {
    rememberFiles({path});
    QStringList recent = recentProjects();
    recent.removeAll(path);
    recent.prepend(path);
    Preferences().setValue(Preferences::kRecentProjects, recent.mid(0, kMostRecentProjects));
}

QString ProjectFinder::find(const QString& video, const QString& folder) {
    const QFileInfo file(video);
    QStringList candidates = recentProjects();
    for (const QString& place : {folder, file.path(), documentsFolder()}) {
        if (place.isEmpty()) {
            continue;
        }
        for (const QFileInfo& found :
             QDir(place).entryInfoList({QString("*") + kProjectSuffix}, QDir::Files, QDir::Time)) {
            candidates << found.absoluteFilePath();
        }
    }
    const QString wanted = file.exists() ? file.canonicalFilePath() : video;
    for (const QString& project : std::as_const(candidates)) {
        if (videosOf(project).contains(wanted)) {
            return project;
        }
    }
    return file.isDir() ? findProjectOf(video) : QString();
}

const QStringList& ProjectFinder::videosOf(const QString& project) {
    if (!m_videos.contains(project)) {
        QStringList& paths = m_videos[project];
        failureOf([&] {
            const Project opened(project, OpenMode::ReadOnly);
            for (const auto& [id, video] : opened.contents().videos) {
                if (const QFileInfo file(video.path); !video.removed) {
                    paths << (file.exists() ? file.canonicalFilePath() : video.path);
                }
            }
        });
    }
    return m_videos[project];
}

QString dataSetOf(const QString& labels) {
    const QFileInfo file(labels);
    if (const qsizetype inside = labels.lastIndexOf("/labeled-data/"); inside > 0) {
        return labels.left(inside);
    }
    return file.isFile() && QStringList{"yaml", "yml"}.contains(file.suffix().toLower()) ? file.path() : labels;
}

QString newProjectPath(const QString& dataSet) {
    const QFileInfo source(dataSet);
    QDir folder = source.dir();
    if (!QTemporaryFile(folder.filePath(".probe-XXXXXX")).open()) {
        folder.setPath(documentsFolder());
        folder.mkpath(".");
    }
    const QString stem = source.isDir() ? source.fileName() : source.completeBaseName();
    QString path = folder.filePath(stem + kProjectSuffix);
    for (int number = 2; QFileInfo::exists(path); ++number) {
        path = folder.filePath(stem + '_' + QString::number(number) + kProjectSuffix);
    }
    return path;
}

} // namespace pugmark
