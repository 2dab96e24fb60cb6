#include "core/project/relink.h"

#include "core/base/error.h"

#include <QDir>

namespace pugmark {
namespace {

bool isThere(const ProjectVideo& video, const QString& path) {
    return video.isImageFolder ? QFileInfo(path).isDir() : QFileInfo(path).isFile();
}

/// False if `path` belongs to another video.
bool claimPath(const ProjectContents& contents, ProjectChange& change, ProjectVideo video, const QString& path) {
    const VideoId holder = contents.findVideo(path);
    const bool taken = holder != 0 && holder != video.id;
    if ((taken && contents.hasWork(holder)) ||
        std::ranges::any_of(change.videos, [&](const auto& entry) { return entry.second.path == path; })) {
        return false;
    }
    if (taken) {
        (change.videos[holder] = contents.videos.at(holder)).removed = true;
    }
    video.path = path;
    change.videos[video.id] = video;
    return true;
}

} // namespace

std::vector<ProjectVideo> missingVideosOf(const ProjectContents& contents) {
    std::vector<ProjectVideo> missing;
    for (const auto& [id, video] : contents.videos) {
        if (!video.removed && !isThere(video, video.path)) {
            missing.push_back(video);
        }
    }
    return missing;
}

ProjectChange relinkChange(const ProjectContents& contents, VideoId video, const QString& newPath) {
    const ProjectVideo& moved = contents.videos.at(video);
    const QString path = absolutePathOf(newPath);
    if (!isThere(moved, path)) {
        throw Error(path, moved.isImageFolder ? Text::tr("this is not a folder. Choose the folder of images.")
                                              : Text::tr("this is not a file. Choose the video."));
    }
    ProjectChange change;
    if (!claimPath(contents, change, moved, path)) {
        throw Error(path,
                    Text::tr("the project has it already, with labels or behavior work of its own. Choose another."));
    }
    const QDir oldFolder = QFileInfo(moved.path).dir();
    const QDir newFolder = QFileInfo(path).dir();
    const std::vector<ProjectVideo> missing = missingVideosOf(contents);
    for (const ProjectVideo& other : missing) {
        const QString name = QFileInfo(other.path).fileName();
        QStringList candidates{QDir::cleanPath(newFolder.filePath(oldFolder.relativeFilePath(other.path)))};
        // A name such as video.mp4, which several folders had, does not say whose it is.
        if (std::ranges::count(missing, name, [](const auto& each) { return QFileInfo(each.path).fileName(); }) == 1) {
            candidates << newFolder.filePath(name);
        }
        for (const QString& candidate : candidates) {
            if (!change.videos.contains(other.id) && isThere(other, candidate)) {
                claimPath(contents, change, other, candidate);
            }
        }
    }
    return change;
}

} // namespace pugmark
