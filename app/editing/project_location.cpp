#include "app/editing/project_location.h"

#include "core/project/project.h"

#include <QDir>
#include <QStandardPaths>

namespace pugmark {
namespace {

struct ProjectHome {
    QString stem;
    QStringList folders;
};

ProjectHome homeOf(const QString& video) {
    const QString documents = QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation);
    if (video.isEmpty()) {
        return {"Untitled", {documents}};
    }
    const QFileInfo file(absolutePathOf(video));
    QString stem = file.isDir() ? file.fileName() : file.completeBaseName();
    QString folder = file.absolutePath();
    if (QFileInfo(folder).fileName() == u"labeled-data") {
        folder = QFileInfo(folder).absolutePath();
        stem = QFileInfo(folder).fileName();
    }
    return {stem, QFileInfo::exists(folder) ? QStringList{folder, documents} : QStringList{documents}};
}

} // namespace

QStringList automaticProjectPaths(const QString& video) {
    const auto [stem, folders] = homeOf(video);
    QStringList paths;
    for (const QString& folder : folders) {
        QString path = QDir(folder).filePath(stem + kProjectSuffix);
        for (int number = 2; QFileInfo::exists(path); ++number) {
            path = QDir(folder).filePath(stem + u'-' + QString::number(number) + kProjectSuffix);
        }
        paths << path;
    }
    return paths;
}

QString findProjectOf(const QString& video) {
    const auto [stem, folders] = homeOf(video);
    QFileInfoList files;
    for (const QString& folder : folders) {
        files << QDir(folder).entryInfoList({QString(u'*') + kProjectSuffix}, QDir::Files);
    }
    std::ranges::sort(files, std::greater(), [](const QFileInfo& file) { return file.lastModified(); });
    for (const QFileInfo& file : std::as_const(files)) {
        try {
            if (file.fileName().startsWith(stem) &&
                Project(file.filePath(), OpenMode::ReadOnly).contents().findVideo(video) != 0) {
                return file.absoluteFilePath();
            }
        } catch (const Error&) {
            // One that cannot be read says nothing about this video.
        }
    }
    return {};
}

} // namespace pugmark
