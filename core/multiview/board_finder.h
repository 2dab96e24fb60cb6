#pragma once

#include "core/multiview/calibration.h"

#include <opencv2/core/mat.hpp>

namespace pugmark {

/// OpenCV began a ChArUco board of an even number of rows with a white square until version 4.6, and since then with a
/// black one. Part of a board may fit both layouts, so choose the one that fits more pictures.
enum BoardLayout { CurrentLayout, EarlyLayout, BoardLayoutCount };

/// For each layout, the board's corners in an 8-bit RGB picture, or none. They are found to a fraction of a pixel, in
/// OpenCV's coordinates. A chessboard must be whole; a ChArUco board may be
/// partly hidden.
std::array<BoardView, BoardLayoutCount> findBoard(const cv::Mat& picture, const CalibrationBoard& board);

} // namespace pugmark
