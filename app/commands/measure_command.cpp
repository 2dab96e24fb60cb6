#include "app/commands/measure_options.h"
#include "app/study/frame_table.h"
#include "core/base/english.h"

#include <QJsonArray>

namespace pugmark {
namespace {

QJsonObject movementJson(const std::vector<MeasureSet>& sets) {
    QJsonObject json = measureSetJson(sets.front());
    QJsonArray angles;
    QJsonArray zones;
    for (const MeasureSet& set : sets) {
        QJsonObject entry = measureSetJson(set);
        if (set.topic == MeasureTopic::Angle) {
            entry["points"] = QJsonArray::fromStringList(set.prefix.mid(1));
            angles.append(entry);
        } else if (set.topic == MeasureTopic::Zone) {
            entry["name"] = set.title;
            zones.append(entry);
        }
    }
    json["angles"] = angles;
    json["zones"] = zones;
    return json;
}

Outcome runMeasureCommand(const Arguments& arguments, const JobControl& control) {
    checkTableOutput(arguments, "--out");
    const QStringList corners = arguments.list("--angle");
    if (corners.size() % 3 != 0) {
        throw UsageError(Text::tr("--angle takes three keypoints, with the joint in the middle."));
    }
    const TrackedRecording recording = recordingFrom(arguments, control);
    BehaviorSettings settings = recording.settings;
    for (qsizetype first = 0; first < corners.size(); first += 3) {
        settings.angles.push_back({corners[first], corners[first + 1], corners[first + 2]});
    }
    const Units units = settings.units(recording.videoFps);
    const Tracks filtered = filteredPoses(recording, settings.filters, control);
    std::vector<int> animals = recording.animals();
    if (arguments.has("--animal") || animals.empty()) {
        animals = {chosenAnimal(arguments, recording, control)};
    }
    QJsonObject json;
    QStringList texts;
    std::vector<AnimalSeries> table;
    for (const int individual : animals) {
        const QString& animal = filtered.individuals().at(individual);
        const std::vector<MeasureSet> sets = movementSets(filtered, individual, settings, units);
        json[animal] = movementJson(sets);
        texts << animal + "\n\n" + measureSetsText(sets);
        if (arguments.has("--out")) {
            const InEnglish english; // The series name the columns.
            table.push_back({animal, movementSeries(filtered, individual, settings, units)});
        }
    }
    Outcome outcome{{{"video", recording.name},
                     {"frames", qint64{filtered.frameCount()}},
                     {"fps", jsonNumber(units.hasRate() ? units.fps : kNoValue)},
                     {"animals", json},
                     {"settings", behaviorSettingsToJson(settings)}},
                    Text::tr("Filters: %1").arg(settings.filters.describe()) + "\n\n" + texts.join("\n\n")};
    if (arguments.has("--out")) {
        writeFrameTable(arguments.text("--out"), table, units, control);
        outcome.json["output"] = arguments.text("--out");
    }
    return outcome;
}

} // namespace

Command measureCommand() {
    return {.name = "measure",
            .summary = Text::tr("Measure distance, speed, heading, joint angles and time in zones."),
            .example = "pugmark measure mouse_pugmark.h5 --scale 7.86 --json\n"
                       "pugmark measure mouse.csv --fps 100 --angle Hip Knee Ankle --out frames.csv\n"
                       "pugmark measure mouse_pugmark.h5 --settings arena.json",
            .parameters = joinParameters(
                {recordingParameters(),
                 {{"--animal", "NAME", Text::tr("Which individual. Default: all.")},
                  {"--angle", "POINT", Text::tr("Three keypoints for each angle, the joint second."), false, true},
                  {"--out", "FILE.csv", Text::tr("Also write the measures for each frame.")}},
                 settingsParameters(),
                 filterParameters()}),
            .run = runMeasureCommand};
}

} // namespace pugmark
