#include "app/window/behavior/latest_work.h"

#include <QPointer>

#include <utility>

namespace pugmark {

void LatestWork::cancel() {
    m_waiting = {};
    m_done = {};
    if (m_outdated) {
        *m_outdated = true;
    }
}

void LatestWork::request(std::function<void(const JobControl&)> work, std::function<void()> done) {
    cancel();
    m_waiting = std::move(work);
    m_done = std::move(done);
    if (!busy()) {
        startWaiting();
    }
}

void LatestWork::startWaiting() {
    m_outdated = std::make_shared<std::atomic<bool>>(false);
    m_background.run(
        [work = std::exchange(m_waiting, {}), outdated = m_outdated] {
            return failureOf([&] { work({.shouldStop = [&] { return outdated->load(); }}); });
        },
        [self = QPointer(this)](const QString& failure) {
            if (self.isNull()) {
                return;
            }
            const bool outdated = *std::exchange(self->m_outdated, nullptr);
            if (self->m_waiting) {
                self->startWaiting();
            } else if (const auto done = std::exchange(self->m_done, {}); !outdated && failure.isEmpty()) {
                done();
            } else if (!outdated) {
                Q_EMIT self->failed(failure);
            }
        });
}

} // namespace pugmark
