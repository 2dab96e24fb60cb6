#include "app/commands/help.h"
#include "app/commands/measure_options.h"
#include "app/commands/view_options.h"
#include "app/multiview/calibrate.h"

#include <QJsonArray>
#include <QRegularExpression>

namespace pugmark {
namespace {

CalibrationBoard boardFrom(const Arguments& arguments, const JobControl& control) {
    if (arguments.has("--chessboard") + arguments.has("--charuco") + arguments.has("--board") != 1) {
        throw UsageError(Text::tr("Describe the board with one of --chessboard, --charuco and --board."));
    }
    CalibrationBoard board;
    if (arguments.has("--board")) {
        board = readBoard(arguments.text("--board"), control);
    } else {
        static const QRegularExpression form(R"(\A([0-9]{1,3})[xX×,]([0-9]{1,3})\z)");
        const QString option = arguments.has("--charuco") ? "--charuco" : "--chessboard";
        const QRegularExpressionMatch size = form.match(arguments.text(option));
        if (!size.hasMatch() || !arguments.has("--square")) {
            throw UsageError(
                Text::tr("%1 takes columns and rows and needs --square, as in %1 9x6 --square 30.").arg(option));
        }
        board = {arguments.has("--charuco") ? CalibrationBoard::Kind::Charuco : CalibrationBoard::Kind::Chessboard,
                 size.captured(1).toInt(), size.captured(2).toInt()};
    }
    board.square = arguments.number("--square", board.square, 1e-6, 1e6);
    board.marker = arguments.number("--marker", board.marker, 1e-6, 1e6);
    board.dictionary = arguments.text("--dictionary", board.dictionary).toLower().remove("dict_");
    try {
        board.check();
    } catch (const Error& error) {
        throw UsageError(error.message());
    }
    return board;
}

CalibrateOptions calibrateOptionsFrom(const Arguments& arguments, const JobControl& control) {
    if (arguments.has("INPUT") == arguments.has("--lenses") ||
        (arguments.has("--lenses") && !arguments.has("--points"))) {
        throw UsageError(Text::tr("Give either pictures of a board for each camera, or --lenses and --points."));
    }
    const QString lens = arguments.choice("--lens-model", {"standard", "simple", "full"});
    CalibrateOptions options{.inputs = arguments.list("INPUT"),
                             .lens = lens == "simple" ? LensModel::Simple
                                                      : (lens == "full" ? LensModel::Full : LensModel::Standard),
                             .offsets = offsetsFrom(arguments),
                             .lenses = arguments.text("--lenses"),
                             .out = outputEndingIn(arguments, ".toml")};
    options.maxFrames = arguments.integer("--max-frames", options.maxFrames, 3, 5000);
    if (arguments.has("INPUT")) {
        options.board = boardFrom(arguments, control);
    }
    if (arguments.has("--points")) {
        options.scenePoints = readScenePoints(arguments.text("--points"), control);
    }
    return options;
}

Outcome runCalibrateCommand(const Arguments& arguments, const JobControl& control) {
    const CalibrateOptions options = calibrateOptionsFrom(arguments, control);
    const Calibration result = calibrate(options, control);

    QJsonArray cameras;
    QJsonArray disagreeing;
    std::vector<QStringList> rows{{Text::tr("Camera"), Text::tr("Views"), Text::tr("Points"), Text::tr("RMS error"),
                                   Text::tr("Focal length"), Text::tr("Distance from the first")}};
    for (int index = 0; index < result.rig.size(); ++index) {
        const RigCamera& camera = result.rig.cameras[index];
        const CameraFit& fit = result.fits[index];
        const Eigen::Vector3d place = camera.center();
        cameras << QJsonObject{{"name", camera.name},        {"width", camera.width},
                               {"height", camera.height},    {"fx", camera.matrix(0, 0)},
                               {"fy", camera.matrix(1, 1)},  {"cx", camera.matrix(0, 2)},
                               {"cy", camera.matrix(1, 2)},  {"position", QJsonArray{place.x(), place.y(), place.z()}},
                               {"views", fit.views},         {"points", fit.points},
                               {"rms", jsonNumber(fit.rms)}, {"disagrees", fit.disagrees}};
        if (fit.disagrees) {
            disagreeing << camera.name;
        }
        rows.push_back({camera.name, QString::number(fit.views), QString::number(fit.points),
                        measureText({fit.rms, "px"}), measureText({camera.focalLength(), "px"}),
                        measureText({(place - result.rig.cameras.front().center()).norm(), {}})});
    }
    return {{{"output", options.out},
             {"rms", jsonNumber(result.rms)},
             {"cameras", cameras},
             {"disagreeing_cameras", disagreeing}},
            alignedTable(rows) + "\n\n" +
                Text::tr("Wrote %1, with an RMS error of %2.").arg(options.out, measureText({result.rms, "px"}))};
}

} // namespace

Command calibrateCommand() {
    return {
        .name = "calibrate",
        .summary = Text::tr("Find the lenses and places of several cameras, from a board or from points in the scene."),
        .example = "pugmark calibrate left/ right/ --chessboard 9x6 --square 30 --out calibration.toml\n"
                   "pugmark calibrate top.mp4 side.mp4 --charuco 8x11 --square 24 --marker 18 --out calibration.toml\n"
                   "pugmark calibrate --lenses lens.toml --points cage.csv --out calibration.toml",
        .parameters =
            {{"INPUT",
              {},
              Text::tr("For each camera a video or pictures of the board, if need be as CAMERA=PATH."),
              false,
              true},
             {"--out", "FILE.toml", Text::tr("The calibration, in Anipose's format."), true},
             {"--chessboard", "CxR", Text::tr("A chessboard with so many inner corners across and down.")},
             {"--charuco", "CxR", Text::tr("A ChArUco board with so many squares across and down.")},
             {"--square", "LENGTH", Text::tr("The side of a square. Its unit becomes that of the 3D points.")},
             {"--marker", "LENGTH", Text::tr("The side of a ChArUco marker. Default: three quarters of a square.")},
             {"--dictionary", "NAME", Text::tr("The ChArUco markers, from 4x4_50 (default) to 7x7_1000.")},
             {"--board", "FILE", Text::tr("Take the board from Anipose's config.toml or sleap-anipose's board.toml.")},
             {"--lens-model", "M", Text::tr("standard (default), simple (one focal length and k1) or full (with k3).")},
             {"--max-frames", "N", Text::tr("Search so many frames, evenly spread. Default: 200.")},
             offsetParameter(),
             {"--points", "FILE.csv", Text::tr("Place the cameras by scene points: columns camera, x, y, z, u, v.")},
             {"--lenses", "FILE", Text::tr("With --points: take the lenses from this calibration, not from a board.")}},
        .run = runCalibrateCommand};
}

} // namespace pugmark
