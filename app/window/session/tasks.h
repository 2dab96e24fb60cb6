#pragma once

#include "app/window/queue/track_loan.h"
#include "app/window/session/session.h"
#include "app/window/session/task_job.h"

namespace pugmark {

/// Queues a taskJob().
template <typename Work, typename Done>
void queueTask(Session& session, const QString& title, Work work, Done done) {
    session.jobs().add(taskJob(title, std::move(work), std::move(done)));
}

} // namespace pugmark
