#pragma once

// Private to this folder.

#include "core/multiview/calibration.h"
#include "core/multiview/camera_pose.h"

#include <map>

namespace pugmark {

inline constexpr int kFewestBoardViews = 3;

/// Cameras and the places where a board was held, in one world: the unknowns of a calibration, with its evidence.
struct BoardScene {
    struct Viewer {
        RigCamera camera;
        std::vector<BoardView> views;
    };

    std::vector<Eigen::Vector3d> corners;
    std::vector<Viewer> viewers;
    std::map<std::int64_t, Eigen::Isometry3d> boards; ///< By moment, from the board to the world.

    /// Refines all but the first camera's pose. Throws Error if that fails or is stopped.
    void adjust(LensModel lens, const JobControl& control);
    /// The distance in pixels of each corner that a viewer saw from its projection.
    std::vector<double> errors(const Viewer& viewer) const;
};

/// Brings scenes of one camera each into the first one's world, by the moments that they share, without adjusting.
/// Throws Error if a camera shares too few.
BoardScene assembleScenes(const std::vector<BoardScene>& alone, const CalibrationBoard& board);
/// The same for one more camera, which becomes `world.viewers[place]`.
void insertScene(BoardScene& world, std::ptrdiff_t place, const BoardScene& alone, const CalibrationBoard& board);

} // namespace pugmark
