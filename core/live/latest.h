#pragma once

#include <chrono>
#include <condition_variable>
#include <mutex>
#include <optional>
#include <utility>

namespace pugmark {

/// Hands values from one thread to another, and keeps only the newest: whoever takes them can never fall behind.
template <typename Value>
class Latest {
public:
    /// True if this took the place of a value that nobody had taken.
    bool put(Value value) {
        std::unique_lock lock(m_mutex);
        const std::optional<Value> replaced = std::exchange(m_value, std::move(value));
        lock.unlock();
        m_changed.notify_one();
        return replaced.has_value();
    }

    /// Says that no more will come. A value that is waiting can still be taken.
    void close() {
        const std::scoped_lock lock(m_mutex);
        m_closed = true;
        m_changed.notify_one();
    }

    /// None if nothing comes within `patience`.
    std::optional<Value> take(std::chrono::microseconds patience = {}) {
        std::unique_lock lock(m_mutex);
        m_changed.wait_for(lock, patience, [this] { return m_value || m_closed; });
        return std::exchange(m_value, std::nullopt);
    }

    /// Closed, and empty.
    bool finished() const {
        const std::scoped_lock lock(m_mutex);
        return m_closed && !m_value;
    }

private:
    mutable std::mutex m_mutex;
    std::condition_variable m_changed;
    std::optional<Value> m_value;
    bool m_closed = false;
};

} // namespace pugmark
