#pragma once

#include "app/cluster/resources.h"

#include <QStringList>

#include <vector>

namespace pugmark {

struct ClusterVideo {
    QString input; ///< Absolute.
    QString stem;  ///< Of its result files.
    /// resultStamp() of the result that it had before this study, which may have been made with other options.
    QString earlierResult{};
    QString job{};    ///< The job array that last took it; empty until it is submitted.
    int task = 0;     ///< In that array.
    int position = 0; ///< In that array's script.

    /// As squeue shows it.
    QString taskName() const { return job + '_' + QString::number(task); }
};

/// The videos that are analysed on a cluster into one folder of results, and how.
struct ClusterStudy {
    QString folder;      ///< Of the results; absolute. It is not stored, as the study's file lies in it.
    QString jobName;     ///< Of all its jobs, and of no other folder's.
    QString program;     ///< Pugmark as the nodes start it.
    QStringList options; ///< For `pugmark analyze`, without the input, --out and --stem.
    QString weights;     ///< A digest of the model's files at submission; empty if they could not be read.
    ClusterResources resources;
    std::vector<ClusterVideo> videos;

    /// Holds the study's file, its scripts and the tasks' logs.
    QString workFolder() const { return folder + "/slurm"; }
    QString filePath() const { return workFolder() + "/study.json"; }
};

/// Absolute, without "." and "..".
QString cleanAbsolutePath(const QString& path);

/// Whether anything was submitted into this folder of results.
bool hasClusterStudy(const QString& folder);
/// Throws Error if there is none, if it is damaged, or if a later release wrote it.
ClusterStudy readClusterStudy(const QString& folder);
/// Whole or not at all. Throws Error.
void writeClusterStudy(const ClusterStudy& study);

} // namespace pugmark
