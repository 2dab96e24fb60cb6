#include "app/window/queue/job_queue.h"

#include "app/window/queue/background.h"

#include <QThread>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <deque>
#include <mutex>

namespace pugmark {

/// A job's latest progress and its speed over the last seconds. Safe on any thread.
class ProgressMeter {
public:
    void report(const Progress& progress) {
        const Clock::time_point now = Clock::now();
        const std::scoped_lock lock(m_mutex);
        if (progress.stage != m_progress.stage || progress.done < m_progress.done) {
            m_samples.clear();
        }
        m_progress = progress;
        if (m_samples.empty() || now - m_samples.back().time >= kSampleEvery) {
            m_samples.push_back({now, progress.done});
        }
        while (m_samples.size() > 2 && now - m_samples[1].time > kRemembered) {
            m_samples.pop_front();
        }
    }

    void fill(JobStatus& status) const {
        const std::scoped_lock lock(m_mutex);
        status.progress = m_progress;
        if (m_samples.size() > 1) {
            const std::chrono::duration<double> seconds = m_samples.back().time - m_samples.front().time;
            status.rate = static_cast<double>(m_samples.back().done - m_samples.front().done) / seconds.count();
        }
    }

private:
    using Clock = std::chrono::steady_clock;
    struct Sample {
        Clock::time_point time;
        std::int64_t done;
    };
    static constexpr std::chrono::milliseconds kSampleEvery{500};
    static constexpr std::chrono::seconds kRemembered{15};

    mutable std::mutex m_mutex;
    Progress m_progress;
    std::deque<Sample> m_samples;
};

struct JobQueue::Entry {
    Job job;
    int id = 0;
    QString detail;
    std::unique_ptr<QThread> thread; ///< Null while it waits.
    std::atomic<bool> stopping = false;
    ProgressMeter meter;
};

JobQueue::JobQueue() {
    m_poll.setInterval(300);
    connect(&m_poll, &QTimer::timeout, this, &JobQueue::changed);
}

JobQueue::~JobQueue() {
    for (const auto& entry : m_entries) {
        entry->stopping = true;
    }
    for (const auto& entry : m_entries) {
        if (entry->thread) {
            entry->thread->wait();
        }
    }
    m_mailbox.discard();
}

int JobQueue::add(Job job) {
    Entry& entry = *m_entries.emplace_back(std::make_unique<Entry>());
    entry.job = std::move(job);
    const int id = entry.id = ++m_lastId;
    startWaiting();
    return id;
}

JobQueue::Entry* JobQueue::find(int id) const {
    const auto found = std::ranges::find(m_entries, id, &Entry::id);
    return found == m_entries.end() ? nullptr : found->get();
}

void JobQueue::describe(int id, JobStatus::Unit unit, const QString& detail) {
    if (Entry* entry = find(id)) {
        entry->job.unit = unit;
        entry->detail = detail;
        Q_EMIT changed();
    }
}

void JobQueue::stop(int id) {
    Entry* entry = find(id);
    if (entry == nullptr) {
        return;
    }
    const bool news = !entry->stopping.exchange(true);
    if (!entry->thread) {
        finish(id, {});
    } else if (news) {
        Q_EMIT changed();
    }
}

void JobQueue::stopAll() {
    const std::vector<JobStatus> all = statuses();
    for (const auto& entry : m_entries) {
        if (!entry->thread) {
            entry->stopping = true; // So that dropping one waiting job cannot start the next.
        }
    }
    for (const JobStatus& status : all) {
        stop(status.id);
    }
}

std::vector<JobStatus> JobQueue::statuses() const {
    std::vector<JobStatus> statuses;
    for (const auto& entry : m_entries) {
        JobStatus status{.id = entry->id, .title = entry->job.title, .detail = entry->detail, .unit = entry->job.unit};
        if (entry->thread) {
            status.state = entry->stopping ? JobStatus::State::Stopping : JobStatus::State::Running;
            entry->meter.fill(status);
        }
        statuses.push_back(status);
    }
    return statuses;
}

void JobQueue::startWaiting() {
    for (const Job::Lane lane : {Job::Lane::Compute, Job::Lane::Files, Job::Lane::Labels}) {
        const auto first = std::ranges::find(m_entries, lane, [](const auto& entry) { return entry->job.lane; });
        if (first != m_entries.end() && !(*first)->thread && !(*first)->stopping) {
            start(**first);
        }
    }
    if (busy()) {
        m_poll.start();
    } else {
        m_poll.stop();
    }
    Q_EMIT changed();
}

void JobQueue::start(Entry& entry) {
    const JobControl control{
        .onProgress = [&entry](const Progress& progress) { entry.meter.report(progress); },
        .onWarning = [this](const QString& message) { m_mailbox.post([this, message] { Q_EMIT warned(message); }); },
        .shouldStop = [&entry] { return entry.stopping.load(); }};
    entry.thread.reset(QThread::create([this, &entry, control] {
        m_mailbox.post(
            [this, id = entry.id, failure = failureOf([&] { entry.job.work(control); })] { finish(id, failure); });
    }));
    entry.thread->start();
    Q_EMIT began(entry.id, entry.job.title);
}

void JobQueue::finish(int id, const QString& failure) {
    const auto found = std::ranges::find(m_entries, id, &Entry::id);
    const std::unique_ptr<Entry> entry = std::move(*found);
    m_entries.erase(found);
    if (entry->thread) {
        entry->thread->wait();
    }
    if (!failure.isEmpty()) {
        Q_EMIT failed(failure);
    }
    const Outcome unfailed = entry->stopping ? Outcome::Stopped : Outcome::Finished;
    Q_EMIT ended(id, entry->job.title, failure.isEmpty() ? unfailed : Outcome::Failed);
    if (entry->job.done) {
        entry->job.done(!failure.isEmpty());
    }
    entry->job = {}; // What the job held is let go before anyone hears of its end.
    startWaiting();
}

} // namespace pugmark
