#include "app/window/live/live_run.h"

#include "core/live/latest.h"

#include <QDir>
#include <QPointer>

namespace pugmark {

struct LiveRun::Shared {
    Latest<QString> step;
    Latest<LiveStart> start;
    Latest<std::pair<LivePoses, LiveCounts>> frame;
    std::optional<LiveSummary> summary; ///< The job's until it is done.
};

LiveRun::LiveRun(Session& session) : m_session(session) {
    m_poll.setInterval(15);
    connect(&m_poll, &QTimer::timeout, this, &LiveRun::poll);
}

void LiveRun::start(const LiveOptions& options) {
    if (active()) {
        return;
    }
    m_shared = std::make_shared<Shared>();
    Job job{.title = tr("Live"), .unit = JobStatus::Unit::Frames};
    job.work = [options, shared = m_shared](const JobControl& control) {
        bool begun = false;
        const LiveObserver observer{.onStart =
                                        [&](const LiveStart& start) {
                                            begun = true;
                                            shared->start.put(start);
                                        },
                                    .onFrame =
                                        [&](const LivePoses& poses, const LiveCounts& counts) {
                                            shared->frame.put({poses, counts});
                                        }};
        JobControl watched = control;
        watched.onProgress = [&](const Progress& progress) {
            control.onProgress(progress);
            if (!begun) {
                shared->step.put(progress.stage);
            }
        };
        try {
            shared->summary = runLive(options, observer, watched);
        } catch (const Error&) {
            if (!control.stopRequested()) {
                throw;
            }
        }
    };
    job.done = [self = QPointer(this)](bool /*failed*/) {
        if (self) {
            self->finish();
        }
    };
    Q_EMIT preparing(m_session.jobs().busy() ? tr("Waiting for other jobs to finish") : tr("Starting"));
    m_poll.start();
    m_job = m_session.jobs().add(std::move(job));
}

void LiveRun::stop() {
    m_session.jobs().stop(m_job);
}

void LiveRun::poll() {
    // In the reverse order of their making, so that no frame is handed on ahead of its start, nor a step after it.
    const auto frame = m_shared->frame.take();
    const auto start = m_shared->start.take();
    if (const auto step = m_shared->step.take()) {
        Q_EMIT preparing(*step);
    }
    if (start) {
        m_session.jobs().describe(m_job, JobStatus::Unit::Frames, start->model + '\n' + start->runtime);
        Q_EMIT began(*start);
    }
    if (frame) {
        Q_EMIT found(frame->first);
        Q_EMIT counted(frame->second);
    }
}

void LiveRun::finish() {
    poll();
    m_poll.stop();
    const std::optional<LiveSummary> summary = std::exchange(m_shared, nullptr)->summary;
    if (summary) {
        Q_EMIT counted(summary->counts);
    }
    Q_EMIT ended();
    if (summary && !summary->failure.isEmpty()) {
        m_session.report(Message::Kind::Error, summary->failure);
    }
    if (summary && summary->counts.recorded > 0) {
        const QString path = summary->start.recording;
        Q_EMIT m_session.messagePosted(
            {Message::Kind::Note, tr("The recording is saved as %1").arg(QDir::toNativeSeparators(path)),
             tr("Add it to the videos"), [&session = m_session, path] { session.open({path}); }});
    }
}

} // namespace pugmark
