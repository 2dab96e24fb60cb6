#include "app/cluster/submit.h"

#include "app/cluster/study_state.h"
#include "app/jobs/fingerprint.h"
#include "app/jobs/inputs.h"
#include "app/jobs/result_state.h"
#include "core/base/atomic_file.h"
#include "core/base/error.h"
#include "core/zoo/resolve.h"
#include "core/zoo/store.h"

#include <QCryptographicHash>
#include <QDir>
#include <QLockFile>
#include <QSet>

namespace pugmark {
namespace {

/// A model or detector as a task, which starts in another folder, must name it.
QString modelForNodes(const QString& nameOrPath) {
    const bool isPath = installedPath(nameOrPath).isEmpty() && QFileInfo::exists(nameOrPath);
    return isPath ? cleanAbsolutePath(nameOrPath) : nameOrPath;
}

QStringList analyzeWords(const AnalyzeOptions& options) {
    const AnalyzeOptions usual;
    // Always named, so that a model that is installed tomorrow does not take over half of the study.
    const ModelLocation model = resolveModel(options.model);
    QStringList words{"--model=" + (installedPath(model.name) == model.path ? model.name : model.path)};
    const auto add = [&words](bool wanted, const QString& word) {
        if (wanted) {
            words.append(word);
        }
    };
    if (!options.detector.isEmpty()) {
        words.append("--detector=" + modelForNodes(options.detector));
    }
    add(options.animals != usual.animals, "--animals=" + QString::number(options.animals));
    add(options.exact, "--exact");
    add(options.firstFrame > 0 || options.endFrame, "--frames=" + QString::number(options.firstFrame) + ':' +
                                                        (options.endFrame ? QString::number(*options.endFrame) : ""));
    if (options.crop) {
        words.append("--crop=" + cropText(*options.crop));
    }
    const ScaleSearch& scales = options.scales;
    add(scales.mode != ScaleSearch::Mode::Off, "--scale-search=" + scaleModeName(scales.mode));
    add(scales.mode != ScaleSearch::Mode::Off, "--heights=" + heightsText(scales.heights));
    add(scales.mode == ScaleSearch::Mode::Pyramid, "--scale-confidence=" + QString::number(scales.leastConfidence));
    add(scales.mode == ScaleSearch::Mode::Pyramid, "--scale-similarity=" + QString::number(scales.leastSimilarity));
    add(options.runtime.device != usual.runtime.device, "--device=" + options.runtime.device);
    add(options.runtime.precision != usual.runtime.precision, "--precision=" + options.runtime.precision);
    add(options.labeledVideo, "--labeled-video");
    add(options.labeledVideo, "--cutoff=" + QString::number(options.confidenceCutoff));
    add(options.timestamps, "--timestamps");
    add(options.singleAnimalLayout, "--single-animal-layout");
    return words;
}

/// Changes when a model is trained again under its old name.
QString weightsDigest(const AnalyzeOptions& options) {
    const ModelLocation model = resolveModel(options.model);
    try {
        return modelFingerprint(model.path, resolveDetector(options.detector, model, 0).path);
    } catch (const Error&) {
        return fingerprintOf(model.path); // Which published detector it gets is known only once it is loaded.
    }
}

QString programForNodes(const QString& program) {
    if (program.isEmpty()) {
        return QCoreApplication::applicationFilePath();
    }
    return program.contains('/') ? cleanAbsolutePath(program) : program;
}

/// The same by whichever link the folder is reached, and before it exists.
QString jobNameFor(const QString& folder) {
    std::error_code failure;
    const std::filesystem::path real = std::filesystem::weakly_canonical(QDir(folder).filesystemPath(), failure);
    const QByteArray path = failure ? folder.toUtf8() : QByteArray::fromStdString(real.string());
    return "pugmark-" + QString::fromLatin1(QCryptographicHash::hash(path, QCryptographicHash::Sha1).toHex().left(10));
}

std::vector<ClusterVideo> clusterVideos(const QStringList& paths, const QString& folder) {
    const std::vector<AnalyzeInput> inputs = expandInputs(paths, folder);
    QStringList problems;
    QSet<QString> stems;
    for (const AnalyzeInput& input : inputs) {
        if (!input.problem.isEmpty()) {
            problems.append(input.problem);
        }
        stems.insert(input.stem.toCaseFolded());
    }
    if (inputs.empty() || !problems.isEmpty()) {
        throw Error(inputs.empty() ? Text::tr("There are no videos to submit.") : problems.join("\n  "));
    }
    std::vector<ClusterVideo> videos;
    for (const AnalyzeInput& input : inputs) {
        ClusterVideo video{cleanAbsolutePath(input.path), input.stem};
        if (video.stem.startsWith("--")) { // No option's value may start so.
            while (stems.contains(video.stem.toCaseFolded())) {
                video.stem.prepend('_');
            }
            stems.insert(video.stem.toCaseFolded());
        }
        videos.push_back(video);
    }
    return videos;
}

/// What the folder's earlier study has finished with the options and weights of `study`, by stem.
QHash<QString, ClusterVideo> finishedBefore(const ClusterStudy& earlier, const ClusterStudy& study) {
    QHash<QString, ClusterVideo> finished;
    if (earlier.options == study.options && earlier.weights == study.weights) {
        const StudyState state = stateOnDisk(earlier);
        for (std::size_t index = 0; index < earlier.videos.size(); ++index) {
            if (state.videos[index].kind == VideoState::Kind::Finished) {
                finished.insert(earlier.videos[index].stem, earlier.videos[index]);
            }
        }
    }
    return finished;
}

/// Keeps two submissions into one folder apart.
class SubmissionLock {
public:
    explicit SubmissionLock(const ClusterStudy& study) : m_lock(study.workFolder() + "/.submitting") {
        QDir().mkpath(study.workFolder());
        m_lock.setStaleLockTime(std::chrono::minutes(10)); // For one that was left on another login node.
        if (!m_lock.tryLock()) {
            throw Error(study.folder,
                        m_lock.error() == QLockFile::LockFailedError
                            ? Text::tr("another Pugmark is submitting into this folder. Wait until it has ended.")
                            : Text::tr("this folder cannot be written. Choose one that you and the nodes can write."));
        }
    }

private:
    QLockFile m_lock;
};

Error jobsInTheWay(const ClusterStudy& study, const QStringList& jobs) {
    return {study.folder,
            Text::tr("Slurm still has work for this folder (job %1). Wait for it, or cancel it.").arg(jobs.join(", "))};
}

Submission sendArray(JobArray array) {
    ClusterStudy& study = array.study;
    if (array.chosen.empty()) {
        return {array};
    }
    QString script;
    for (int number = 1; script.isEmpty() || QFileInfo::exists(script); ++number) {
        script = study.workFolder() + QString("/submission-%1.sh").arg(number);
    }
    writeFile(script, array.script().toUtf8());
    QString job;
    try {
        job = sbatch(script, array.sbatchOptions() << taskLogOption(study));
    } catch (const Error&) {
        QFile::remove(script);
        throw;
    }
    for (int position = 0; position < std::ssize(array.chosen); ++position) {
        ClusterVideo& video = study.videos[array.chosen[position]];
        video.job = job;
        video.task = position % array.taskCount();
        video.position = position;
    }
    try {
        writeClusterStudy(study);
    } catch (const Error& error) {
        throw Error(Text::tr("%1 Job %2 was submitted all the same; follow it with squeue.").arg(error.message(), job));
    }
    return {array, job, script};
}

} // namespace

JobArray planStudy(const SubmitOptions& options) {
    options.analyze.check();
    options.resources.check();
    const QString folder = cleanAbsolutePath(options.analyze.outputFolder);
    const ClusterStudy earlier =
        hasClusterStudy(folder) ? readClusterStudy(folder) : ClusterStudy{.jobName = jobNameFor(folder)};
    JobArray array{{.folder = folder,
                    .jobName = earlier.jobName,
                    .program = programForNodes(options.program),
                    .options = analyzeWords(options.analyze),
                    .weights = weightsDigest(options.analyze),
                    .resources = options.resources,
                    .videos = clusterVideos(options.inputs, folder)}};
    const QHash<QString, ClusterVideo> finished = finishedBefore(earlier, array.study);
    for (std::size_t index = 0; index < array.study.videos.size(); ++index) {
        ClusterVideo& video = array.study.videos[index];
        if (finished.value(video.stem).input == video.input) {
            video = finished.value(video.stem);
        } else {
            video.earlierResult = resultStamp(completeRecord(folder, video.stem, video.input));
            array.chosen.push_back(index);
        }
    }
    return array;
}

JobArray planResubmission(const QString& folder, const std::optional<ClusterResources>& resources,
                          const JobControl& control) {
    const StudyState state = studyState(readClusterStudy(folder), control);
    if (!state.queueProblem.isEmpty()) {
        throw Error(state.queueProblem);
    }
    JobArray array{state.study};
    array.study.resources = resources.value_or(state.study.resources);
    for (std::size_t index = 0; index < state.videos.size(); ++index) {
        if (state.videos[index].kind == VideoState::Kind::Failed) {
            array.chosen.push_back(index);
        }
    }
    // A job that the study does not know, such as a script that was submitted by hand, may have these videos.
    QStringList strangers = state.activeJobs;
    strangers.removeIf(
        [&](const QString& job) { return std::ranges::count(state.study.videos, job, &ClusterVideo::job) > 0; });
    if (!array.chosen.empty() && !strangers.isEmpty()) {
        throw jobsInTheWay(state.study, strangers);
    }
    return array;
}

Submission submitStudy(const SubmitOptions& options, const JobControl& control) {
    const ClusterStudy wanted = planStudy(options).study; // Bad input fails before any folder is made.
    taskLogOption(wanted);
    if (!hasSlurm()) {
        throw Error(Text::tr("Slurm's sbatch is not on this computer's PATH. Run this on the cluster's login node, or "
                             "add --dry-run to get the script."));
    }
    const SubmissionLock lock(wanted);
    if (const QStringList jobs = activeJobsIn(squeue(wanted.jobName, control)); !jobs.isEmpty()) {
        throw jobsInTheWay(wanted, jobs);
    }
    return sendArray(planStudy(options)); // Again, now that nothing else writes there.
}

Submission resubmitStudy(const QString& folder, const std::optional<ClusterResources>& resources,
                         const JobControl& control) {
    const SubmissionLock lock(readClusterStudy(folder));
    return sendArray(planResubmission(folder, resources, control));
}

QStringList cancelStudy(const QString& folder, const JobControl& control) {
    QStringList jobs = activeJobsIn(squeue(readClusterStudy(folder).jobName, control));
    if (!jobs.isEmpty()) {
        scancel(jobs);
    }
    return jobs;
}

} // namespace pugmark
