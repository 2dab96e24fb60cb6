#pragma once

#include "core/base/job_control.h"

#include <Eigen/Core>
#include <QStringList>

#include <vector>

namespace pugmark {

/// A printed calibration pattern.
struct CalibrationBoard {
    enum class Kind { Chessboard, Charuco };

    Kind kind = Kind::Chessboard;
    /// As Anipose counts: the inner corners of a chessboard, but the squares of a ChArUco board.
    int columns = 0;
    int rows = 0;
    double square = 0;             ///< A square's side. Its unit becomes the world's.
    double marker = 0;             ///< ChArUco: a marker's side; 0 for three quarters of a square.
    QString dictionary = "4x4_50"; ///< ChArUco: one of markerDictionaries().

    /// Throws Error, naming what is wrong.
    void check() const;
    /// The inner corners in the board's plane, row by row: a corner's number is its place here.
    std::vector<Eigen::Vector3d> corners() const;
};

QStringList markerDictionaries();

/// Reads the [calibration] table of Anipose's config.toml, or sleap-anipose's board.toml. Throws Error.
CalibrationBoard readBoard(const QString& path, const JobControl& control = {});

} // namespace pugmark
