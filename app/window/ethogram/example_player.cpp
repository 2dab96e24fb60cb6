#include "app/window/ethogram/example_player.h"

namespace pugmark {

ExamplePlayer::ExamplePlayer(Session& session) : m_session(session) {
    const Playhead& playhead = session.playhead();
    connect(&playhead, &Playhead::frameChanged, this, &ExamplePlayer::onFrame);
    connect(&playhead, &Playhead::playingChanged, this, [this](bool playing) {
        if (!playing && m_playing >= 0) {
            stop();
        }
    });
    connect(&session, &Session::changed, this, [this, &playhead] {
        if (m_awaited && m_awaited != m_session.current()) {
            m_awaited.reset();
        } else if (m_awaited && m_awaited->tracks && playhead.frames() > 0) {
            m_awaited.reset();
            goTo(0);
        }
    });
}

void ExamplePlayer::play(const VideoPointer& video, std::vector<Bout> stretches) {
    stop();
    m_stretches = std::move(stretches);
    if (video == m_session.current()) {
        goTo(0);
    } else {
        m_session.select(video);
        m_awaited = video;
    }
}

void ExamplePlayer::stop() {
    m_awaited.reset();
    if (std::exchange(m_playing, -1) >= 0) {
        Q_EMIT playingChanged();
    }
}

void ExamplePlayer::goTo(int index) {
    Playhead& playhead = m_session.playhead();
    m_playing = -1; // While it seeks.
    if (index < std::ssize(m_stretches)) {
        playhead.seek(m_stretches[index].start);
        m_playing = index;
    }
    playhead.setPlaying(m_playing >= 0);
    Q_EMIT playingChanged();
}

void ExamplePlayer::onFrame(std::int64_t frame) {
    if (m_playing < 0) {
        return;
    }
    if (const Bout stretch = m_stretches[m_playing]; frame < stretch.start || !m_session.playhead().playing()) {
        stop();
    } else if (frame >= stretch.end) {
        // Later, because the playhead is in the middle of a step.
        QTimer::singleShot(0, this, [this, index = m_playing] {
            if (m_playing == index) {
                goTo(index + 1);
            }
        });
    }
}

} // namespace pugmark
