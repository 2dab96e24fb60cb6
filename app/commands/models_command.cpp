#include "app/commands/command.h"
#include "app/commands/console.h"
#include "app/commands/help.h"
#include "app/jobs/add_model.h"
#include "core/inference/architectures.h"
#include "core/inference/model_speed.h"
#include "core/zoo/discovery.h"
#include "core/zoo/download.h"
#include "core/zoo/resolve.h"
#include "core/zoo/store.h"

#include <QFileInfo>
#include <QJsonArray>

namespace pugmark {
namespace {

constexpr qint64 kMegabyte = 1'000'000;

QString megabytes(qint64 bytes) {
    return Text::tr("%1 MB").arg((bytes + kMegabyte - 1) / kMegabyte);
}

QString defaultModelName() {
    try {
        return resolveModel({}).name;
    } catch (const Error&) {
        return {};
    }
}

QJsonObject listedModelJson(const ListedModel& model) {
    QJsonObject json{{"name", model.name}, {"installed", model.installed()}};
    if (model.installed()) {
        json["path"] = model.path;
        json["bytes"] = model.bytes;
    }
    json["source"] = model.entry == nullptr ? "added" : model.entry->bundled() ? "bundled" : "published";
    if (const CatalogueEntry* entry = model.entry) {
        json["title"] = entry->title;
        json["role"] = QStringList{"pose", "detector", "backbone"}.at(static_cast<int>(entry->role));
        json["architecture"] = entry->architecture;
        json["keypoints"] = entry->keypoints;
        json["advice"] = entry->advice;
    } else if (model.keypoints > 0) {
        json["architecture"] = model.architecture;
        json["keypoints"] = model.keypoints;
        json["unfinished"] = model.unfinished;
    }
    if (const std::optional<bool> trains = modelTrains(model)) {
        json["trains"] = *trains;
    }
    if (const std::optional<ModelSpeed> speed = rememberedSpeed(model)) {
        json["speed"] = speedJson(*speed);
    }
    return json;
}

QString ownModelTitle(const ListedModel& model) {
    if (model.keypoints == 0) {
        return Text::tr("Your own");
    }
    return (model.unfinished ? Text::tr("Your own: %1, %2 points, training unfinished")
                             : Text::tr("Your own: %1, %2 points"))
        .arg(architectureTitle(model.architecture), QString::number(model.keypoints));
}

Outcome runModelsList(const Arguments& /*arguments*/, const JobControl& /*control*/) {
    const QString chosen = defaultModelName();
    QJsonArray models;
    std::vector<QStringList> rows{
        {Text::tr("Name"), Text::tr("State"), Text::tr("Size"), Text::tr("Trains"), Text::tr("What it is")}};
    for (const ListedModel& model : listModels()) {
        models.append(listedModelJson(model));
        const QString present = model.name == chosen ? Text::tr("default") : Text::tr("installed");
        const std::optional<bool> trains = modelTrains(model);
        rows.push_back({model.name, model.installed() ? present : Text::tr("not installed"),
                        megabytes(model.installed() ? model.bytes : model.entry->approximateBytes),
                        !trains   ? QString()
                        : *trains ? Text::tr("yes")
                                  : Text::tr("no"),
                        model.entry != nullptr ? model.entry->title : ownModelTitle(model)});
    }
    return {{{"models", models}, {"default", chosen.isEmpty() ? QJsonValue() : chosen}, {"folder", storeFolder()}},
            alignedTable(rows) + "\n\n" + Text::tr("Models are kept in %1").arg(storeFolder())};
}

/// Those that are named, or else all that can be timed.
std::vector<ListedModel> modelsToTime(const QStringList& names) {
    std::vector<ListedModel> all = listModels();
    if (names.isEmpty()) {
        std::erase_if(all, [](const ListedModel& model) { return !canMeasureSpeed(model); });
        return all;
    }
    std::vector<ListedModel> named;
    for (const QString& name : names) {
        const CatalogueEntry* entry = findInCatalogue(name);
        const auto listed = std::ranges::find(all, entry != nullptr ? entry->name : name, &ListedModel::name);
        if (listed != all.end()) {
            named.push_back(*listed);
        } else {
            const ModelLocation place = resolveModel(name);
            named.push_back({.name = place.name, .path = place.path});
        }
    }
    return named;
}

Outcome runModelsSpeed(const Arguments& arguments, const JobControl& control) {
    const Runtime runtime = chooseRuntime(runtimeOptionsFrom(arguments));
    const std::vector<ListedModel> wanted = modelsToTime(arguments.list("NAME"));
    const SpeedReport report = measureSpeeds(wanted, runtime, control);
    QJsonArray models;
    std::vector<QStringList> rows{
        {Text::tr("Name"), Text::tr("Network"), Text::tr("Speed"), Text::tr("When to pick it")}};
    for (const auto& [model, speed] : report.speeds) {
        QJsonObject json = speedJson(speed);
        json["name"] = model.name;
        models.append(json);
        rows.push_back({model.name, architectureTitle(speed.architecture), describeSpeed(speed),
                        model.entry != nullptr ? model.entry->advice : QString()});
    }
    const QString note =
        Text::tr("Each network alone, on %1. Frames have 640 x 480 pixels.").arg(runtime.description());
    return {{{"models", models}},
            models.isEmpty() ? QString() : alignedTable(rows) + "\n\n" + note,
            report.problems.join('\n')};
}

void requireTerms(const std::vector<const CatalogueEntry*>& wanted, bool acceptedAlready) {
    printMessage(termsOf(*wanted.front()) + '\n');
    for (const CatalogueEntry* entry : wanted) {
        printMessage(Text::tr("To download: %1, about %2").arg(entry->name, megabytes(entry->approximateBytes)));
    }
    if (!acceptedAlready && !askYesOrNo(Text::tr("Do you accept these terms?"))) {
        throw Error(Text::tr("Nothing was downloaded, as the terms were not accepted. If you accept them, add "
                             "--accept-terms."));
    }
}

QJsonObject downloadInMegabytes(const CatalogueEntry& entry, const JobControl& control) {
    JobControl scaled = control;
    scaled.onProgress = [&](const Progress& bytes) {
        control.progress(bytes.done > 0 ? Text::tr("Megabytes of %1").arg(entry.name) : bytes.stage,
                         bytes.done / kMegabyte, bytes.total / kMegabyte);
    };
    const DownloadSummary summary = downloadModel({.entry = entry, .termsAccepted = true}, scaled);
    if (summary.stopped) {
        throw Error(Text::tr("The download of %1 was stopped. The same command goes on from there.").arg(entry.name));
    }
    return {{"name", entry.name},
            {"path", summary.path},
            {"bytes", summary.bytes},
            {"sha256", summary.sha256},
            {"verified", summary.checkedAgainst != ChecksumSource::None}};
}

Outcome runModelsGet(const Arguments& arguments, const JobControl& control) {
    const QString name = arguments.text("NAME");
    const CatalogueEntry* entry = findInCatalogue(name);
    if (entry == nullptr) {
        throw Error(
            Text::tr("There is no model named \"%1\" to download. `pugmark models list` shows the names.").arg(name));
    }
    const std::vector<const CatalogueEntry*> missing = missingFor(*entry);
    if (!missing.empty()) {
        requireTerms(missing, arguments.has("--accept-terms"));
    }
    QJsonArray downloaded;
    for (const CatalogueEntry* model : missing) {
        downloaded.append(downloadInMegabytes(*model, control));
    }
    const ModelLocation model = resolveName(entry->name);
    return {{{"name", model.name}, {"path", model.path}, {"downloaded", downloaded}},
            Text::tr("%1 is installed: %2").arg(model.name, model.path)};
}

Outcome runModelsAdd(const Arguments& arguments, const JobControl& control) {
    const AddModelSummary added =
        addModel({arguments.text("PATH"), arguments.text("--name"), arguments.has("--replace")}, control);
    return {{{"name", added.name},
             {"path", added.path},
             {"architecture", added.contents.architecture},
             {"keypoints", added.contents.keypoints},
             {"verified", added.verified}},
            Text::tr("Added %1 (%2): %3").arg(added.name, added.contents.architecture, added.path)};
}

Outcome runModelsFind(const Arguments& arguments, const JobControl& control) {
    for (const QString& folder : arguments.list("FOLDER")) {
        if (!QFileInfo(folder).isDir()) {
            throw Error(folder, Text::tr("there is no such folder. Check its name."));
        }
    }
    QJsonArray found;
    std::vector<QStringList> rows;
    QStringList problems;
    for (const auto& [entry, path] : findExistingModels(arguments.list("FOLDER"))) {
        const bool add = arguments.has("--add") && installedPath(entry->name).isEmpty();
        try {
            if (add) {
                addModel({path, entry->name}, control);
            }
        } catch (const Error& error) {
            problems.append(error.message());
        }
        const bool installed = !installedPath(entry->name).isEmpty();
        found.append(QJsonObject{{"name", entry->name}, {"path", path}, {"installed", installed}});
        rows.push_back({entry->name, installed ? Text::tr("installed") : Text::tr("not installed"), path});
    }
    QString text = alignedTable(rows);
    if (rows.empty()) {
        text = Text::tr("No SuperAnimal checkpoint was found. Name DeepLabCut's environment or folder to look there.");
    } else if (!arguments.has("--add")) {
        text += "\n\n" + Text::tr("Run this again with --add to copy them into Pugmark.");
    }
    return {{{"found", found}}, text, problems.join('\n')};
}

Outcome runModelsRemove(const Arguments& arguments, const JobControl& /*control*/) {
    const QString name = removeModel(arguments.text("NAME"));
    return {{{"name", name}}, Text::tr("Removed %1").arg(name)};
}

Outcome runModelsExport(const Arguments& arguments, const JobControl& /*control*/) {
    const QString path =
        (arguments.has("--folder") ? shareModel : exportModel)(arguments.text("NAME"), arguments.text("TARGET"));
    return {{{"path", path}}, Text::tr("Copied to %1").arg(path)};
}

std::vector<Command> modelsSubcommands() {
    const Parameter name{"NAME", {}, Text::tr("As `pugmark models list` shows it."), true};
    return {
        {.name = "list",
         .summary = Text::tr("List the installed models and those that can be downloaded."),
         .example = "pugmark models list",
         .run = runModelsList},
        {.name = "speed",
         .summary = Text::tr("Time models on this computer, and say which to pick."),
         .example = "pugmark models speed\npugmark models speed my-mice superanimal_quadruped_rtmpose_s",
         .parameters = {{"NAME",
                         {},
                         Text::tr("A name or a path. Default: all that are installed, and the published pose models."),
                         false,
                         true},
                        deviceParameter(),
                        precisionParameter()},
         .run = runModelsSpeed},
        {.name = "get",
         .summary = Text::tr("Download a published model, and a detector if it has none yet."),
         .example = "pugmark models get superanimal_topviewmouse",
         .parameters = {name, {"--accept-terms", {}, Text::tr("Accept the model's terms without being asked.")}},
         .run = runModelsGet},
        {.name = "add",
         .summary = Text::tr("Check a checkpoint or a trained model, and install a copy."),
         .example = "pugmark models add reaching-Ana-2025-01-05 --name my-mice",
         .parameters = {{"PATH",
                         {},
                         Text::tr("A project, train folder or .pt file of DeepLabCut 3, a YOLOv8-pose file, or a "
                                  "folder made by `pugmark train`."),
                         true},
                        {"--name", "NAME", Text::tr("Default: its published name, or else that of the file.")},
                        {"--replace", {}, Text::tr("Replace an installed model of that name.")}},
         .run = runModelsAdd},
        {.name = "find",
         .summary = Text::tr("Look for SuperAnimal checkpoints that DeepLabCut has downloaded."),
         .example = "pugmark models find --add",
         .parameters =
             {{"FOLDER", {}, Text::tr("Look here too: a Python environment, a cache or a plain folder."), false, true},
              {"--add", {}, Text::tr("Install a copy of each that is not installed yet.")}},
         .run = runModelsFind},
        {.name = "remove",
         .summary = Text::tr("Delete an installed model."),
         .example = "pugmark models remove my-mice",
         .parameters = {name},
         .run = runModelsRemove},
        {.name = "export",
         .summary = Text::tr("Copy an installed model out, for another computer."),
         .example = "pugmark models export my-mice backups/",
         .parameters = {name,
                        {"TARGET", {}, Text::tr("The name of the copy, or a folder to put it in."), true},
                        {"--folder",
                         {},
                         Text::tr(
                             "Always make a folder with the model's card, to share. NAME may then be a path too.")}},
         .run = runModelsExport}};
}

} // namespace

Command modelsCommand() {
    return {.name = "models",
            .summary = Text::tr("List, download, add and remove models."),
            .example = "pugmark models list\npugmark models get superanimal_topviewmouse",
            .run = runModelsList,
            .subcommands = modelsSubcommands()};
}

} // namespace pugmark
