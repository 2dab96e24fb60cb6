#pragma once

#include "app/window/session.h"
#include "app/window/task_job.h"
#include "app/window/track_loan.h"

namespace pugmark {

/// Queues a taskJob().
template <typename Work, typename Done>
void queueTask(Session& session, const QString& title, Work work, Done done) {
    session.jobs().add(taskJob(title, std::move(work), std::move(done)));
}

} // namespace pugmark
