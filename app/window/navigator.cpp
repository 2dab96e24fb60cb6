#include "app/window/navigator.h"

namespace pugmark {

Navigator::Navigator(Session& session) : m_session(session) {
    connect(&session, &Session::changed, this, &Navigator::seekOnceOpen);
}

void Navigator::label(const VideoPointer& video, std::int64_t frame) {
    if (!video) {
        return;
    }
    m_session.select(video);
    show(Workspace::Label);
    m_wantedVideo = video;
    m_wantedFrame = frame;
    seekOnceOpen();
}

void Navigator::seekOnceOpen() {
    if (m_wantedVideo != m_session.current()) {
        m_wantedVideo.reset();
    } else if (m_wantedVideo && m_session.playhead().frames() > 0) {
        m_wantedVideo.reset();
        m_session.playhead().jump(m_wantedFrame);
    }
}

void Navigator::retrain() {
    show(Workspace::Train);
    Q_EMIT retrainRequested();
}

void Navigator::compare(const QString& before, const QString& after) {
    show(Workspace::Review);
    Q_EMIT comparisonRequested(before, after);
}

void Navigator::showEthogram() {
    show(Workspace::Behavior);
    Q_EMIT ethogramRequested();
}

} // namespace pugmark
