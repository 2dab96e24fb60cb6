#pragma once

#include "app/cluster/study_file.h"

#include <QMap>

#include <optional>

namespace pugmark {

/// One job array: some or all of a study's videos.
struct JobArray {
    ClusterStudy study;
    std::vector<std::size_t> chosen; ///< Indices into study.videos.

    /// Of N tasks, task T takes the chosen videos T, T + N, T + 2N and so on.
    int taskCount() const;
    /// Such as "--time=4:00:00". No file name is among them. Throws Error for bad resources.
    QStringList sbatchOptions() const;
    /// A Bash script with those options, which needs no other file. At least one video must be chosen. Throws Error.
    QString script() const;
};

/// `text` as one word of Bash, on one line, in which nothing is expanded.
QString bashWord(const QString& text);

/// What a task's log says of one video.
struct LoggedRun {
    bool started = false;
    std::optional<int> exitCode;
    QString message; ///< Pugmark's own error, or else the last line before a failure.
};

/// What the script, Pugmark and Slurm wrote while one task ran.
struct TaskLog {
    bool exists = false;
    QMap<int, LoggedRun> runs; ///< By ClusterVideo::position.
    QString ending; ///< If Slurm says that it ended the task: TIMEOUT, OUT_OF_MEMORY, CANCELLED and the like.
};

/// The option of sbatch that puts the logs at taskLogPath(). Throws Error for a folder that Slurm cannot name.
QString taskLogOption(const ClusterStudy& study);
QString taskLogPath(const ClusterStudy& study, const ClusterVideo& video);
/// Never throws: a log that cannot be read says nothing.
TaskLog readTaskLog(const QString& path);

} // namespace pugmark
