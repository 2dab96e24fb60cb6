#pragma once

#include "app/window/session/session.h"

#include <set>

namespace pugmark {

/// Keeps the session's videos and its project in step. Until the project has a file, a video joins it only when it is
/// edited; from then on, videos join as they are opened, and their poses become its runs.
class ProjectLink : public QObject {
    Q_OBJECT
public:
    explicit ProjectLink(Session& session);

    /// Lists its videos and shows one. A project that is open elsewhere opens read-only. These report their failures.
    bool open(const QString& path, OpenMode mode = OpenMode::Edit);
    /// Its videos leave the list.
    void close();
    bool saveAs(const QString& path);
    void saveCopy(const QString& path);
    void relink(const VideoPointer& video, const QString& path);

    /// Marks the videos that are not where they were, and offers to find them.
    void reportMissing();

    /// Adds the video to the project if need be, with the poses that it has. Call before an edit. 0 on failure.
    VideoId join(const VideoPointer& video);
    /// Whether the project has a file that can be written.
    bool writable() const;
    /// The file's name; empty while there is none.
    QString name() const;

Q_SIGNALS:
    /// The user opened a project itself, not one of its videos.
    void projectRequested();
    void relinkRequested(const pugmark::VideoPointer& video);

private:
    void onOpening(const OpenPlan& plan);
    void onListed(const VideoPointer& video, const QString& project);
    void onReplaced();
    void onPathChanged();
    void onRunsChanged(VideoId id);
    void listVideos();
    void takeOn(const ProjectVideo& stored);
    void countLabels(const VideoPointer& video);
    void keepPoses(const VideoPointer& video);
    bool attempt(const std::function<void()>& work);
    void offer(Message::Kind kind, const QString& text, const QString& button, const std::function<void()>& action);

    Session& m_session;
    ProjectDocument& m_document;
    std::set<VideoId> m_seen; ///< Listed once, so that a video that the user closed stays closed.
    bool m_savingAs = false;
};

} // namespace pugmark
