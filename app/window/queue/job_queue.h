#pragma once

#include "app/window/queue/mailbox.h"
#include "widgets/job_status.h"

#include <QTimer>

#include <memory>
#include <vector>

namespace pugmark {

struct Job {
    /// Jobs of one lane run in turn, so a download need not wait for an analysis.
    enum class Lane { Compute, Files, Labels };

    QString title;
    Lane lane = Lane::Compute;
    JobStatus::Unit unit = JobStatus::Unit::Steps;
    /// Blocking; runs on a thread of its own, and may throw.
    std::function<void(const JobControl&)> work;
    /// Runs once on the queue's thread, however the job ended, even if it never began. May be empty.
    std::function<void(bool failed)> done;
};

/// Runs jobs off the window's thread, and keeps their status for the job panel.
class JobQueue : public QObject {
    Q_OBJECT
public:
    enum class Outcome { Finished, Stopped, Failed };

    JobQueue();
    /// Stops the running jobs and waits for them, without calling their `done`.
    ~JobQueue() override;

    /// Returns the job's id, which is above 0.
    int add(Job job);
    /// For what a job learns only as it runs.
    void describe(int id, JobStatus::Unit unit, const QString& detail);
    /// A waiting job is dropped at once; a running one is asked to stop. An unknown id is ignored.
    void stop(int id);
    void stopAll();

    bool busy() const { return !m_entries.empty(); }
    std::vector<JobStatus> statuses() const;

Q_SIGNALS:
    /// Also a few times a second while a job runs.
    void changed();
    void began(int id, const QString& title);
    /// Before its `done`. Also for a job that never began.
    void ended(int id, const QString& title, pugmark::JobQueue::Outcome outcome);
    void warned(const QString& message);
    void failed(const QString& message);

private:
    struct Entry;

    Entry* find(int id) const;
    void startWaiting();
    void start(Entry& entry);
    void finish(int id, const QString& failure);

    std::vector<std::unique_ptr<Entry>> m_entries;
    Mailbox m_mailbox;
    QTimer m_poll;
    int m_lastId = 0;
};

} // namespace pugmark
