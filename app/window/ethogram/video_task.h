#pragma once

#include "app/window/ethogram/score_book.h"
#include "app/window/session/tasks.h"

#include <QPointer>

namespace pugmark {

/// A listed video for a job, which reads only `source`.
struct TaskVideo {
    VideoPointer video;
    RecordingSource source;
};

/// A view's one job in the queue. Its result is dropped if the view or the project has gone meanwhile.
class VideoTask : public QObject {
    Q_OBJECT
public:
    explicit VideoTask(ScoreBook& book) : m_book(book) {
        connect(&book.session().document(), &ProjectDocument::replaced, this, [this] { ++m_project; });
        connect(&book.session().jobs(), &JobQueue::changed, this, [this] {
            if (m_running && m_job.expired()) {
                m_running = false;
                Q_EMIT runningChanged();
            }
        });
    }

    bool running() const { return m_running; }

    /// `work` takes the videos and a JobControl, and `done` its result.
    template <typename Work, typename Done>
    void start(const QString& title, const Session::Videos& videos, Work work, Done done) {
        std::vector<TaskVideo> sources;
        const QString problem = failureOf([&] {
            for (const VideoPointer& video : videos) {
                sources.push_back({video, m_book.sourceOf(video)});
            }
        });
        if (!problem.isEmpty()) {
            return m_book.session().report(Message::Kind::Error, problem);
        }
        const auto project = std::make_shared<int>(m_project);
        m_job = project;
        m_running = true;
        queueTask(
            m_book.session(), title,
            [sources, work = std::move(work)](const JobControl& control) { return work(sources, control); },
            [self = QPointer(this), project, done = std::move(done)](const auto& result) {
                if (self && *project == self->m_project) {
                    done(result);
                }
            });
        Q_EMIT runningChanged();
    }

Q_SIGNALS:
    void runningChanged();

private:
    ScoreBook& m_book;
    int m_project = 0;        ///< Counts them.
    std::weak_ptr<int> m_job; ///< The job holds it, however it ends.
    bool m_running = false;
};

} // namespace pugmark
