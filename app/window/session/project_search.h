#pragma once

#include <QHash>
#include <QStringList>

// Where projects are put and how they are found again. All of it reads the disk, and is safe on any thread.
namespace pugmark {

/// The latest first. They need not exist.
QStringList recentProjects();
void rememberProject(const QString& path);

/// Finds the project that has a video: among the recent ones, then beside the video and in the user's documents.
class ProjectFinder {
public:
    /// Empty if there is none. It also looks in `folder`, if given. Projects that cannot be read are passed over.
    QString find(const QString& video, const QString& folder = {});

private:
    const QStringList& videosOf(const QString& project);

    QHash<QString, QStringList> m_videos;
};

/// The folder of the data set that a label file belongs to, or the file itself if it stands alone.
QString dataSetOf(const QString& labels);

/// An unused name for the project of a data set: beside it, never in it, or else in the user's documents.
QString newProjectPath(const QString& dataSet);

} // namespace pugmark
