#include "app/commands/ethogram_options.h"
#include "app/commands/help.h"

#include <QJsonArray>

namespace pugmark {

QMap<int, QString> regionNamesFrom(const Arguments& arguments) {
    QMap<int, QString> names;
    for (const QString& word : arguments.list("--name")) {
        const int number = word.section('=', 0, 0).toInt();
        names[number] = word.section('=', 1).trimmed();
        if (number < 1 || names[number].isEmpty()) {
            throw UsageError(
                Text::tr("--name takes a region's number and a name, as in 3=rearing, not \"%1\".").arg(word));
        }
    }
    return names;
}

QStringList namesOfRegions(const PostureMap& map, const QMap<int, QString>& given) {
    if (!given.isEmpty() && given.lastKey() > std::ssize(map.regions)) {
        throw Error(Text::tr("There is no region %1: the map has %2.").arg(given.lastKey()).arg(map.regions.size()));
    }
    QStringList names;
    for (int number = 1; number <= std::ssize(map.regions); ++number) {
        names.append(given.isEmpty() ? Text::tr("posture %1").arg(number) : given.value(number));
    }
    return names;
}

Outcome describePostures(const PostureMap& map, const AnimalTables& animals, const QStringList& names) {
    std::int64_t total = 0;
    for (const PostureRegion& region : map.regions) {
        total += region.frames;
    }
    QJsonArray regions;
    std::vector<QStringList> rows{
        {Text::tr("Region"), Text::tr("Name"), Text::tr("Share (%)"), Text::tr("Example frames")}};
    for (const PostureRegion& region : map.regions) {
        QJsonArray examples;
        QStringList shown;
        for (const PostureExample& example : region.examples) {
            const AnimalTables::Owner& owner = animals.owners[example.table];
            examples.append(QJsonObject{{"recording", owner.recording},
                                        {"subject", owner.subject},
                                        {"frame", qint64{example.frame}},
                                        {"start_frame", qint64{example.bout.start}},
                                        {"end_frame", qint64{example.bout.end - 1}}});
            const QString whose = animals.owners.size() > 1 ? owner.recording + ' ' + owner.subject : QString();
            shown.append((whose + ' ' + QString::number(example.frame)).simplified());
        }
        const QString& name = names.at(regions.size());
        const double share = static_cast<double>(region.frames) / static_cast<double>(total);
        regions.append(QJsonObject{{"region", regions.size() + 1},
                                   {"name", name},
                                   {"x", region.peak[0]},
                                   {"y", region.peak[1]},
                                   {"frames", qint64{region.frames}},
                                   {"share", share},
                                   {"examples", examples}});
        rows.push_back(
            {QString::number(regions.size()), name, QString::number(100 * share, 'f', 1), shown.mid(0, 3).join(", ")});
    }
    return {{{"regions", regions}, {"frames", qint64{total}}, {"explained_variance", map.explainedVariance}},
            alignedTable(rows)};
}

namespace {

Outcome runEthogramPostures(const Arguments& arguments, const JobControl& control) {
    checkEthogramOutputs(arguments, {"--map", "--out", "--budget", "--transitions"});
    const QMap<int, QString> given = regionNamesFrom(arguments);
    PostureOptions options;
    options.bandwidth = arguments.number("--bandwidth", options.bandwidth, 0.01, 0.25);
    options.perplexity = arguments.number("--perplexity", options.perplexity, 2, 500);
    options.mapFrames = arguments.integer("--map-frames", options.mapFrames, 30, 30'000);
    options.seed = arguments.integer("--seed", 1, 0, INT_MAX);
    const double minSeconds = arguments.number("--min-seconds", 0.2, 0, 3600);
    AnimalTables animals;
    for (const RecordingSource& source : studyFrom(arguments, control)) {
        const TrackedRecording recording = loadRecording(source, control);
        warnOfUnknownRate(recording, control);
        for (const int individual : recording.animals()) {
            animals.add(recording, individual, computeFeatures(recording, individual, {FeatureSet::Posture}));
        }
    }
    const std::optional<PostureMap> map = discoverPostures(animals.tables, options, control);
    if (!map) {
        failAsStopped();
    }
    const QStringList names = namesOfRegions(*map, given);
    Outcome outcome = describePostures(*map, animals, names);
    const Outcome bouts = deliverEthograms(arguments, "--out", postureEthograms(*map, animals, names, minSeconds));
    for (const QString& key : bouts.json.keys()) {
        outcome.json[key] = bouts.json[key];
    }
    if (!given.isEmpty() || arguments.has("--out")) {
        outcome.text += "\n\n" + bouts.text;
    }
    if (arguments.has("--map")) {
        writePosturePlaces(arguments.text("--map"), *map, animals);
    }
    return outcome;
}

} // namespace

Command ethogramPosturesCommand() {
    return {
        .name = "postures",
        .summary = Text::tr("Discover recurring postures, and turn those that you name into behaviours."),
        .example = "pugmark ethogram postures results --map map.csv\n"
                   "pugmark ethogram postures results --name 1=resting 4=rearing 7=rearing --out bouts.csv",
        .parameters = joinParameters(
            {studyParameters(),
             {{"--map", "FILE.csv", Text::tr("Write each frame's place on the map, and its region.")},
              {"--name", "N=NAME", Text::tr("Name region N. Default: each is a behaviour of its own."), false, true},
              {"--out", "FILE.csv", Text::tr("Where to write the bouts.")},
              {"--min-seconds", "S", Text::tr("The shortest bout, and the shortest break. Default: 0.2.")},
              {"--bandwidth", "B", Text::tr("Wider gives fewer regions. Default: 0.03.")},
              {"--perplexity", "P", Text::tr("Of t-SNE. Default: 80.")},
              {"--map-frames", "N", Text::tr("How many frames lay out the map. Default: 3000.")},
              {"--seed", "N", Text::tr("Default: 1.")}},
             ethogramOutputParameters()}),
        .run = runEthogramPostures};
}

} // namespace pugmark
