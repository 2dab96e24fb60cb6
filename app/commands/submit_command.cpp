#include "app/cluster/gather.h"
#include "app/cluster/submit.h"
#include "app/commands/help.h"
#include "app/commands/measure_options.h"

#include <QJsonArray>

namespace pugmark {
namespace {

/// Those of analyze that mean the same for each of many tasks.
std::vector<Parameter> sharedAnalyzeParameters() {
    static const QStringList single{"--adapt", "--self-paced", "--dump-raw", "--stem", "--redo"};
    std::vector<Parameter> parameters = analyzeCommand().parameters;
    std::erase_if(parameters, [](const Parameter& parameter) { return single.contains(parameter.name); });
    return parameters;
}

std::vector<Parameter> resourceParameters() {
    const ClusterResources usual;
    return {
        {"--partition", "NAME", Text::tr("Default: the cluster's.")},
        {"--account", "NAME", Text::tr("The account to charge. Default: yours.")},
        {"--time", "H:MM:SS", Text::tr("Each task's time limit. Default: %1.").arg(usual.time)},
        {"--cores", "N", Text::tr("For each task. Default: %1.").arg(usual.cores)},
        {"--memory", "SIZE", Text::tr("For each task, or 'default' for the cluster's. Default: %1.").arg(usual.memory)},
        {"--gpus", "[TYPE:]N", Text::tr("For each task; Pugmark uses one. Default: 0.")},
        {"--throttle", "N", Text::tr("Run at most N tasks at once. Default: 0, for no limit.")},
        {"--max-tasks", "N", Text::tr("More videos than this share tasks. Default: %1.").arg(usual.maxTasks)},
        {"--dry-run", {}, Text::tr("Print the script, and submit nothing.")}};
}

Parameter studyFolderParameter() {
    return {"DIR", {}, Text::tr("The folder that `pugmark submit` got as --out."), true};
}

/// `wanted` with what was typed.
ClusterResources resourcesFrom(const Arguments& arguments, ClusterResources wanted) {
    for (const auto& [name, value] : {std::pair{"--partition", &wanted.partition},
                                      {"--account", &wanted.account},
                                      {"--time", &wanted.time},
                                      {"--memory", &wanted.memory},
                                      {"--gpus", &wanted.gpus}}) {
        *value = arguments.text(name, *value);
    }
    if (wanted.memory == "default") { // Clusters that hand out whole nodes refuse --mem.
        wanted.memory.clear();
    }
    wanted.cores = arguments.integer("--cores", wanted.cores, 1, ClusterResources::kMaxCores);
    wanted.throttle = arguments.integer("--throttle", wanted.throttle, 0, ClusterResources::kMaxTasks);
    wanted.maxTasks = arguments.integer("--max-tasks", wanted.maxTasks, 1, ClusterResources::kMaxTasks);
    try {
        wanted.check();
    } catch (const Error& error) {
        throw UsageError(error.message());
    }
    return wanted;
}

QJsonObject arrayJson(const JobArray& array) {
    return {{"folder", array.study.folder},
            {"total", qint64{std::ssize(array.study.videos)}},
            {"submitted", qint64{std::ssize(array.chosen)}},
            {"tasks", array.taskCount()}};
}

Outcome dryRunOutcome(const JobArray& array, const QString& ifEmpty) {
    Outcome outcome{arrayJson(array)};
    if (array.chosen.empty()) {
        printMessage(ifEmpty);
    } else {
        outcome.json["script"] = array.script();
        outcome.text = array.script().chopped(1);
    }
    return outcome;
}

Outcome submissionOutcome(const Submission& submission, const QString& ifEmpty) {
    const JobArray& array = submission.array;
    Outcome outcome{arrayJson(array), ifEmpty};
    if (!submission.job.isEmpty()) {
        outcome.json["job"] = submission.job;
        outcome.json["script_file"] = submission.script;
        outcome.text = Text::tr("Submitted job %1 (videos: %2 of %3, tasks: %4). To follow it:")
                           .arg(submission.job)
                           .arg(array.chosen.size())
                           .arg(array.study.videos.size())
                           .arg(array.taskCount()) +
                       "\n  pugmark submit status " + bashWord(array.study.folder);
    }
    return outcome;
}

Outcome runSubmitCommand(const Arguments& arguments, const JobControl& control) {
    const SubmitOptions options{arguments.list("INPUT"), analyzeOptionsFrom(arguments), resourcesFrom(arguments, {}),
                                arguments.text("--program")};
    const QString nothing = Text::tr("Every video is finished already, so there is nothing to submit.");
    return arguments.has("--dry-run") ? dryRunOutcome(planStudy(options), nothing)
                                      : submissionOutcome(submitStudy(options, control), nothing);
}

Outcome runResubmitCommand(const Arguments& arguments, const JobControl& control) {
    const QString folder = arguments.text("DIR");
    const ClusterResources resources = resourcesFrom(arguments, readClusterStudy(folder).resources);
    const QString nothing = Text::tr("No video has failed, so there is nothing to resubmit.");
    return arguments.has("--dry-run") ? dryRunOutcome(planResubmission(folder, resources, control), nothing)
                                      : submissionOutcome(resubmitStudy(folder, resources, control), nothing);
}

QJsonObject studyStateJson(const StudyState& state) {
    using enum VideoState::Kind;
    QJsonArray videos;
    for (std::size_t index = 0; index < state.videos.size(); ++index) {
        const ClusterVideo& video = state.study.videos[index];
        const VideoState& now = state.videos[index];
        videos.append(QJsonObject{{"input", video.input},
                                  {"stem", video.stem},
                                  {"state", VideoState::key(now.kind)},
                                  {"detail", now.detail},
                                  {"task", video.taskName()},
                                  {"log", now.log}});
    }
    QJsonObject json{{"complete", state.count(Finished) == videos.size()},
                     {"active_jobs", QJsonArray::fromStringList(state.activeJobs)},
                     {"videos", videos}};
    for (const VideoState::Kind kind : {Finished, Running, Waiting, Failed, Unknown}) {
        json[VideoState::key(kind)] = state.count(kind);
    }
    return json;
}

Outcome runStudyStatusCommand(const Arguments& arguments, const JobControl& control) {
    using enum VideoState::Kind;
    const StudyState state = studyState(readClusterStudy(arguments.text("DIR")), control);
    std::vector<QStringList> rows{{Text::tr("Task"), Text::tr("State"), Text::tr("Video")}};
    for (std::size_t index = 0; index < state.videos.size(); ++index) {
        const ClusterVideo& video = state.study.videos[index];
        const VideoState& now = state.videos[index];
        rows.push_back({video.taskName(), VideoState::title(now.kind), video.stem.simplified(), now.detail});
    }
    QString text = alignedTable(rows) + "\n\n" + state.headline();
    const QString folder = bashWord(state.study.folder);
    if (state.count(Failed) > 0) {
        text += '\n' + Text::tr("The logs are in %1. To run the failed ones again:").arg(state.study.workFolder()) +
                "\n  pugmark submit resubmit " + folder;
    } else if (state.count(Finished) == std::ssize(state.videos)) {
        text += '\n' + Text::tr("For the summary:") + "\n  pugmark submit gather " + folder;
    }
    return {studyStateJson(state), text, state.count(Unknown) > 0 ? state.queueProblem : QString()};
}

Outcome runCancelStudyCommand(const Arguments& arguments, const JobControl& control) {
    const QStringList jobs = cancelStudy(arguments.text("DIR"), control);
    return {{{"cancelled", QJsonArray::fromStringList(jobs)}},
            jobs.isEmpty() ? Text::tr("The study has no job in the queue.")
                           : Text::tr("Cancelled job %1. What is done so far is kept.").arg(jobs.join(", "))};
}

Outcome runGatherCommand(const Arguments& arguments, const JobControl& control) {
    const GatherSummary summary = gatherStudy(arguments.text("DIR"), control);
    Outcome outcome{studyStateJson(summary.state), summary.state.headline(), summary.problems.join('\n')};
    for (const auto& [key, path] :
         {std::pair{"videos_table", summary.videos}, {"table", summary.table}, {"html", summary.html}}) {
        if (!path.isEmpty()) {
            outcome.json[key] = path;
            outcome.text += "\n  " + path;
        }
    }
    return outcome;
}

} // namespace

Command submitCommand() {
    return {.name = "submit",
            .summary = Text::tr("Analyze a study on a Slurm cluster, as a job array."),
            .example = "pugmark submit videos --out results --partition cpu --time 2:00:00 --throttle 20\n"
                       "pugmark submit videos --out results --gpus 1 --dry-run",
            .parameters = joinParameters(
                {sharedAnalyzeParameters(),
                 {{"--program", "PATH", Text::tr("How the nodes start Pugmark. Default: this program's path.")}},
                 resourceParameters()}),
            .run = runSubmitCommand,
            .subcommands = {{.name = "status",
                             .summary = Text::tr("Show which videos are finished, running, waiting or failed."),
                             .example = "pugmark submit status results",
                             .parameters = {studyFolderParameter()},
                             .run = runStudyStatusCommand},
                            {.name = "resubmit",
                             .summary = Text::tr("Run the failed videos again. Options default to the study's last."),
                             .example = "pugmark submit resubmit results --time 12:00:00",
                             .parameters = joinParameters({{studyFolderParameter()}, resourceParameters()}),
                             .run = runResubmitCommand},
                            {.name = "cancel",
                             .summary = Text::tr("Cancel the study's jobs."),
                             .example = "pugmark submit cancel results",
                             .parameters = {studyFolderParameter()},
                             .run = runCancelStudyCommand},
                            {.name = "gather",
                             .summary = Text::tr("Write the study's tables and report into DIR/summary."),
                             .example = "pugmark submit gather results",
                             .parameters = {studyFolderParameter()},
                             .run = runGatherCommand}}};
}

} // namespace pugmark
