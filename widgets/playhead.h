#pragma once

#include <QElapsedTimer>
#include <QTimer>

#include <cstdint>
#include <optional>

namespace pugmark {

/// The frame that every view shows, and the clock that moves it. Playback keeps to real time by skipping frames.
class Playhead : public QObject {
    Q_OBJECT
public:
    explicit Playhead(QObject* parent = nullptr);

    /// Starts over, paused at frame 0. `fps` is 0 for a folder of images, which plays as a slide show.
    void reset(std::int64_t frames, double fps);
    std::int64_t frames() const { return m_frames; }
    double fps() const { return m_fps; }
    std::int64_t frame() const { return m_frame; }
    bool playing() const { return m_timer.isActive(); }

    /// Clipped to the video. Playback goes on from there.
    void seek(std::int64_t frame);
    /// Pauses, then seeks.
    void jump(std::int64_t frame);
    /// At the last frame, playing starts from the first.
    void setPlaying(bool playing);
    /// 1 is real time.
    void setSpeed(double speed);

    /// For a running analysis: playback that reaches `frame` waits there, and draws fewer pictures a second.
    void waitAt(std::int64_t frame);
    /// Ends that: playback that reaches `frame` pauses there, once.
    void pauseAt(std::int64_t frame);

    /// What the clock does while playing.
    void advance(double seconds);

Q_SIGNALS:
    void videoChanged();
    void frameChanged(qint64 frame);
    void playingChanged(bool playing);

private:
    double framesPerSecond() const;
    void moveTo(std::int64_t frame);
    void setTickRate();

    QTimer m_timer;
    QElapsedTimer m_clock;
    std::int64_t m_frames = 0;
    std::int64_t m_frame = 0;
    double m_fraction = 0; ///< Of a frame, carried from tick to tick.
    double m_fps = 0;
    double m_speed = 1;
    std::optional<std::int64_t> m_barrier;
    bool m_waits = false;
};

} // namespace pugmark
