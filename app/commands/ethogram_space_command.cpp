#include "app/commands/ethogram_options.h"
#include "core/ethogram/space/space_ethogram.h"
#include "core/ethogram/space/space_postures.h"
#include "core/multiview/anipose_files.h"

#include <QFileInfo>
#include <QJsonArray>

namespace pugmark {
namespace {

SpaceSettings spaceSettingsFrom(const Arguments& arguments, const JobControl& control) {
    SpaceSettings settings =
        arguments.has("--settings") ? readSpaceSettings(arguments.text("--settings"), control) : SpaceSettings();
    settings.bodyLength = arguments.number("--body-length", settings.bodyLength, 1e-6, 1e6);
    settings.postures =
        settings.postures || arguments.has("--postures") || arguments.has("--name") || arguments.has("--map");
    for (const QString& word : arguments.list("--zone")) {
        std::vector<double> numbers;
        for (const QString& part : word.section('=', 1).split(',')) {
            bool read = false;
            const double number = part.toDouble(&read);
            numbers.push_back(read ? number : kNoValue);
        }
        const bool whole = std::ranges::all_of(numbers, [](double number) { return std::isfinite(number); });
        if (!whole || (numbers.size() != 3 && numbers.size() != 4 && numbers.size() != 6)) {
            throw UsageError(Text::tr("--zone takes NAME=X,Y,Z, then a radius or a box's three sides if wanted, as in "
                                      "drinking=120,40,15,20, not \"%1\".")
                                 .arg(word));
        }
        SpaceZone zone{word.section('=', 0, 0).trimmed(), {numbers[0], numbers[1], numbers[2]}};
        zone.radius = numbers.size() == 4 ? numbers[3] : 0;
        if (numbers.size() == 6) {
            zone.size = {numbers[3], numbers[4], numbers[5]};
        }
        settings.zones.push_back(zone);
    }
    settings.check();
    return settings;
}

std::vector<SpaceRecording> spaceRecordingsFrom(const Arguments& arguments, const JobControl& control) {
    const double fps = arguments.number("--fps", 0, 0.1, 10'000);
    const QStringList paths = arguments.list("POSES");
    std::vector<SpaceRecording> recordings;
    QStringList names;
    for (const QString& path : paths) {
        names << recordings.emplace_back(readSpaceRecording(path, fps, control)).name;
    }
    for (int index = 0; index < paths.size(); ++index) {
        recordings[index].name = names.count(names[index]) > 1 ? paths[index] : names[index];
    }
    return recordings;
}

/// Adds an ethogram for each recording, and describes the regions.
Outcome mapSpacePostures(const Arguments& arguments, const std::vector<SpaceRecording>& recordings,
                         const SpaceSettings& settings, std::vector<Ethogram>& ethograms, const JobControl& control) {
    const QMap<int, QString> given = regionNamesFrom(arguments);
    const SpacePostures postures = discoverSpacePostures(recordings, settings, control);
    const QStringList names =
        given.isEmpty() ? postures.names(settings.postureNames, recordings) : namesOfRegions(postures.map, given);
    AnimalTables animals;
    for (const auto& [index, subject] : postures.owners) {
        animals.owners.push_back({recordings[index].name, subject, recordings[index].fps, recordings[index].fps});
    }
    for (int recording = 0; recording < std::ssize(recordings); ++recording) {
        ethograms.push_back(postures.ethogram(recordings, recording, names));
    }
    if (arguments.has("--map")) {
        writePosturePlaces(arguments.text("--map"), postures.map, animals);
    }
    return describePostures(postures.map, animals, names);
}

/// Adds a line to `lines` for the recording and for each tail.
QJsonObject describeSpace(const SpaceRecording& recording, const SpaceBehavior& found, const SpaceSettings& settings,
                          QStringList& lines) {
    const Eigen::Vector3d& up = found.anatomy.up;
    lines << Text::tr("%1: body length %2, up (%3, %4, %5)")
                 .arg(recording.name, QString::number(found.anatomy.length, 'g', 4), QString::number(up.x(), 'f', 2),
                      QString::number(up.y(), 'f', 2), QString::number(up.z(), 'f', 2));
    QJsonArray tails;
    for (const TailMotion& tail : found.tails) {
        const int peak = tail.spectrum.peak(settings.wagHertz);
        const double hertz = peak < 0 ? kNoValue : peak * tail.spectrum.step;
        const double density = peak < 0 ? kNoValue : tail.spectrum.density[peak];
        tails.append(QJsonObject{{"subject", tail.subject},
                                 {"coverage", tail.angle.coverage()},
                                 {"peak_hz", jsonNumber(hertz)},
                                 {"peak_density", jsonNumber(density)}});
        if (peak >= 0) {
            lines << Text::tr("%1: the spectrum peaks at %2 Hz, with %3 rad²/Hz")
                         .arg(rowTitle({Text::tr("Tail"), tail.subject}), QString::number(hertz, 'g', 4),
                              QString::number(density, 'g', 3));
        }
    }
    return {{"recording", recording.name},
            {"body_length", found.anatomy.length},
            {"up", QJsonArray{up.x(), up.y(), up.z()}},
            {"fitted_body", recording.body != nullptr},
            {"tails", tails}};
}

Outcome runEthogramSpace(const Arguments& arguments, const JobControl& control) {
    const QStringList outputs{"--out", "--budget", "--transitions", "--map", "--tail", "--spectrum"};
    checkEthogramOutputs(arguments, outputs);
    for (const QString& output : outputs) {
        if (const QString path = arguments.text(output); QFileInfo(path).isFile() && isTracks3dFile(path)) {
            throw Error(path, Text::tr("it holds poses, which are never replaced. Choose another name."));
        }
    }
    checkEthogramOutputs(arguments, {"--save-settings"}, "json");
    const SpaceSettings settings = spaceSettingsFrom(arguments, control);
    const std::vector<SpaceRecording> recordings = spaceRecordingsFrom(arguments, control);
    std::vector<Ethogram> ethograms;
    RecordedTails tails;
    QJsonArray described;
    QStringList lines;
    for (const SpaceRecording& recording : recordings) {
        SpaceBehavior found = findSpaceBehavior(recording, settings, control);
        described.append(describeSpace(recording, found, settings, lines));
        if (found.tails.empty() && (arguments.has("--tail") || arguments.has("--spectrum"))) {
            throw Error(recording.name, Text::tr("its tail cannot be measured, which takes a point at the tail's base "
                                                 "and another with \"tail\" in its name."));
        }
        if (!found.ethogram.rows.empty()) {
            ethograms.push_back(std::move(found.ethogram));
        }
        tails.emplace_back(recording, std::move(found.tails));
    }
    const Outcome regions =
        settings.postures ? mapSpacePostures(arguments, recordings, settings, ethograms, control) : Outcome();
    if (ethograms.empty()) {
        throw Error(Text::tr("No rule applies to one animal without a tracked tail. Give --zone or --postures."));
    }
    Outcome outcome = deliverEthograms(arguments, "--out", ethograms);
    if (arguments.has("--tail")) {
        writeTailAngles(arguments.text("--tail"), tails);
    }
    if (arguments.has("--spectrum")) {
        writeTailSpectra(arguments.text("--spectrum"), tails);
    }
    if (arguments.has("--save-settings")) {
        writeSpaceSettings(arguments.text("--save-settings"), settings);
    }
    outcome.json["recordings"] = described;
    if (settings.postures) {
        outcome.json["postures"] = regions.json;
        lines << QString() << regions.text;
    }
    outcome.text = lines.join('\n') + "\n\n" + outcome.text;
    return outcome;
}

} // namespace

Command ethogramSpaceCommand() {
    return {
        .name = "space",
        .summary = Text::tr("Find behaviour in 3D: zones, social contacts, tail wagging and postures."),
        .example = "pugmark ethogram space pen_3d.csv --fps 25 --zone drinking=1.1,0.9,0.3 --out bouts.csv\n"
                   "pugmark ethogram space pen_3d.csv --fps 25 --settings pen.json --postures --spectrum tail.csv",
        .parameters = joinParameters(
            {{{"POSES", {}, Text::tr("Tables of 3D points, as triangulate and fit-mesh write them."), true, true},
              {"--fps", "F", Text::tr("Frames a second."), true},
              {"--out", "FILE.csv", Text::tr("Where to write the bouts.")},
              {"--settings", "FILE.json", Text::tr("Zones and thresholds. Default: MAMMAL's, in body lengths.")},
              {"--save-settings", "FILE.json", Text::tr("Write the settings that were used, to edit them.")},
              {"--zone", "NAME=X,Y,Z", Text::tr("A place for the nose. Add a radius, or a box's sides."), false, true},
              {"--body-length", "L", Text::tr("In the calibration's unit. Default: from nose to tail base.")},
              {"--tail", "FILE.csv", Text::tr("Write the tail angle of each frame.")},
              {"--spectrum", "FILE.csv", Text::tr("Write the tail angle's power spectral density.")},
              {"--postures", {}, Text::tr("Also discover recurring postures, on one map for all the tables.")},
              {"--name", "N=NAME", Text::tr("Name region N of that map."), false, true},
              {"--map", "FILE.csv", Text::tr("Write each frame's place on the map, and its region.")}},
             ethogramOutputParameters()}),
        .run = runEthogramSpace};
}

} // namespace pugmark
