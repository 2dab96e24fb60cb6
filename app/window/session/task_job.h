#pragma once

#include "app/window/queue/job_queue.h"
#include "core/base/error.h"

#include <optional>

namespace pugmark {

/// A job that waits for no analysis. `done` gets the result of `work` on the queue's thread, unless it failed or was
/// stopped.
template <typename Work, typename Done>
Job taskJob(const QString& title, Work work, Done done) {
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
    return job;
}

} // namespace pugmark
