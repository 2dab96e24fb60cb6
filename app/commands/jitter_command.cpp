#include "app/commands/help.h"
#include "app/commands/measure_options.h"
#include "app/study/frame_table.h"
#include "core/analysis/jitter.h"

namespace pugmark {
namespace {

/// The quality of one run's tracking of one animal.
struct RunQuality {
    QString name;
    QString animal;
    Skeleton skeleton;
    Units units;
    Jitter jitter;
    Series hull;
    DroppedKeypoints dropped;
};

RunQuality qualityOf(const Arguments& arguments, const QString& parameter, const JobControl& control) {
    const double limit = arguments.number("--drop-limit", kBottomUpDropLimit, 0, 1);
    TrackedRecording recording = recordingFrom(arguments, control, parameter);
    if (const std::optional<FilterSettings> filters = filtersFrom(arguments)) {
        recording.tracks = std::make_shared<const Tracks>(filteredPoses(recording, *filters, control));
    }
    const Tracks& tracks = *recording.tracks;
    const int individual = chosenAnimal(arguments, recording, control);
    RunQuality quality{.name = recording.name,
                       .animal = tracks.individuals().at(individual),
                       .skeleton = tracks.skeleton(),
                       .units = recording.settings.units(recording.videoFps),
                       .jitter = jitterOf(tracks, individual),
                       .hull = hullArea(tracks, individual),
                       .dropped = droppedKeypoints(tracks, individual, limit)};
    if (std::isnan(quality.jitter.mean.value)) {
        control.warn(Text::tr("%1: no point is seen in two frames running, so there is no jitter to measure.")
                         .arg(arguments.text(parameter)));
    }
    return quality;
}

QJsonObject qualityJson(const RunQuality& run) {
    QJsonObject keypoints;
    for (int index = 0; index < run.skeleton.size(); ++index) {
        keypoints[run.skeleton.keypoints.at(index)] =
            QJsonObject{{"mean_jitter", jsonNumber(run.jitter.perKeypoint[index].value)},
                        {"coverage", run.jitter.perKeypoint[index].coverage},
                        {"dropped_percent", jsonNumber(run.dropped.perKeypoint[index].value)}};
    }
    return {{"video", run.name},
            {"animal", run.animal},
            {"frames", qint64{std::ssize(run.hull.values)}},
            {"frames_with_animal", qint64{countValues(run.dropped.perFrame.values)}},
            {"mean_jitter", jsonNumber(run.jitter.mean.value)},
            {"unit", run.jitter.mean.unit},
            {"coverage", run.jitter.mean.coverage},
            {"mean_hull_area", jsonNumber(run.hull.mean().value)},
            {"sd_hull_area", jsonNumber(standardDeviation(run.hull.values))},
            {"dropped_keypoints", jsonNumber(run.dropped.perFrame.total().value)},
            {"keypoints", keypoints}};
}

QString qualityText(const std::vector<RunQuality>& runs) {
    std::vector<QStringList> rows;
    const auto add = [&](const QString& label, const auto& cell) {
        rows.push_back({label});
        std::ranges::transform(runs, std::back_inserter(rows.back()), cell);
    };
    add(Text::tr("Video"), [](const RunQuality& run) { return run.name; });
    add(Text::tr("Mean jitter"), [](const RunQuality& run) { return measureText(run.jitter.mean); });
    add(Text::tr("Coverage"), [](const RunQuality& run) { return measureText({100 * run.jitter.mean.coverage, "%"}); });
    add(Text::tr("Mean hull area"), [](const RunQuality& run) { return measureText(run.hull.mean()); });
    add(Text::tr("Dropped keypoints"), [](const RunQuality& run) { return measureText(run.dropped.perFrame.total()); });
    for (const QString& keypoint : runs.front().skeleton.keypoints) {
        add(Text::tr("Jitter of %1").arg(keypoint), [&](const RunQuality& run) {
            const int index = run.skeleton.indexOf(keypoint);
            return measureText(index < 0 ? Measure() : run.jitter.perKeypoint[index]);
        });
    }
    return alignedTable(rows);
}

void writeQuality(const QString& path, const std::vector<RunQuality>& runs, const JobControl& control) {
    AnimalSeries table{.animal = runs.front().animal};
    for (const RunQuality& run : runs) {
        const QString prefix = table.series.empty() ? "" : "against_";
        for (const auto& [name, series] : {std::pair{"jitter", &run.jitter.perFrame},
                                           {"hull_area", &run.hull},
                                           {"dropped", &run.dropped.perFrame}}) {
            table.series.push_back(*series);
            table.series.back().name = prefix + name;
        }
    }
    writeFrameTable(path, {&table, 1}, runs.front().units, control);
}

Outcome runJitterCommand(const Arguments& arguments, const JobControl& control) {
    checkTableOutput(arguments, "--out");
    std::vector<RunQuality> runs;
    for (const char* parameter : {"POSES", "--against"}) {
        if (arguments.has(parameter)) {
            runs.push_back(qualityOf(arguments, parameter, control));
        }
    }
    Outcome outcome{qualityJson(runs.front()), qualityText(runs)};
    outcome.json["filters"] =
        behaviorSettingsToJson({.filters = filtersFrom(arguments).value_or(FilterSettings())}).value("filters");
    if (runs.size() > 1) {
        outcome.json["against"] = qualityJson(runs.back());
        outcome.json["ratio"] = jsonNumber(runs.front().jitter.mean.value / runs.back().jitter.mean.value);
    }
    if (arguments.has("--out")) {
        writeQuality(arguments.text("--out"), runs, control);
        outcome.json["output"] = arguments.text("--out");
    }
    return outcome;
}

} // namespace

Command jitterCommand() {
    return {
        .name = "jitter",
        .summary = Text::tr("Measure jitter, hull area and dropped keypoints, of raw poses unless filters are named."),
        .example = "pugmark jitter mouse_pugmark.h5 --json\n"
                   "pugmark jitter adapted/mouse_pugmark.h5 --against results/mouse_pugmark.h5\n"
                   "pugmark jitter mouse_pugmark.h5 --kalman --out jitter.csv",
        .parameters = joinParameters(
            {recordingParameters(),
             {{"--against", "POSES", Text::tr("Another run to compare with. The filters apply to both.")},
              {"--animal", "NAME", Text::tr("Which individual. Default: the first.")},
              {"--drop-limit", "C", Text::tr("A less confident keypoint counts as dropped. Default: 0.1.")},
              {"--out", "FILE.csv", Text::tr("Also write the three measures for each frame.")},
              {"--fps", "F", Text::tr("Frames a second, for --butterworth. Default: the video's, if it is known.")}},
             filterParameters()}),
        .run = runJitterCommand};
}

} // namespace pugmark
