#pragma once

#include "app/window/session/session.h"
#include "core/ethogram/ethogram.h"

namespace pugmark {

/// Plays stretches of one video one after another, and pauses after the last. It gives way as soon as the user pauses,
/// seeks elsewhere or shows another video.
class ExamplePlayer : public QObject {
    Q_OBJECT
public:
    explicit ExamplePlayer(Session& session);

    /// Shows `video` first, if it is not on show.
    void play(const VideoPointer& video, std::vector<Bout> stretches);
    void stop();
    /// The index of the stretch that is playing; -1 if none is.
    int playing() const { return m_playing; }

Q_SIGNALS:
    void playingChanged();

private:
    void goTo(int index);
    void onFrame(std::int64_t frame);

    Session& m_session;
    VideoPointer m_awaited; ///< Until it is open.
    std::vector<Bout> m_stretches;
    int m_playing = -1;
};

} // namespace pugmark
