#include "app/window/session/navigator.h"

namespace pugmark {

Navigator::Navigator(Session& session) : m_session(session) {
    connect(&session, &Session::changed, this, &Navigator::seekOnceOpen);
}

void Navigator::label(const VideoPointer& video, std::int64_t frame, const QRectF& region) {
    if (!video) {
        return;
    }
    m_session.select(video);
    show(Workspace::Label);
    m_wantedVideo = video;
    m_wantedFrame = frame;
    seekOnceOpen();
    if (!region.isNull()) {
        Q_EMIT closeUpRequested(frame, region);
    }
}

void Navigator::seekOnceOpen() {
    if (m_wantedVideo != m_session.current()) {
        m_wantedVideo.reset();
    } else if (m_wantedVideo && m_session.playhead().frames() > 0) {
        m_wantedVideo.reset();
        m_session.playhead().jump(m_wantedFrame);
    }
}

void Navigator::retrain(const QString& model) {
    show(Workspace::Train);
    Q_EMIT retrainRequested(model);
}

void Navigator::compare(const QString& before, const QString& after) {
    show(Workspace::Review);
    Q_EMIT comparisonRequested(before, after);
}

void Navigator::showEthogram() {
    show(Workspace::Behavior);
    Q_EMIT ethogramRequested();
}

void Navigator::openCameras(const QString& folder, const QString& calibration) {
    show(Workspace::Space);
    Q_EMIT camerasRequested(folder, calibration);
}

void Navigator::setSpaceEthograms(SpaceEthograms ethograms) {
    if (ethograms != m_spaceEthograms) {
        m_spaceEthograms = std::move(ethograms);
        Q_EMIT spaceEthogramsChanged();
    }
}

std::vector<Ethogram> Navigator::spaceEthograms(const VideoPointer& video) const {
    const auto found = video ? m_spaceEthograms.find(video->path) : m_spaceEthograms.end();
    return found == m_spaceEthograms.end() ? std::vector<Ethogram>() : found->second;
}

} // namespace pugmark
