#include "core/live/recording_queue.h"

namespace pugmark {

RecordingQueue::RecordingQueue(Writer write, std::size_t capacity)
    : m_write(std::move(write)), m_capacity(capacity), m_thread([this](const std::stop_token& stop) { work(stop); }) {}

std::optional<std::int64_t> RecordingQueue::add(const LiveFrame& frame) {
    const std::scoped_lock lock(m_mutex);
    if (m_failure || m_frames.size() >= m_capacity) {
        return std::nullopt;
    }
    m_frames.push_back(frame);
    m_changed.notify_one();
    return m_added++;
}

void RecordingQueue::finish() {
    if (m_thread.joinable()) {
        m_thread.request_stop();
        m_thread.join();
    }
}

std::int64_t RecordingQueue::written() const {
    const std::scoped_lock lock(m_mutex);
    return m_written;
}

std::exception_ptr RecordingQueue::failure() const {
    const std::scoped_lock lock(m_mutex);
    return m_failure;
}

void RecordingQueue::work(const std::stop_token& stop) {
    std::unique_lock lock(m_mutex);
    // After a stop, the wait still succeeds while there are frames.
    while (m_changed.wait(lock, stop, [this] { return !m_frames.empty(); })) {
        const LiveFrame frame = m_frames.front();
        lock.unlock();
        try {
            m_write(frame);
        } catch (...) {
            lock.lock();
            m_failure = std::current_exception();
            m_frames.clear();
            return;
        }
        lock.lock();
        m_frames.pop_front();
        ++m_written;
    }
}

} // namespace pugmark
