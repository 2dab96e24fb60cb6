#include "app/commands/view_options.h"

#include <QRegularExpression>

namespace pugmark {

Parameter offsetParameter() {
    return {"--offset", "CAMERA=N", Text::tr("This camera's frame N shows frame 0: 5 if it started 5 frames early."),
            false, true};
}

QMap<QString, std::int64_t> offsetsFrom(const Arguments& arguments) {
    static const QRegularExpression form(R"(\A(.+)=([-+]?[0-9]{1,9})\z)");
    QMap<QString, std::int64_t> offsets;
    for (const QString& word : arguments.list("--offset")) {
        const QRegularExpressionMatch match = form.match(word);
        if (!match.hasMatch() || offsets.contains(match.captured(1))) {
            throw UsageError(
                Text::tr("--offset takes a whole number of frames once for a camera, as in side=5, not \"%1\".")
                    .arg(word));
        }
        offsets[match.captured(1)] = match.captured(2).toLongLong();
    }
    return offsets;
}

std::vector<Parameter> viewParameters() {
    return {{"POSES",
             {},
             Text::tr("A pose file for each camera, with the camera in its name or as CAMERA=FILE."),
             true,
             true},
            {"--calibration", "FILE", Text::tr("The cameras, in Anipose's TOML."), true},
            {"--out", "FILE.csv", Text::tr("The 3D points, in Anipose's columns."), true},
            {"--videos", "VIDEO", Text::tr("The cameras' videos, to check their sizes and frame rates."), false, true},
            offsetParameter(),
            {"--animals", "N", Text::tr("How many animals there are. Default: the most that a file has.")},
            {"--min-confidence", "C", Text::tr("Less confident points are not used. Default: 0.2.")},
            {"--keep-all-cameras", {}, Text::tr("Also use a camera that disagrees with the others.")}};
}

ViewFiles viewFilesFrom(const Arguments& arguments) {
    return {arguments.text("--calibration"), arguments.list("POSES"), arguments.list("--videos"),
            offsetsFrom(arguments)};
}

int animalCountFrom(const Arguments& arguments) {
    return arguments.integer("--animals", 0, 1, 32);
}

TriangulationOptions triangulationFrom(const Arguments& arguments) {
    const TriangulationOptions usual;
    return {.minConfidence = static_cast<float>(arguments.number("--min-confidence", usual.minConfidence, 0, 1)),
            .outlierPixels = arguments.number("--outlier-pixels", usual.outlierPixels, 0, 10000),
            .minCameras = arguments.integer("--min-cameras", usual.minCameras, 2, kMaxRigCameras)};
}

QString outputEndingIn(const Arguments& arguments, const QString& suffix) {
    QString path = arguments.text("--out");
    if (!path.endsWith(suffix, Qt::CaseInsensitive)) {
        throw UsageError(Text::tr("--out takes a file that ends in %1, not \"%2\".").arg(suffix, path));
    }
    return path;
}

} // namespace pugmark
