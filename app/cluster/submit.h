#pragma once

// Running a study as a Slurm job array. Every function blocks, and throws Error.

#include "app/cluster/script.h"
#include "app/jobs/analyze.h"

namespace pugmark {

struct SubmitOptions {
    QStringList inputs;     ///< As for expandInputs().
    AnalyzeOptions analyze; ///< With the output folder, but without an input or a stem.
    ClusterResources resources;
    QString program; ///< A path, or a name on the nodes' PATH. Empty: this program.
};

/// What submitStudy() would submit: every video but those that the folder's study has finished with the same options.
/// Writes nothing and needs no Slurm.
JobArray planStudy(const SubmitOptions& options);

/// What resubmitStudy() would submit: the videos that are neither finished nor in the queue. `resources` replace the
/// study's own.
JobArray planResubmission(const QString& folder, const std::optional<ClusterResources>& resources,
                          const JobControl& control);

struct Submission {
    JobArray array;
    QString job{};    ///< Empty if there was nothing to do.
    QString script{}; ///< Its path.
};

/// The study replaces the folder's earlier one, and is refused while that has a job in the queue.
Submission submitStudy(const SubmitOptions& options, const JobControl& control);
Submission resubmitStudy(const QString& folder, const std::optional<ClusterResources>& resources,
                         const JobControl& control);

/// Cancels the study's jobs that have not ended, and returns their numbers.
QStringList cancelStudy(const QString& folder, const JobControl& control);

} // namespace pugmark
