#include "app/cluster/slurm.h"

#include "core/base/error.h"

#include <QDeadlineTimer>
#include <QFileInfo>
#include <QProcess>
#include <QRegularExpression>
#include <QStandardPaths>

namespace pugmark {
namespace {

constexpr int kSlurmPatienceSeconds = 120;

/// Without the user's defaults that would hide jobs, or make sbatch wait for the job's end.
QProcessEnvironment slurmEnvironment() {
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const QString& name : environment.keys()) {
        if (name.startsWith("SQUEUE_") || name.startsWith("SCANCEL_") || name == "SBATCH_WAIT") {
            environment.remove(name);
        }
    }
    return environment;
}

/// Returns its standard output.
QString runSlurm(const QString& program, const QStringList& arguments, const JobControl& control = {},
                 const QString& folder = {}) {
    const QString path = QStandardPaths::findExecutable(program);
    if (path.isEmpty()) {
        throw Error(
            Text::tr("Slurm's %1 is not on this computer's PATH. Run this on the cluster's login node.").arg(program));
    }
    QProcess process;
    process.setProcessEnvironment(slurmEnvironment());
    process.setWorkingDirectory(folder);
    process.setStandardInputFile(QProcess::nullDevice());
    process.start(path, arguments);
    if (!process.waitForStarted()) {
        throw Error(
            path, Text::tr("it cannot be started (%1). Tell the cluster's administrator.").arg(process.errorString()));
    }
    const QDeadlineTimer deadline(std::chrono::seconds{kSlurmPatienceSeconds});
    while (process.state() != QProcess::NotRunning && !process.waitForFinished(100)) {
        if (deadline.hasExpired() || control.stopRequested()) {
            process.kill();
            process.waitForFinished();
            throw Error(Text::tr("Slurm's %1 has not answered. Try again later.").arg(program));
        }
    }
    if (process.exitStatus() != QProcess::NormalExit || process.exitCode() != 0) {
        throw Error(Text::tr("Slurm's %1 failed with code %2: %3")
                        .arg(program, QString::number(process.exitCode()),
                             QString::fromLocal8Bit(process.readAllStandardError()).trimmed()));
    }
    return QString::fromLocal8Bit(process.readAllStandardOutput());
}

} // namespace

bool QueuedTask::ended() const {
    static const QStringList endings{"BOOT_FAIL", "CANCELLED",     "COMPLETED", "DEADLINE", "FAILED",
                                     "NODE_FAIL", "OUT_OF_MEMORY", "PREEMPTED", "TIMEOUT"};
    return endings.contains(state);
}

bool QueuedTask::pending() const {
    return state == "PENDING" || state == "CONFIGURING" || state.startsWith("REQUEUE");
}

bool hasSlurm() {
    return !QStandardPaths::findExecutable("sbatch").isEmpty();
}

QString sbatch(const QString& script, const QStringList& options) {
    // The options are in the script too, but there the user's SBATCH_ variables would override them.
    const QFileInfo file(script);
    const QString answer =
        runSlurm("sbatch", QStringList{"--parsable"} + options + QStringList{file.fileName()}, {}, file.absolutePath());
    static const QRegularExpression number(R"(^(?:Submitted batch job )?(\d+)(?:;\S+)?\s*$)",
                                           QRegularExpression::MultilineOption);
    const QRegularExpressionMatch match = number.match(answer);
    if (!match.hasMatch()) {
        throw Error(Text::tr("sbatch gave no job number, but \"%1\". See with squeue whether the job is there.")
                        .arg(answer.trimmed()));
    }
    return match.captured(1);
}

std::vector<QueuedTask> squeue(const QString& jobName, const JobControl& control) {
    // By name, as asking for the number of a forgotten job is an error, and numbers are used again.
    const QString answer = runSlurm(
        "squeue", {"--noheader", "--all", "--array", "--states=all", "--name=" + jobName, "--format=%F|%K|%T|%r"},
        control);
    static const QRegularExpression form(R"(\A\s*(\d+)\|([^|]*)\|([A-Z_]+)\|(.*)\z)");
    std::vector<QueuedTask> tasks;
    for (const QString& line : answer.split('\n', Qt::SkipEmptyParts)) {
        if (const QRegularExpressionMatch match = form.match(line); match.hasMatch()) {
            bool inArray = false;
            const int task = match.captured(2).toInt(&inArray);
            tasks.push_back({match.captured(1), inArray ? task : -1, match.captured(3), match.captured(4).trimmed()});
        } else if (!line.startsWith("CLUSTER: ")) {
            // To pass over it would make running tasks look lost.
            throw Error(Text::tr("Slurm's squeue gave a line that Pugmark cannot read: \"%1\". Check that squeue is "
                                 "not a wrapper that changes its format.")
                            .arg(line));
        }
    }
    return tasks;
}

void scancel(const QStringList& jobs) {
    runSlurm("scancel", jobs);
}

} // namespace pugmark
