#include "widgets/playhead.h"

#include <algorithm>

namespace pugmark {
namespace {

constexpr double kSlideShowFps = 3;
constexpr double kMostTicksPerSecond = 60;
constexpr double kTicksPerSecondInAnalysis = 12;

} // namespace

Playhead::Playhead(QObject* parent) : QObject(parent) {
    m_timer.setTimerType(Qt::PreciseTimer);
    connect(&m_timer, &QTimer::timeout, this, [this] { advance(static_cast<double>(m_clock.restart()) / 1000); });
}

void Playhead::reset(std::int64_t frames, double fps) {
    setPlaying(false);
    m_frames = frames;
    m_fps = fps;
    m_frame = 0;
    m_barrier.reset();
    m_waits = false;
    Q_EMIT videoChanged();
    Q_EMIT frameChanged(m_frame);
}

void Playhead::seek(std::int64_t frame) {
    m_fraction = 0;
    moveTo(frame);
}

void Playhead::jump(std::int64_t frame) {
    setPlaying(false);
    seek(frame);
}

void Playhead::setPlaying(bool playing) {
    if (playing == this->playing() || (playing && m_frames < 2)) {
        return;
    }
    if (playing) {
        seek(m_frame == m_frames - 1 ? 0 : m_frame);
        setTickRate();
        m_clock.start();
        m_timer.start();
    } else {
        m_timer.stop();
        if (!m_waits) {
            m_barrier.reset();
        }
    }
    Q_EMIT playingChanged(playing);
}

void Playhead::setSpeed(double speed) {
    m_speed = speed;
    setTickRate();
}

void Playhead::waitAt(std::int64_t frame) {
    m_barrier = frame;
    m_waits = true;
    setTickRate();
}

void Playhead::pauseAt(std::int64_t frame) {
    m_barrier = playing() ? std::optional(frame) : std::nullopt;
    m_waits = false;
    setTickRate();
}

void Playhead::advance(double seconds) {
    m_fraction += seconds * framesPerSecond();
    const auto steps = static_cast<std::int64_t>(m_fraction);
    m_fraction -= static_cast<double>(steps);
    const bool barred = m_barrier && m_frame <= *m_barrier && m_frame + steps >= *m_barrier;
    moveTo(barred ? *m_barrier : m_frame + steps);
    if ((barred && !m_waits) || m_frame == m_frames - 1) {
        setPlaying(false);
    }
}

double Playhead::framesPerSecond() const {
    return (m_fps > 0 ? m_fps : kSlideShowFps) * m_speed;
}

void Playhead::moveTo(std::int64_t frame) {
    frame = std::clamp<std::int64_t>(frame, 0, std::max<std::int64_t>(0, m_frames - 1));
    if (frame != m_frame) {
        m_frame = frame;
        Q_EMIT frameChanged(frame);
    }
}

void Playhead::setTickRate() {
    const double most = m_waits ? kTicksPerSecondInAnalysis : kMostTicksPerSecond;
    const auto interval = static_cast<int>(1000 / std::clamp(2 * framesPerSecond(), 1.0, most));
    if (interval != m_timer.interval()) { // Setting it restarts the timer.
        m_timer.setInterval(interval);
    }
}

} // namespace pugmark
