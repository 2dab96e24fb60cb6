#include "app/commands/command.h"
#include "app/commands/help.h"
#include "core/labelsets/label_source.h"
#include "core/training/matching.h"
#include "core/training/name_table_file.h"

#include <QFileInfo>
#include <QJsonArray>

namespace pugmark {
namespace {

MatchOptions matchOptionsFrom(const Arguments& arguments, const QStringList& labels) {
    MatchOptions options{.useNames = !arguments.has("--ignore-names")};
    if (arguments.has("--table")) {
        options.table = readNameTable(arguments.text("--table"), labels);
        if (options.table.isEmpty()) {
            throw Error(
                arguments.text("--table"),
                Text::tr("this table names none of the labels (%1). Choose another one.").arg(labels.join(", ")));
        }
    }
    options.table.insert(parseNameTable(arguments.list("--map")));
    options.maxImages = arguments.integer("--images", options.maxImages, 1, 100'000);
    return options;
}

Outcome describeMatch(const KeypointMatch& match) {
    const QStringList reasonKeys{"table", "name", "position", "none"};
    const QStringList reasons{Text::tr("your table"), Text::tr("its name"), Text::tr("its position"),
                              Text::tr("no match")};
    std::vector<QStringList> rows{{Text::tr("Label"), Text::tr("Keypoint"), Text::tr("By"), Text::tr("Affinity"),
                                   Text::tr("Distance, % of size")}};
    QJsonObject table;
    QJsonObject fresh;
    QJsonObject reasonsByLabel;
    QJsonArray affinity;
    for (int index = 0; index < match.labels.size(); ++index) {
        const QString& label = match.labels[index];
        const QString target = match.table[label];
        const qsizetype keypoint = match.keypoints.indexOf(target);
        const auto reason = static_cast<int>(match.reasons[index]);
        table[label] = keypoint >= 0 ? QJsonValue(target) : QJsonValue();
        reasonsByLabel[label] = reasonKeys[reason];
        if (keypoint < 0 && !target.isEmpty()) {
            fresh[label] = target.mid(1);
        }
        QJsonArray row;
        std::ranges::copy(match.affinity[index], std::back_inserter(row));
        affinity.append(row);
        const bool measured = keypoint >= 0 && std::isfinite(match.distance[index][keypoint]);
        rows.push_back({label, target.isEmpty() ? Text::tr("left out") : target, reasons[reason],
                        measured ? QString::number(match.affinity[index][keypoint], 'f', 2) : "-",
                        measured ? QString::number(100 * match.distance[index][keypoint], 'f', 0) : "-"});
    }
    return {{{"table", table},
             {"new_keypoints", fresh},
             {"matched_by", reasonsByLabel},
             {"labels", QJsonArray::fromStringList(match.labels)},
             {"keypoints", QJsonArray::fromStringList(match.keypoints)},
             {"affinity", affinity},
             {"animals", match.animals}},
            alignedTable(rows)};
}

Outcome runMatchCommand(const Arguments& arguments, const JobControl& control) {
    const QString path = arguments.text("LABELS");
    const QString out = arguments.text("--out");
    if (QFileInfo::exists(out)) {
        throw Error(out, Text::tr("this file exists. Choose a new name for the table."));
    }
    const LabelSet labels = readLabelSource(path, control);
    const MatchOptions options = matchOptionsFrom(arguments, labels.skeleton.keypoints);
    Models models =
        loadModels({arguments.text("--model"), arguments.text("--detector"), runtimeOptionsFrom(arguments)});
    const KeypointMatch match = matchKeypoints(labels, path, models, options, control);
    if (control.stopRequested()) {
        throw Error(Text::tr("Stopped before the last picture."));
    }
    if (!out.isEmpty()) {
        writeNameTable(out, match.table);
    }
    Outcome outcome = describeMatch(match);
    outcome.json["model"] = models.name;
    return outcome;
}

} // namespace

Command matchCommand() {
    return {
        .name = "match",
        .summary = Text::tr("Find which of a model's keypoints your labels stand for."),
        .example = "pugmark match my-dlc-project --model starter-mouse --out table.csv",
        .parameters = {{"LABELS", {}, Text::tr("A label set: Pugmark, DeepLabCut, SLEAP, YOLO-pose or COCO."), true},
                       {"--model", "NAME|PATH", Text::tr("The model (default: the best installed for mice).")},
                       {"--detector", "NAME|PATH", Text::tr("The detector (default: the model's own).")},
                       {"--out", "FILE.csv", Text::tr("Save the table, to edit and to give to `train --table`.")},
                       {"--ignore-names", {}, Text::tr("Match by position even where a name is the model's.")},
                       {"--table", "FILE", Text::tr("A conversion table whose pairs are settled.")},
                       {"--map", "LABEL=KEYPOINT", Text::tr("Settle one pair; LABEL= leaves it out."), false, true},
                       {"--images", "N",
                        Text::tr("The most pictures to look at (default %1).").arg(MatchOptions().maxImages)},
                       deviceParameter(),
                       precisionParameter()},
        .run = runMatchCommand};
}

} // namespace pugmark
