#pragma once

#include "app/window/session/session.h"
#include "core/live/live.h"

namespace pugmark {

/// A live session as a job of the window. It takes the lane of the analyses, which would otherwise make it late. Its
/// frames are handed on as fast as the window can take them, and the others are left out.
class LiveRun : public QObject {
    Q_OBJECT
public:
    explicit LiveRun(Session& session);

    /// Does nothing while one is active.
    void start(const LiveOptions& options);
    void stop();
    bool active() const { return m_shared != nullptr; }

Q_SIGNALS:
    /// A line for the user, while there is no picture yet.
    void preparing(const QString& step);
    void began(const pugmark::LiveStart& start);
    void found(const pugmark::LivePoses& poses);
    void counted(const pugmark::LiveCounts& counts);
    void ended();

private:
    struct Shared;

    void poll();
    void finish();

    Session& m_session;
    std::shared_ptr<Shared> m_shared; ///< With the job, which may outlive this.
    QTimer m_poll;
    int m_job = 0;
};

} // namespace pugmark
