#pragma once

#include <QJsonObject>

namespace pugmark {

/// What each task of a job array asks of Slurm. Empty text leaves the choice to the cluster.
struct ClusterResources {
    static constexpr int kMaxCores = 1024;
    static constexpr int kMaxTasks = 1'000'000;

    QString partition;
    QString account;
    QString time = "4:00:00"; ///< H:MM:SS, D-H[:MM[:SS]] or minutes.
    int cores = 4;
    QString memory = "8G";
    QString gpus;     ///< N or TYPE:N.
    int throttle = 0; ///< How many tasks may run at once; 0 for any number.
    /// More videos than this share tasks. The default fits Slurm's default MaxArraySize.
    int maxTasks = 1000;

    /// Throws an Error that names the bad setting. What passes is safe on a #SBATCH line.
    void check() const;

    QJsonObject toJson() const;
    /// Defaults for what is missing. Not checked.
    static ClusterResources fromJson(const QJsonObject& json);
};

} // namespace pugmark
