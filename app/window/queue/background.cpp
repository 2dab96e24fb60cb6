#include "app/window/queue/background.h"

#include "core/base/failure.h"

namespace pugmark {
namespace {

constexpr std::size_t kBackgroundWorkers = 2;

} // namespace

QString failureOf(const std::function<void()>& work) {
    try {
        work();
        return {};
    } catch (const std::exception& error) {
        return describeFailure(error);
    }
}

Background::Background() = default;

Background::~Background() {
    {
        const std::scoped_lock lock(m_mutex);
        m_ending = true;
    }
    m_wake.notify_all();
    for (std::thread& worker : m_workers) {
        worker.join();
    }
}

void Background::start(Errand errand) {
    const std::scoped_lock lock(m_mutex);
    m_waiting.push_back(std::move(errand));
    if (m_workers.size() < kBackgroundWorkers && !m_ending) {
        m_workers.emplace_back(&Background::serve, this);
    }
    m_wake.notify_one();
}

std::optional<Background::Errand> Background::awaitErrand() {
    std::unique_lock lock(m_mutex);
    m_wake.wait(lock, [this] { return m_ending || !m_waiting.empty(); });
    if (m_ending) {
        return std::nullopt;
    }
    Errand errand = std::move(m_waiting.front());
    m_waiting.pop_front();
    return errand;
}

void Background::serve() {
    while (std::optional<Errand> errand = awaitErrand()) {
        QString failure = failureOf(errand->work);
        m_mailbox.post([this, ended = std::move(*errand), failure = std::move(failure)] {
            if (failure.isEmpty()) {
                ended.done();
            } else {
                Q_EMIT failed(failure);
            }
        });
    }
}

} // namespace pugmark
