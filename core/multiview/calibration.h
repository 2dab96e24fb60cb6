#pragma once

#include "core/multiview/board.h"
#include "core/multiview/rig.h"

#include <cstdint>

namespace pugmark {

/// The corners of the board that one camera found at one moment.
struct BoardView {
    std::int64_t moment = 0;  ///< The same number in every camera that saw the board in this place.
    std::vector<int> corners; ///< Their numbers on the board.
    std::vector<Eigen::Vector2d> pixels;
};

struct CameraBoards {
    QString name;
    int width = 0;
    int height = 0;
    std::vector<BoardView> views;
};

/// Which numbers of a lens are fitted. The others stay at those of an ideal lens.
enum class LensModel {
    Simple,   ///< One focal length and k1, as Anipose does: for few or similar views of the board.
    Standard, ///< Both focal lengths, the principal point, k1, k2, p1 and p2.
    Full,     ///< Also k3, for wide lenses and a board that reached the picture's corners.
};

/// How well one camera's calibration explains what it was made from.
struct CameraFit {
    QString camera;
    int views = 0; ///< Of the board; 1 for scene points.
    int points = 0;
    double rms = 0;         ///< Pixels.
    bool disagrees = false; ///< It fits much worse with the others than alone: it moved, or is out of step.
};

struct Calibration {
    Rig rig;
    std::vector<CameraFit> fits; ///< One for each camera.
    double rms = 0;              ///< Pixels, over all points.
};

/// Each lens alone, then the cameras' places along the moments that they share, then everything in one bundle
/// adjustment. The world's axes are those of the first camera that agrees with the rest. A chessboard may be numbered
/// from any corner in each view. Throws Error if the views are too few, or when stopped.
Calibration calibrateFromBoards(std::vector<CameraBoards> cameras, const CalibrationBoard& board,
                                LensModel lens = LensModel::Standard, const JobControl& control = {});

/// A measured place in the scene, and where it was clicked in one camera's picture.
struct ScenePoint {
    QString camera;
    QString name; ///< For messages; may be empty.
    Eigen::Vector3d world = Eigen::Vector3d::Zero();
    Eigen::Vector2d pixel = Eigen::Vector2d::Zero();
};

/// Places every camera that `points` name, from four points or more each (PnP). The world is that of the points. A
/// camera takes the lens of its name in `lenses`, or else the only one there is. Throws Error.
Calibration calibrateFromScene(const Rig& lenses, const std::vector<ScenePoint>& points,
                               const JobControl& control = {});

/// A table with the columns camera, x, y, z, u, v and, if wanted, point. Throws Error.
std::vector<ScenePoint> readScenePoints(const QString& path, const JobControl& control = {});
void writeScenePoints(const QString& path, const std::vector<ScenePoint>& points);

} // namespace pugmark
