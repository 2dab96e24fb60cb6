#pragma once

#include <QObject>

#include <deque>
#include <functional>
#include <mutex>

namespace pugmark {

/// Hands calls from any thread to the thread that owns it, in their order. A queued connection would do the same, but
/// under a lock within Qt that the thread sanitizer cannot see, so that no race could be told from a false alarm.
class Mailbox : public QObject {
public:
    /// What the poster has done so far happens before `letter`, which is called and destroyed on the owner's thread.
    void post(std::function<void()> letter);
    /// Drops what has not been delivered. Call it once the posters have ended, before destroying what they used.
    void discard();

protected:
    void customEvent(QEvent* event) override;

private:
    std::mutex m_mutex;
    std::deque<std::function<void()>> m_letters;
};

} // namespace pugmark
