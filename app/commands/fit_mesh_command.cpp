#include "app/commands/help.h"
#include "app/commands/measure_options.h"
#include "app/commands/view_options.h"
#include "app/multiview/fit_mesh_job.h"

#include <QJsonArray>
#include <QRegularExpression>

namespace pugmark {
namespace {

FloorPlane floorPlaneOf(const QString& text) {
    const QStringList words = QString(text == "z" ? "0,0,1,0" : text).split(',');
    std::array<double, 4> numbers{};
    bool valid = words.size() == 4;
    for (std::size_t index = 0; valid && index < numbers.size(); ++index) {
        numbers[index] = words[static_cast<int>(index)].toDouble(&valid);
    }
    const auto [a, b, c, d] = numbers;
    const double length = std::hypot(a, b, c);
    if (!valid || !std::isnormal(length) || !std::isfinite(d / length)) {
        throw UsageError(Text::tr("--floor takes z, or A,B,C,D such that Ax + By + Cz + D grows with the height and "
                                  "is 0 on the floor, not \"%1\".")
                             .arg(text));
    }
    return {{a / length, b / length, c / length}, d / length};
}

FitMeshOptions fitMeshOptionsFrom(const Arguments& arguments) {
    FitMeshOptions options{.files = viewFilesFrom(arguments),
                           .out = outputEndingIn(arguments, ".csv"),
                           .body = arguments.text("--body"),
                           .animals = animalCountFrom(arguments),
                           .triangulation = triangulationFrom(arguments),
                           .masks = arguments.list("--masks"),
                           .subtractBackground = arguments.has("--subtract-background"),
                           .backgrounds = arguments.list("--backgrounds"),
                           .boneLengths = arguments.has("--bone-lengths"),
                           .keepAllCameras = arguments.has("--keep-all-cameras"),
                           .objFolder = arguments.text("--obj")};
    if (arguments.has("--floor")) {
        options.floor = floorPlaneOf(arguments.text("--floor"));
    }
    static const QRegularExpression rangeForm(R"(\A([0-9]{0,15}):([0-9]{0,15})\z)");
    const QRegularExpressionMatch range = rangeForm.match(arguments.text("--frames", ":"));
    if (!range.hasMatch()) {
        throw UsageError(Text::tr("--frames takes a range such as 0:500, 100: or :500, not \"%1\".")
                             .arg(arguments.text("--frames")));
    }
    options.firstFrame = range.captured(1).toLongLong();
    options.endFrame = range.captured(2).isEmpty() ? -1 : range.captured(2).toLongLong();
    return options;
}

Outcome runFitMeshCommand(const Arguments& arguments, const JobControl& control) {
    const FitMeshOptions options = fitMeshOptionsFrom(arguments);
    const FitMeshSummary summary = fitMesh(options, control);
    const BodyFit& bodies = summary.fit.bodies;

    QJsonArray cameras;
    std::vector<QStringList> rows{{Text::tr("Camera"), Text::tr("Median error"), Text::tr("Overlap")}};
    for (const ViewFit& view : summary.fit.views) {
        const bool used = !summary.leftOut.contains(view.camera);
        cameras << QJsonObject{{"name", view.camera},
                               {"median_error", jsonNumber(view.error)},
                               {"overlap", jsonNumber(view.overlap)},
                               {"used", used}};
        rows.push_back({used ? view.camera : Text::tr("%1 (left out)").arg(view.camera),
                        measureText({view.error, "px"}), numberText(view.overlap)});
    }
    QJsonArray framesFitted;
    for (const std::int64_t frames : summary.fit.framesFitted) {
        framesFitted << qint64{frames};
    }
    Outcome outcome{{{"output", options.out},
                     {"bodies", summary.bodyFile},
                     {"body", bodies.model().name},
                     {"frames", qint64{bodies.frameCount()}},
                     {"first_frame", qint64{bodies.firstFrame()}},
                     {"individuals", QJsonArray::fromStringList(bodies.individuals())},
                     {"keypoints", QJsonArray::fromStringList(bodies.model().skeleton.keypoints)},
                     {"frames_fitted", framesFitted},
                     {"recoveries", summary.fit.recoveries},
                     {"cameras", cameras}},
                    alignedTable(rows) + "\n\n" +
                        Text::tr("Body: %1. Animals: %2. Frames: %3. Lost and found again: %4.\nWrote %5 and %6.")
                            .arg(bodies.model().name, QString::number(bodies.individualCount()),
                                 QString::number(bodies.frameCount()), QString::number(summary.fit.recoveries),
                                 options.out, summary.bodyFile)};
    if (!options.objFolder.isEmpty()) {
        outcome.json["meshes"] = options.objFolder;
        outcome.text += '\n' + Text::tr("The meshes are in %1.").arg(options.objFolder);
    }
    return outcome;
}

} // namespace

Command fitMeshCommand() {
    return {.name = "fit-mesh",
            .summary = Text::tr("Fit an articulated body to each animal that several calibrated cameras see."),
            .example = "pugmark fit-mesh top.h5 side.h5 back.h5 --calibration calibration.toml --out mouse_3d.csv\n"
                       "pugmark fit-mesh cam*.csv --calibration pen.toml --out pigs.csv --body PIG_model --animals 4 "
                       "--masks masks/cam* --floor z --obj meshes",
            .parameters = joinParameters(
                {viewParameters(),
                 {{"--body", "DIR", Text::tr("A body model's folder. Default: a simple body made from the skeleton.")},
                  {"--masks", "PATH", Text::tr("Silhouettes: for a camera, a folder of mask images or a COCO file."),
                   false, true},
                  {"--subtract-background", {}, Text::tr("Silhouettes from what moves in the --videos.")},
                  {"--backgrounds", "IMAGE", Text::tr("Pictures of the empty scene, to subtract from the --videos."),
                   false, true},
                  {"--floor", "A,B,C,D",
                   Text::tr("The floor is Ax + By + Cz + D = 0, positive above; z stands for 0,0,1,0. Default: none.")},
                  {"--bone-lengths", {}, Text::tr("Let the bones of --body stretch, as a mouse's body does.")},
                  {"--frames", "A:B", Text::tr("Only frames A to B-1, counted from 0. Either end may be left out.")},
                  {"--obj", "DIR", Text::tr("Also write each frame's meshes as an OBJ file, into a new folder.")}}}),
            .run = runFitMeshCommand};
}

} // namespace pugmark
