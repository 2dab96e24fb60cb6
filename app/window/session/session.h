#pragma once

#include "app/editing/project_document.h"
#include "app/window/queue/background.h"
#include "app/window/queue/job_queue.h"
#include "app/window/session/frame_source.h"
#include "app/window/session/opening.h"
#include "app/window/session/video_document.h"
#include "widgets/message_bar.h"
#include "widgets/playhead.h"
#include "widgets/track_view.h"

namespace pugmark {

/// What all workspaces share: the videos, the one on show with its playhead and tracks, the project and the jobs.
/// It has no widgets.
class Session : public QObject {
    Q_OBJECT
public:
    using Videos = std::vector<VideoPointer>;

    Session();
    ~Session() override;

    Playhead& playhead() { return m_playhead; }
    TrackView& view() { return m_view; }
    FrameSource& frames() { return m_frames; }
    JobQueue& jobs() { return m_jobs; }
    Background& background() { return m_background; }
    ProjectDocument& document() { return m_document; }

    const Videos& videos() const { return m_videos; }
    /// Null if there are no videos.
    const VideoPointer& current() const { return m_current; }

    /// Opens files and folders of any kind in the background, and shows the first. Then `then` gets the videos.
    void open(const QStringList& paths, const std::function<void(const Videos&)>& then = {});
    /// The video at `path`, listed if it was not. The caller notes the change.
    VideoPointer add(const QString& path);
    /// The listed video with this id in the project; null if there is none.
    VideoPointer find(VideoId id) const;
    void select(const VideoPointer& video);
    /// Opens the video on show again, as after its path has changed.
    void reopen();
    /// Takes a video off the list, and stops its analysis. No file is touched.
    void close(const VideoPointer& video);

    /// Call after changing a video's members; but for frames added to its tracks, noteFrames().
    void noteChange(const VideoPointer& video);
    void noteFrames(const VideoPointer& video);

    /// Whether an analysis of the video on show takes over the playhead.
    bool followsAnalysis() const { return m_followsAnalysis; }
    void setFollowsAnalysis(bool follows) { m_followsAnalysis = follows; }

    void report(Message::Kind kind, const QString& text) { Q_EMIT messagePosted({kind, text}); }

Q_SIGNALS:
    /// The list, or anything about a video in it.
    void changed();
    /// Another video, or none, is on show. It is not open yet.
    void currentChanged();
    /// The user opened something that is now on show.
    void videoRequested();
    /// Before the plan's videos are listed, so that their project can be opened first.
    void opening(const pugmark::OpenPlan& plan);
    /// The user opened this video, which `project` has if it is not empty.
    void listed(const pugmark::VideoPointer& video, const QString& project);
    /// A video's tracks are complete, and are those of its result file.
    void posesArrived(const pugmark::VideoPointer& video);
    void closed(const pugmark::VideoPointer& video);
    void modelsDropped(const QStringList& paths);
    void messagePosted(const pugmark::Message& message);

private:
    void connectDocument();
    bool predatesRuns(const VideoDocument& video, const ResultInfo& result) const;
    void onOpenFailed(const QString& message);
    Videos carryOut(const OpenPlan& plan);
    VideoPointer attach(const OpenPlan::PoseFile& poses, const VideoPointer& fallback);
    void onOpened(const VideoInfo& info);
    void loadTracks(const VideoPointer& video);
    void warnOfMisfit();

    Videos m_videos;
    VideoPointer m_current;
    int m_lastLoad = 0;
    RunId m_loadingRun = 0;
    bool m_followsAnalysis = true;
    ProjectDocument m_document;
    Playhead m_playhead;
    TrackView m_view;
    FrameSource m_frames;
    Background m_background;
    JobQueue m_jobs;
};

} // namespace pugmark
