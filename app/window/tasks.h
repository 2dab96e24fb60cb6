#pragma once

#include "app/window/session.h"

#include <mutex>

namespace pugmark {

/// Queues `work` as a job that waits for no analysis. `done` gets its result on the window's thread, unless it failed
/// or was stopped.
template <typename Work, typename Done>
void queueTask(Session& session, const QString& title, Work work, Done done) {
    const auto result = std::make_shared<std::optional<std::invoke_result_t<Work, const JobControl&>>>();
    Job job{.title = title, .lane = Job::Lane::Labels};
    job.work = [work = std::move(work), result](const JobControl& control) {
        try {
            result->emplace(work(control));
        } catch (const Error&) {
            if (!control.stopRequested()) {
                throw;
            }
        }
        if (control.stopRequested()) {
            result->reset();
        }
    };
    job.done = [done = std::move(done), result](bool /*failed*/) {
        if (*result) {
            done(**result);
        }
    };
    session.jobs().add(std::move(job));
}

/// Lends the tracks on show to a job without copying them. An identity swap changes them in place, so it recalls them.
class TrackLoan {
public:
    /// The video on show must be idle and have tracks.
    static std::shared_ptr<TrackLoan> of(Session& session);
    ~TrackLoan();

    /// On the job's thread. The reader's control also asks for a stop on a recall, and this then throws Error.
    void read(const JobControl& control, const std::function<void(const Tracks&, const JobControl&)>& reader);

private:
    std::shared_ptr<const Tracks> m_tracks;
    QMetaObject::Connection m_recall;
    std::atomic<bool> m_recalled = false;
    std::mutex m_reading;
};

} // namespace pugmark
