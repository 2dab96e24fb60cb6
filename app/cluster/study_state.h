#pragma once

#include "app/cluster/slurm.h"
#include "app/cluster/study_file.h"

namespace pugmark {

struct VideoState {
    /// Unknown: unfinished, and Slurm could not be asked.
    enum class Kind { Finished, Running, Waiting, Failed, Unknown };

    Kind kind = Kind::Unknown;
    QString detail{};     ///< For the user: why it failed or waits.
    QString log{};        ///< Its task's; empty until there is one.
    QJsonObject record{}; ///< Of its result, if it is finished.

    /// For scripts: "finished", "running", "waiting", "failed" or "unknown".
    static QString key(Kind kind);
    static QString title(Kind kind);
};

struct StudyState {
    ClusterStudy study;
    std::vector<VideoState> videos; ///< One for each of the study's.
    QStringList activeJobs;         ///< Those for this folder that have not ended, whoever submitted them.
    QString queueProblem;           ///< Why Slurm could not be asked.

    int count(VideoState::Kind kind) const;
    /// Such as "3 of 5 finished, 1 running, 1 failed".
    QString headline() const;
};

/// Tells one result's record from another's; empty for no record.
QString resultStamp(const QJsonObject& record);

/// From the results and logs alone, so a video is Finished, or else Unknown.
StudyState stateOnDisk(const ClusterStudy& study);

/// The same with what Slurm knows.
StudyState studyState(const ClusterStudy& study, const JobControl& control);

/// Of those that have not ended, each once.
QStringList activeJobsIn(const std::vector<QueuedTask>& queue);

} // namespace pugmark
