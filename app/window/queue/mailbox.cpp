#include "app/window/queue/mailbox.h"

#include <QCoreApplication>

namespace pugmark {

void Mailbox::post(std::function<void()> letter) {
    const std::scoped_lock lock(m_mutex);
    m_letters.push_back(std::move(letter));
    QCoreApplication::postEvent(this, new QEvent(QEvent::User));
}

void Mailbox::discard() {
    std::deque<std::function<void()>> dropped; // They are destroyed outside the lock.
    const std::scoped_lock lock(m_mutex);
    dropped.swap(m_letters);
}

void Mailbox::customEvent(QEvent* /*event*/) {
    std::unique_lock lock(m_mutex);
    if (m_letters.empty()) {
        return;
    }
    const std::function<void()> letter = std::move(m_letters.front());
    m_letters.pop_front();
    lock.unlock();
    letter();
}

} // namespace pugmark
