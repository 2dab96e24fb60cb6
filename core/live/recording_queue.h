#pragma once

#include "core/video/live_source.h"

#include <condition_variable>
#include <deque>
#include <functional>
#include <mutex>
#include <thread>

namespace pugmark {

/// Writes frames on a thread of its own, so that neither the encoder nor the disk holds up a pose.
class RecordingQueue {
public:
    using Writer = std::function<void(const LiveFrame&)>;

    /// At most `capacity` frames wait. The first exception from `write` ends the writing.
    RecordingQueue(Writer write, std::size_t capacity);
    ~RecordingQueue() { finish(); }

    /// The frame's number in the recording; none if the queue is full or has failed. Never waits for the writer.
    std::optional<std::int64_t> add(const LiveFrame& frame);
    /// Waits until all that was added is written.
    void finish();

    std::int64_t written() const;
    /// What the writer threw, if anything.
    std::exception_ptr failure() const;

private:
    void work(const std::stop_token& stop);

    Writer m_write;
    std::size_t m_capacity;
    mutable std::mutex m_mutex;
    std::condition_variable_any m_changed;
    std::deque<LiveFrame> m_frames;
    std::int64_t m_added = 0;
    std::int64_t m_written = 0;
    std::exception_ptr m_failure;
    std::jthread m_thread;
};

} // namespace pugmark
