#pragma once

#include "core/live/latest.h"
#include "core/live/live.h"
#include "core/live/recording_queue.h"

#include <atomic>

namespace pugmark {

/// Takes every frame from a source on a thread of its own, gives it to the recording, and keeps the newest. The first
/// frame that arrives after its making is frame 0, at 0 seconds.
class Intake {
public:
    /// `recording` may be null. With a `duration` above 0, it ends after so many of the source's seconds.
    Intake(LiveSource& source, RecordingQueue* recording, double duration);

    /// The newest intact frame, without poses; none if nothing new comes within `patience`.
    std::optional<LivePoses> take(std::chrono::microseconds patience) { return m_newest.take(patience); }
    /// The source has ended or failed, and its last frame is taken.
    bool finished() const { return m_newest.finished(); }
    /// Takes no more frames. Returns what the source threw, if anything.
    std::exception_ptr stop();

    std::int64_t frames() const { return m_frames; }
    std::int64_t damaged() const { return m_damaged; }

private:
    void takeAll(const std::stop_token& stop);

    LiveSource& m_source;
    RecordingQueue* m_recording;
    double m_duration;
    LiveClock::time_point m_start = LiveClock::now();
    Latest<LivePoses> m_newest;
    std::atomic<std::int64_t> m_frames = 0;
    std::atomic<std::int64_t> m_damaged = 0;
    std::exception_ptr m_failure;
    std::jthread m_thread;
};

} // namespace pugmark
