#pragma once

#include "app/window/queue/background.h"
#include "core/base/job_control.h"

#include <atomic>
#include <memory>
#include <optional>

namespace pugmark {

/// Work off the window's thread of which only the newest request counts, as while a value is being turned: one runs
/// and at most one waits. Nothing is called once this object is gone.
class LatestWork : public QObject {
    Q_OBJECT
public:
    explicit LatestWork(Background& background) : m_background(background) {}
    ~LatestWork() override { cancel(); }

    /// `work` takes a JobControl, which asks for a stop once the work is outdated, and must own all that it reads.
    /// `done` gets its result, which it may move from, on the window's thread. If it throws, failed() is emitted.
    template <typename Work, typename Done>
    void run(Work work, Done done) {
        const auto result = std::make_shared<std::optional<std::invoke_result_t<Work, const JobControl&>>>();
        request([work = std::move(work), result](const JobControl& control) { result->emplace(work(control)); },
                [done = std::move(done), result] { done(**result); });
    }
    void cancel();
    bool busy() const { return m_outdated != nullptr; }

Q_SIGNALS:
    void failed(const QString& message);

private:
    void request(std::function<void(const JobControl&)> work, std::function<void()> done);
    void startWaiting();

    Background& m_background;
    std::shared_ptr<std::atomic<bool>> m_outdated; ///< Of the work that runs; null if none does.
    std::function<void(const JobControl&)> m_waiting;
    std::function<void()> m_done;
};

} // namespace pugmark
