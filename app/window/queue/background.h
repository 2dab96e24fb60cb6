#pragma once

#include "app/window/queue/mailbox.h"

#include <condition_variable>
#include <memory>
#include <optional>
#include <thread>
#include <vector>

namespace pugmark {

/// Runs `work`, and returns the user's message for whatever it throws; empty if it throws nothing.
QString failureOf(const std::function<void()>& work);

/// Short work, such as reading a file, that must not hold up the window but needs no place in the job panel.
class Background : public QObject {
    Q_OBJECT
public:
    Background();
    /// Waits for the work that has begun, and drops its results.
    ~Background() override;

    /// Calls `work` on another thread, then `done` with its result on this one; or emits failed(). What the two hold
    /// is let go on this thread.
    template <typename Work, typename Done>
    void run(Work work, Done done) {
        const auto result = std::make_shared<std::optional<std::invoke_result_t<Work>>>();
        start({[work = std::move(work), result] { result->emplace(work()); },
               [done = std::move(done), result] { done(std::as_const(**result)); }});
    }

Q_SIGNALS:
    void failed(const QString& message);

private:
    struct Errand {
        std::function<void()> work;
        std::function<void()> done;
    };

    void start(Errand errand);
    std::optional<Errand> awaitErrand();
    void serve();

    Mailbox m_mailbox;
    std::mutex m_mutex; ///< For the rest.
    std::condition_variable m_wake;
    std::deque<Errand> m_waiting;
    std::vector<std::thread> m_workers;
    bool m_ending = false;
};

} // namespace pugmark
