#include "app/cluster/study_state.h"

#include "app/cluster/script.h"
#include "app/jobs/result_state.h"
#include "core/base/error.h"

#include <QCryptographicHash>
#include <QJsonDocument>

#include <map>

namespace pugmark {
namespace {

using Kind = VideoState::Kind;

/// Why Slurm ended a task; empty if the task ended by itself.
QString describeEnding(const QString& state) {
    if (state == "TIMEOUT") {
        return Text::tr("The time limit was reached. Resubmit it, perhaps with more time.");
    }
    if (state == "OUT_OF_MEMORY") {
        return Text::tr("The memory ran out. Resubmit it with more memory.");
    }
    if (state == "CANCELLED") {
        return Text::tr("It was cancelled.");
    }
    return state.isEmpty() || state == "FAILED" || state == "COMPLETED" ? QString()
                                                                        : Text::tr("Slurm ended it (%1).").arg(state);
}

QString describeTaskFailure(const TaskLog& log, const LoggedRun& run, bool isLastRun, const QueuedTask* task) {
    if (run.exitCode == 0) {
        return Text::tr("Its result has been changed or removed since.");
    }
    // Of videos that share a task, one that failed by itself keeps its own reason.
    if (isLastRun || !run.exitCode) {
        for (const QString& state : {log.ending, task != nullptr ? task->state : QString()}) {
            if (QString ending = describeEnding(state); !ending.isEmpty()) {
                return ending;
            }
        }
    }
    constexpr int kSignalBase = 128;
    if (run.exitCode > kSignalBase) {
        return Text::tr("It was ended by signal %1. If that is 9, the memory may have run out.")
            .arg(*run.exitCode - kSignalBase);
    }
    if (run.exitCode) {
        return run.message.isEmpty() ? Text::tr("It ended with code %1.").arg(*run.exitCode) : run.message;
    }
    return log.exists ? Text::tr("Its task ended early, without a reason in its log.")
                      : Text::tr("Its task left no log: it was cancelled before it began, or the node cannot write "
                                 "to the folder of results.");
}

/// Judges videos, reading each log once.
class VideoJudge {
public:
    explicit VideoJudge(const ClusterStudy& study) : m_study(study) {}

    VideoState onDisk(const ClusterVideo& video) {
        const TaskLog& log = logOf(video);
        VideoState state{.log = log.exists ? taskLogPath(m_study, video) : QString()};
        const QJsonObject record = completeRecord(m_study.folder, video.stem, video.input);
        // A result from before counts once the task has found that it fits this study's options.
        if (!record.isEmpty() &&
            (resultStamp(record) != video.earlierResult || log.runs.value(video.position).exitCode == 0)) {
            state.kind = Kind::Finished;
            state.record = record;
        }
        return state;
    }

    /// `task` is null if Slurm has forgotten it.
    VideoState withQueue(const ClusterVideo& video, const QueuedTask* task) {
        VideoState state = onDisk(video);
        if (state.kind == Kind::Finished) {
            return state;
        }
        const TaskLog& log = logOf(video);
        const LoggedRun run = log.runs.value(video.position);
        if (task != nullptr && task->pending()) {
            state.kind = Kind::Waiting;
            state.detail = task->reason == "None" ? QString() : Text::tr("Slurm's reason: %1").arg(task->reason);
        } else if (task != nullptr && !task->ended() && run.exitCode.value_or(0) == 0) {
            // A shared file system may show a log or a result late.
            state.kind = run.started || video.position == video.task ? Kind::Running : Kind::Waiting;
        } else {
            state.kind = Kind::Failed;
            state.detail = describeTaskFailure(log, run, run.started && log.runs.lastKey() == video.position, task);
        }
        return state;
    }

private:
    const TaskLog& logOf(const ClusterVideo& video) {
        const QString path = taskLogPath(m_study, video);
        const auto found = m_logs.find(path);
        return found != m_logs.end() ? found->second : m_logs[path] = readTaskLog(path);
    }

    const ClusterStudy& m_study;
    std::map<QString, TaskLog> m_logs;
};

} // namespace

QString VideoState::key(Kind kind) {
    return QStringList{"finished", "running", "waiting", "failed", "unknown"}.at(static_cast<int>(kind));
}

QString VideoState::title(Kind kind) {
    return QStringList{Text::tr("finished"), Text::tr("running"), Text::tr("waiting"), Text::tr("failed"),
                       Text::tr("unknown")}
        .at(static_cast<int>(kind));
}

int StudyState::count(VideoState::Kind kind) const {
    return static_cast<int>(std::ranges::count(videos, kind, &VideoState::kind));
}

QString StudyState::headline() const {
    QStringList parts{Text::tr("%1 of %2 finished").arg(count(Kind::Finished)).arg(videos.size())};
    for (const Kind kind : {Kind::Running, Kind::Waiting, Kind::Failed, Kind::Unknown}) {
        if (count(kind) > 0) {
            parts.append(Text::tr("%1 %2").arg(count(kind)).arg(VideoState::title(kind)));
        }
    }
    return parts.join(", ");
}

QString resultStamp(const QJsonObject& record) {
    if (record.isEmpty()) {
        return {};
    }
    return QString::fromLatin1(
        QCryptographicHash::hash(QJsonDocument(record).toJson(QJsonDocument::Compact), QCryptographicHash::Sha1)
            .toHex());
}

QStringList activeJobsIn(const std::vector<QueuedTask>& queue) {
    QStringList jobs;
    for (const QueuedTask& task : queue) {
        if (!task.ended() && !jobs.contains(task.job)) {
            jobs.append(task.job);
        }
    }
    return jobs;
}

StudyState stateOnDisk(const ClusterStudy& study) {
    StudyState state{.study = study};
    VideoJudge judge(study);
    for (const ClusterVideo& video : study.videos) {
        state.videos.push_back(judge.onDisk(video));
    }
    return state;
}

StudyState studyState(const ClusterStudy& study, const JobControl& control) {
    // The queue first: a task that ends in between then looks finished, and not lost.
    std::vector<QueuedTask> queue;
    try {
        queue = squeue(study.jobName, control);
    } catch (const Error& error) {
        StudyState state = stateOnDisk(study);
        state.queueProblem = error.message();
        return state;
    }
    std::map<std::pair<QString, int>, const QueuedTask*> tasks;
    for (const QueuedTask& task : queue) {
        tasks[{task.job, task.task}] = &task;
    }
    StudyState state{.study = study, .activeJobs = activeJobsIn(queue)};
    VideoJudge judge(study);
    for (const ClusterVideo& video : study.videos) {
        state.videos.push_back(judge.withQueue(video, tasks[{video.job, video.task}]));
    }
    return state;
}

} // namespace pugmark
