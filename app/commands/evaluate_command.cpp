#include "app/commands/command.h"
#include "app/commands/help.h"
#include "core/training/evaluate.h"

namespace pugmark {
namespace {

QJsonObject errorJson(const ErrorStatistics& error) {
    return {{"points", error.points},
            {"mean_error", error.mean},
            {"median_error", error.median},
            {"rmse", error.rootMeanSquare}};
}

QStringList errorRow(const QString& name, const ErrorStatistics& error) {
    const auto pixels = [&](double value) { return error.points > 0 ? QString::number(value, 'f', 2) : "-"; };
    return {name, QString::number(error.points), pixels(error.mean), pixels(error.median),
            pixels(error.rootMeanSquare)};
}

Outcome runEvaluateCommand(const Arguments& arguments, const JobControl& control) {
    const NameTable table = parseNameTable(arguments.list("--map"));
    Models models =
        loadModels({arguments.text("--model"), arguments.text("--detector"), runtimeOptionsFrom(arguments)});
    const Evaluation result = evaluate(arguments.text("LABELS"), models, table, control);
    if (result.stopped) {
        throw Error(Text::tr("Stopped before the last picture."));
    }

    std::vector<QStringList> rows{
        {Text::tr("Point"), Text::tr("Labels"), Text::tr("Mean px"), Text::tr("Median px"), Text::tr("RMSE px")}};
    QJsonObject keypoints;
    for (const auto& [name, error] : result.keypoints) {
        keypoints[name] = errorJson(error);
        rows.push_back(errorRow(name, error));
    }
    rows.push_back(errorRow(Text::tr("all"), result.all));

    QJsonObject json = errorJson(result.all);
    json["model"] = models.name;
    json["detector"] = models.detectorName;
    json["images"] = result.images;
    json["animals"] = result.animals;
    json["missed_animals"] = result.missed;
    json["per_keypoint"] = keypoints;
    return {json, Text::tr("%1 on %2 pictures: it missed %3 of %4 animals. Errors on the others:\n")
                          .arg(models.name, QString::number(result.images), QString::number(result.missed),
                               QString::number(result.animals)) +
                      alignedTable(rows)};
}

} // namespace

Command evaluateCommand() {
    return {.name = "evaluate",
            .summary = Text::tr("Measure a model's error against labels, on whole pictures."),
            .example = "pugmark evaluate my-dlc-project --model starter-mouse --json",
            .parameters = {{"LABELS", {}, Text::tr("A label set: DeepLabCut, YOLO-pose or COCO."), true},
                           {"--model", "NAME|PATH", Text::tr("The model (default: the best installed for mice).")},
                           {"--detector", "NAME|PATH", Text::tr("The detector (default: the model's own).")},
                           {"--map", "LABEL=KEYPOINT",
                            Text::tr("Pair a label with a keypoint of the model; LABEL= leaves it out."), false, true},
                           deviceParameter(),
                           precisionParameter()},
            .run = runEvaluateCommand};
}

} // namespace pugmark
