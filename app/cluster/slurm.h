#pragma once

// Slurm's own programs, found on PATH. None of this needs an accounting database. Every call blocks, and throws Error
// if the program is missing, fails or does not answer.

#include "core/base/job_control.h"

#include <QStringList>

#include <vector>

namespace pugmark {

struct QueuedTask {
    QString job;
    int task = -1;  ///< -1 if the job is no array.
    QString state;  ///< Slurm's word, such as RUNNING or TIMEOUT.
    QString reason; ///< Why it is pending.

    /// It will not run again. A state that we do not know counts as not ended, so that nothing runs twice.
    bool ended() const;
    bool pending() const;
};

bool hasSlurm();

/// Submits a script from its own folder, and returns the job's number.
QString sbatch(const QString& script, const QStringList& options);

/// The tasks of all jobs of this name. Slurm forgets them some minutes after they end.
std::vector<QueuedTask> squeue(const QString& jobName, const JobControl& control);

void scancel(const QStringList& jobs);

} // namespace pugmark
