#include "app/commands/help.h"
#include "app/commands/measure_options.h"
#include "app/study/frame_table.h"
#include "core/formats/csv_writer.h"

#include <QJsonArray>

namespace pugmark {
namespace {

QJsonArray framesJson(const std::vector<std::int64_t>& frames) {
    QJsonArray json;
    for (const std::int64_t frame : frames) {
        json.append(qint64{frame});
    }
    return json;
}

QJsonArray stretchesJson(const std::vector<Stretch>& stretches) {
    QJsonArray json;
    for (const Stretch& stretch : stretches) {
        json.append(framesJson({stretch.begin, stretch.end}));
    }
    return json;
}

QJsonObject limbJson(const LimbGait& limb, const MeasureSet& means) {
    QJsonArray strides;
    for (const Stride& stride : limb.strides) {
        strides.append(QJsonObject{{"contact", qint64{stride.contact}},
                                   {"lift", stride.lift < 0 ? QJsonValue() : QJsonValue(qint64{stride.lift})},
                                   {"next_contact", qint64{stride.nextContact}},
                                   {"length", jsonNumber(stride.length)}});
    }
    QJsonObject json = measureSetJson(means);
    json["contacts"] = framesJson(limb.contacts);
    json["lifts"] = framesJson(limb.lifts);
    json["stances"] = stretchesJson(limb.stances);
    json["swings"] = stretchesJson(limb.swings);
    json["strides"] = strides;
    json["phase"] = measureJson(limb.phase);
    return json;
}

QJsonObject gaitJson(const Gait& gait, const std::vector<MeasureSet>& sets) {
    QJsonObject limbs;
    QJsonArray pairs;
    auto set = sets.begin();
    for (const LimbGait& limb : gait.limbs) {
        limbs[limb.name] = limbJson(limb, *set++);
    }
    for (const LimbPair& pair : gait.pairs) {
        QJsonObject json = measureSetJson(*set++);
        json["first"] = gait.limbs[pair.first].name;
        json["second"] = gait.limbs[pair.second].name;
        pairs.append(json);
    }
    return {{"limbs", limbs},
            {"pairs", pairs},
            {"direction", gait.direction > 0 ? "right" : "left"},
            {"treadmill", gait.treadmill},
            {"period_frames", jsonNumber(gait.period)}};
}

QString gaitText(const Gait& gait, const std::vector<MeasureSet>& sets) {
    static constexpr std::size_t kMostListed = 12;
    const auto listed = [](const std::vector<std::int64_t>& frames) {
        QStringList words;
        for (const std::int64_t frame : std::span(frames).first(std::min(frames.size(), kMostListed))) {
            words << QString::number(frame);
        }
        return frames.empty() ? QStringLiteral("-") : words.join(' ') + (frames.size() > kMostListed ? " ..." : "");
    };
    std::vector<QStringList> events;
    for (const LimbGait& limb : gait.limbs) {
        events.push_back({limb.name, Text::tr("contacts"), listed(limb.contacts)});
        events.push_back({limb.name, Text::tr("lifts"), listed(limb.lifts)});
    }
    QString walk = Text::tr("No strides.");
    if (!std::isnan(gait.period)) {
        walk =
            Text::tr("%1, %2. A stride takes about %3 frames.")
                .arg(gait.treadmill ? Text::tr("On a treadmill") : Text::tr("Over the ground"),
                     gait.direction > 0 ? Text::tr("facing right") : Text::tr("facing left"), numberText(gait.period));
    }
    return walk + "\n\n" + alignedTable(events).trimmed() + "\n\n" + measureSetsText(sets);
}

void writeStrides(const QString& path, const QString& animal, const Gait& gait, const Units& units) {
    CsvWriter csv(path);
    for (const QString& heading : QStringList{
             "animal", "limb", "contact_frame", "lift_frame", "next_contact_frame",
             columnName({"length", units.lengthName()}), columnName({"time", units.timeName()}),
             columnName({"stance", units.timeName()}), columnName({"swing", units.timeName()}), "duty_factor"}) {
        csv.addText(heading);
    }
    csv.endRow();
    for (const LimbGait& limb : gait.limbs) {
        for (const Stride& stride : limb.strides) {
            const auto contact = static_cast<double>(stride.contact);
            const auto next = static_cast<double>(stride.nextContact);
            const double lift = stride.lift < 0 ? kNoValue : static_cast<double>(stride.lift);
            csv.addText(animal);
            csv.addText(limb.name);
            for (const double frame : {contact, lift, next}) {
                csv.addFixed(frame, 0);
            }
            for (const double value : {stride.length, units.time(next - contact), units.time(lift - contact),
                                       units.time(next - lift), (lift - contact) / (next - contact)}) {
                csv.addFixed(value, 6);
            }
            csv.endRow();
        }
    }
    csv.finish();
}

void writeStrideCurves(const QString& path, const Gait& gait) {
    CsvWriter csv(path);
    const QString& unit = gait.limbs.front().reach.unit;
    csv.addText("limb");
    csv.addText("stride_percent");
    for (const char* name : {"reach_mean", "reach_sd", "height_mean", "height_sd"}) {
        csv.addText(columnName({name, unit}));
    }
    csv.endRow();
    for (const LimbGait& limb : gait.limbs) {
        const StrideCurve reach = strideCurve(limb.reach, limb.strides);
        const StrideCurve height = strideCurve(limb.height, limb.strides);
        for (std::int64_t step = 0; step < std::ssize(reach.mean); ++step) {
            csv.addText(limb.name);
            csv.addInteger(step);
            for (const double value :
                 {reach.mean[step], reach.deviation[step], height.mean[step], height.deviation[step]}) {
                csv.addFixed(value, 6);
            }
            csv.endRow();
        }
    }
    csv.finish();
}

Outcome runGaitCommand(const Arguments& arguments, const JobControl& control) {
    checkTableOutput(arguments, "--out");
    checkTableOutput(arguments, "--curves");
    const TrackedRecording recording = recordingFrom(arguments, control);
    const Tracks& tracks = *recording.tracks;
    GaitSettings settings = completedGait(recording.settings.gait, tracks.skeleton());
    settings.minConfidence = arguments.number("--min-confidence", settings.minConfidence, 0, 1);
    if (settings.limbs.isEmpty() || settings.reference.isEmpty()) {
        throw Error(Text::tr("Name the paws or hooves with --limb and a point on the trunk with --reference. Choose "
                             "among: %1.")
                        .arg(tracks.skeleton().keypoints.join(", ")));
    }
    const int individual = chosenAnimal(arguments, recording, control);
    const Units units = recording.settings.units(recording.videoFps);
    const Gait gait = analyseGait(tracks, individual, settings, units);
    if (!units.hasRate()) {
        control.warn(Text::tr("The frame rate is unknown, so times are in frames. Give --fps for seconds."));
    }
    for (const LimbGait& limb : gait.limbs) {
        if (limb.strides.empty()) {
            control.warn(Text::tr("%1 makes no whole stride; it is seen with %2 in %3% of the frames. Gait needs an "
                                  "animal that walks across the picture, seen from the side or from below.")
                             .arg(limb.name, settings.reference, coverageText(limb.reach.coverage())));
        }
    }
    const std::vector<MeasureSet> sets = gaitSets(gait);
    Outcome outcome{gaitJson(gait, sets), gaitText(gait, sets)};
    outcome.json["video"] = recording.name;
    outcome.json["animal"] = tracks.individuals().at(individual);
    outcome.json["fps"] = jsonNumber(units.hasRate() ? units.fps : kNoValue);
    outcome.json["reference"] = settings.reference;
    outcome.json["method"] = settings.method == GaitMethod::Paper ? "paper" : "automatic";
    if (arguments.has("--out")) {
        writeStrides(arguments.text("--out"), tracks.individuals().at(individual), gait, units);
        outcome.json["output"] = arguments.text("--out");
    }
    if (arguments.has("--curves")) {
        writeStrideCurves(arguments.text("--curves"), gait);
        outcome.json["curves"] = arguments.text("--curves");
    }
    return outcome;
}

} // namespace

Command gaitCommand() {
    return {.name = "gait",
            .summary = Text::tr("Find contacts, lifts and strides, over the ground or on a treadmill."),
            .example =
                "pugmark gait mouse.csv --fps 100 --limb \"Hind paw\" --reference Hip --json\n"
                "pugmark gait horse.h5 --fps 24 --limb Offfrontfoot Offhindfoot --reference Wither --method paper\n"
                "pugmark gait study.pugmark --video run1 --out strides.csv",
            .parameters = joinParameters(
                {recordingParameters(),
                 gaitParameters(),
                 {{"--animal", "NAME", Text::tr("Which individual. Default: the first.")},
                  {"--min-confidence", "C", Text::tr("Less confident points are missing. Default: chosen for each.")},
                  {"--out", "FILE.csv", Text::tr("Also write a row for each stride.")},
                  {"--curves", "FILE.csv", Text::tr("Also write each limb's mean reach and height over the stride.")}},
                 settingsParameters()}),
            .run = runGaitCommand};
}

} // namespace pugmark
