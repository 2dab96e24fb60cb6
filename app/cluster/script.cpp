#include "app/cluster/script.h"

#include "core/base/error.h"
#include "core/base/version.h"

#include <QFile>
#include <QFileInfo>
#include <QRegularExpression>

namespace pugmark {
namespace {

// The trap keeps Bash alive while Pugmark saves its progress. Slurm signals every process of a task itself.
constexpr auto kScriptLoop = R"bash(
export OMP_NUM_THREADS=${SLURM_CPUS_PER_TASK:-1}
unset PUGMARK_LANGUAGE
stopped=0 failed=0
trap 'stopped=1' TERM
first=${SLURM_ARRAY_TASK_ID:?Submit this script with sbatch.}
for ((i = first; i < ${#inputs[@]} && !stopped; i += tasks)); do
    echo "== video $i started"
    "$program" analyze "${options[@]}" --out="$results" \
        --stem="${stems[i]}" -- "$videos/${inputs[i]}"
    code=$?
    echo "== video $i exit $code"
    ((code == 0)) || failed=1
done
exit $((failed || stopped))
)bash";

/// The deepest folder that holds all the inputs, without its final slash.
QString commonFolder(const QStringList& inputs) {
    QString folder = inputs.front().section('/', 0, -2);
    for (const QString& input : inputs) {
        while (!folder.isEmpty() && !input.startsWith(folder + '/')) {
            folder = folder.section('/', 0, -2);
        }
    }
    return folder;
}

QString bashArray(const QString& name, const QStringList& items) {
    QString text = name + "=(\n";
    for (const QString& item : items) {
        text += "    " + bashWord(item) + '\n';
    }
    return text + ")\n";
}

/// The state that a line of slurmstepd's stands for; empty for any other line.
QString endingIn(const QString& line) {
    static const QRegularExpression ended(R"(error: \*\*\* JOB \d+ ON \S+ CANCELLED AT \S+(?: DUE TO ([A-Z ]+))?)");
    static const QRegularExpression starved(R"(error: .*(Detected \d+ oom.kill event|Exceeded job memory limit))");
    static const QMap<QString, QString> causes{
        {"TIME LIMIT", "TIMEOUT"}, {"PREEMPTION", "PREEMPTED"}, {"NODE FAILURE", "NODE_FAIL"}};
    if (starved.match(line).hasMatch()) {
        return "OUT_OF_MEMORY";
    }
    const QRegularExpressionMatch match = ended.match(line);
    return match.hasMatch() ? causes.value(match.captured(1).trimmed(), "CANCELLED") : QString();
}

} // namespace

QString bashWord(const QString& text) {
    QString escaped;
    bool printable = true;
    for (const char32_t point : text.toUcs4()) {
        const QString character = QString::fromUcs4(&point, 1);
        if (QChar::isPrint(point) && point != QChar::LineSeparator && point != QChar::ParagraphSeparator) {
            escaped += point == '\\' || point == '\'' ? '\\' + character : character;
        } else {
            printable = false;
            escaped += "\\x" + QString::fromLatin1(character.toUtf8().toHex(' ')).replace(' ', "\\x");
        }
    }
    return printable ? '\'' + QString(text).replace('\'', R"('\'')") + '\'' : "$'" + escaped + '\'';
}

int JobArray::taskCount() const {
    return static_cast<int>(std::min<std::ptrdiff_t>(std::ssize(chosen), study.resources.maxTasks));
}

QStringList JobArray::sbatchOptions() const {
    const ClusterResources& wanted = study.resources;
    wanted.check();
    const QString throttle = wanted.throttle > 0 ? '%' + QString::number(wanted.throttle) : QString();
    QStringList options{"--job-name=" + study.jobName, "--array=0-" + QString::number(taskCount() - 1) + throttle,
                        "--nodes=1", "--ntasks=1", "--cpus-per-task=" + QString::number(wanted.cores)};
    const bool gpus = wanted.gpus.section(':', -1).toInt() > 0;
    for (const auto& [option, value] : {std::pair{"--time=", wanted.time},
                                        {"--mem=", wanted.memory.toUpper()},
                                        {"--gres=gpu:", gpus ? wanted.gpus : QString()},
                                        {"--partition=", wanted.partition},
                                        {"--account=", wanted.account}}) {
        if (!value.isEmpty()) {
            options.append(option + value);
        }
    }
    return options;
}

QString JobArray::script() const {
    PUGMARK_CHECK(!chosen.empty());
    QStringList inputs;
    QStringList stems;
    for (const std::size_t index : chosen) {
        inputs.append(study.videos.at(index).input);
        stems.append(study.videos.at(index).stem);
    }
    const QString videos = commonFolder(inputs);
    for (QString& input : inputs) {
        input.remove(0, videos.size() + 1);
    }
    QString text = "#!/bin/bash\n";
    for (const QString& option : sbatchOptions()) {
        text += "#SBATCH " + option + '\n';
    }
    return text + "\n# Written by Pugmark " + version() + ". Change these three if the cluster has other paths.\n" +
           "program=" + bashWord(study.program) + "\nvideos=" + bashWord(videos) +
           "\nresults=" + bashWord(study.folder) + "\n\n" + bashArray("options", study.options) +
           bashArray("inputs", inputs) + bashArray("stems", stems) + "tasks=" + QString::number(taskCount()) + '\n' +
           kScriptLoop;
}

QString taskLogOption(const ClusterStudy& study) {
    // Slurm reads patterns in the whole path, even in the working folder's part. A backslash turns them all off.
    if (study.folder.contains('\\')) {
        throw Error(study.folder, Text::tr("Slurm cannot write logs under a name with a backslash. Choose another "
                                           "folder for the results."));
    }
    return "--output=" + study.workFolder().replace('%', "%%") + "/pugmark-%A_%a.log";
}

QString taskLogPath(const ClusterStudy& study, const ClusterVideo& video) {
    return study.workFolder() + "/pugmark-" + video.taskName() + ".log";
}

TaskLog readTaskLog(const QString& path) {
    static const QRegularExpression mark(R"(\A== video (\d{1,9}) (?:started|exit (\d{1,3}))\z)");
    constexpr qint64 kLongestLine = 1 << 14;
    const QString errorPrefix = "pugmark: ";
    QFile file(path);
    TaskLog log;
    log.exists = QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly);
    QString message;
    bool explained = false;
    for (QByteArray bytes; log.exists && !(bytes = file.readLine(kLongestLine)).isEmpty();) {
        const QString line = QString::fromUtf8(bytes).trimmed();
        if (const QRegularExpressionMatch match = mark.match(line); match.hasMatch()) {
            LoggedRun run{.started = true, .message = std::exchange(message, {})};
            if (match.hasCaptured(2)) {
                run.exitCode = match.captured(2).toInt();
            }
            log.runs[match.captured(1).toInt()] = run;
            explained = false;
        } else if (const QString ending = endingIn(line); !ending.isEmpty()) {
            log.ending = log.ending == "OUT_OF_MEMORY" ? log.ending : ending; // Which is followed by CANCELLED.
        } else if (explained) {
            message = (message + ' ' + line).left(kLongestLine);
        } else if (!line.isEmpty()) {
            explained = line.startsWith(errorPrefix);
            message = line.mid(explained ? errorPrefix.size() : 0);
        }
    }
    return log;
}

} // namespace pugmark
