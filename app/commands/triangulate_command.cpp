#include "app/commands/help.h"
#include "app/commands/measure_options.h"
#include "app/commands/view_options.h"
#include "app/multiview/triangulate.h"

#include <QJsonArray>

namespace pugmark {
namespace {

Outcome runTriangulateCommand(const Arguments& arguments, const JobControl& control) {
    const TriangulateOptions options{.files = viewFilesFrom(arguments),
                                     .out = outputEndingIn(arguments, ".csv"),
                                     .triangulation = triangulationFrom(arguments),
                                     .animals = animalCountFrom(arguments),
                                     .trustIdentities = arguments.has("--trust-identities"),
                                     .keepAllCameras = arguments.has("--keep-all-cameras")};
    const TriangulateSummary summary = triangulate(options, control);

    QJsonArray cameras;
    QJsonArray disagreeing;
    std::vector<QStringList> rows{{Text::tr("Camera"), Text::tr("Median error"), Text::tr("Poses")}};
    for (std::size_t index = 0; index < summary.cameras.size(); ++index) {
        const CameraAgreement& camera = summary.cameras[index];
        const CameraView& view = summary.views.views[index];
        const bool used = !summary.leftOut.contains(camera.camera);
        cameras << QJsonObject{{"name", camera.camera},
                               {"poses", view.posesPath},
                               {"offset", qint64{options.files.offsets.value(camera.camera)}},
                               {"median_error", jsonNumber(camera.error)},
                               {"disagrees", camera.disagrees},
                               {"used", used}};
        if (camera.disagrees) {
            disagreeing << camera.camera;
        }
        rows.push_back({used ? camera.camera : Text::tr("%1 (left out)").arg(camera.camera),
                        measureText({camera.error, "px"}), view.posesPath});
    }
    const Tracks3d& tracks = summary.tracks;
    const std::int64_t possible = tracks.frameCount() * tracks.individualCount() * tracks.skeleton().size();
    return {{{"output", options.out},
             {"frames", qint64{tracks.frameCount()}},
             {"first_frame", qint64{tracks.firstFrame()}},
             {"individuals", QJsonArray::fromStringList(tracks.individuals())},
             {"keypoints", QJsonArray::fromStringList(tracks.skeleton().keypoints)},
             {"points", qint64{summary.points}},
             {"median_error", jsonNumber(summary.medianError)},
             {"cameras", cameras},
             {"disagreeing_cameras", disagreeing}},
            alignedTable(rows) + "\n\n" +
                Text::tr("Wrote %1 of %2 points in %3 frames to %4.")
                    .arg(QString::number(summary.points), QString::number(possible),
                         QString::number(tracks.frameCount()), options.out)};
}

} // namespace

Command triangulateCommand() {
    return {.name = "triangulate",
            .summary = Text::tr("Make 3D points from the poses of several calibrated cameras."),
            .example =
                "pugmark triangulate top.h5 side.h5 back.h5 --calibration calibration.toml --out mouse_3d.csv\n"
                "pugmark triangulate left=a.csv right=b.csv --calibration rig.toml --out 3d.csv --offset right=5",
            .parameters = joinParameters(
                {viewParameters(),
                 {{"--trust-identities", {}, Text::tr("Pair animals by their names in the files, not by geometry.")},
                  {"--min-cameras", "N", Text::tr("A point that fewer cameras agree on is missing. Default: 2.")},
                  {"--outlier-pixels", "D",
                   Text::tr("Leave out a view this far from what the others agree on; 0 keeps all. Default: 30.")}}}),
            .run = runTriangulateCommand};
}

} // namespace pugmark
