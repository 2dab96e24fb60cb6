#pragma once

#include "core/multiview/board.h"
#include "core/multiview/calibration.h"

#include <QMap>

namespace pugmark {

struct CalibrateOptions {
    /// For each camera a video or a folder of pictures, as "CAMERA=PATH" or as a path alone. Loose pictures are sorted
    /// into cameras by their names: left01.jpg, right01.jpg...
    QStringList inputs;
    CalibrationBoard board;
    LensModel lens = LensModel::Standard;
    /// By camera name, the frame that shows frame 0 of the common clock.
    QMap<QString, std::int64_t> offsets;
    /// At most so many moments, evenly spread, are searched for the board.
    int maxFrames = 200;

    /// If there are any, the cameras are placed by these points, and the board gives only their lenses.
    std::vector<ScenePoint> scenePoints;
    /// A calibration file to take the lenses from, instead of `inputs` and `board`. Only with `scenePoints`.
    QString lenses;

    QString out; ///< Anipose TOML; empty to write nothing.
};

/// The names that the inputs' cameras get, in order: what tells their file names apart. Throws Error.
QStringList cameraNamesOf(const QStringList& inputs);

/// Finds the board, calibrates and writes. Warns of a poor fit, a camera that disagrees, and unequal lengths or frame
/// rates. Throws Error, also when stopped.
Calibration calibrate(const CalibrateOptions& options, const JobControl& control = {});

} // namespace pugmark
