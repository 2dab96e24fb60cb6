#include "core/multiview/board_finder.h"

#include "core/multiview/quantile.h"

#include <opencv2/aruco/charuco.hpp>
#include <opencv2/calib3d.hpp>
#include <opencv2/imgproc.hpp>

namespace pugmark {
namespace {

/// A chessboard is searched for at no more than this size, and then refined in the whole picture.
constexpr double kChessboardSearchSide = 1600;

BoardView findChessboard(const cv::Mat& grey, const CalibrationBoard& board) {
    const double scale = std::min(1.0, kChessboardSearchSide / std::max(grey.cols, grey.rows));
    cv::Mat small;
    cv::resize(grey, small, {}, scale, scale, cv::INTER_AREA);
    std::vector<cv::Point2f> corners;
    if (!cv::findChessboardCorners(small, {board.columns, board.rows}, corners,
                                   cv::CALIB_CB_ADAPTIVE_THRESH | cv::CALIB_CB_NORMALIZE_IMAGE |
                                       cv::CALIB_CB_FAST_CHECK)) {
        return {};
    }
    double spacing = grey.cols;
    for (int index = 0; index < std::ssize(corners); ++index) {
        corners[index] = (corners[index] + cv::Point2f(0.5F, 0.5F)) / scale - cv::Point2f(0.5F, 0.5F);
        for (const int neighbour : {index % board.columns > 0 ? index - 1 : -1, index - board.columns}) {
            spacing = neighbour < 0 ? spacing : std::min(spacing, cv::norm(corners[index] - corners[neighbour]));
        }
    }
    const int reach = std::clamp(static_cast<int>(spacing / 4), 2, 20);
    cv::cornerSubPix(grey, corners, {reach, reach}, {-1, -1},
                     {cv::TermCriteria::COUNT | cv::TermCriteria::EPS, 40, 0.001});

    BoardView view;
    for (const cv::Point2f& corner : corners) {
        view.corners.push_back(static_cast<int>(view.corners.size()));
        view.pixels.emplace_back(corner.x, corner.y);
    }
    return view;
}

struct FoundMarkers {
    std::vector<int> ids;
    std::vector<std::vector<cv::Point2f>> outlines;
};

/// Whether the markers are where a flat board of this layout has them, give or take what a wide lens does.
bool fitsLayout(const FoundMarkers& markers, const cv::aruco::CharucoBoard& layout) {
    std::vector<cv::Point2f> onBoard;
    std::vector<cv::Point2f> seen;
    for (std::size_t index = 0; index < markers.ids.size(); ++index) {
        for (std::size_t corner = 0; corner < 4; ++corner) {
            const cv::Point3f& point = layout.objPoints[markers.ids[index]][corner];
            onBoard.emplace_back(point.x, point.y);
            seen.push_back(markers.outlines[index][corner]);
        }
    }
    const cv::Mat homography = cv::findHomography(seen, onBoard);
    if (homography.empty()) {
        return false;
    }
    cv::perspectiveTransform(seen, seen, homography);
    std::vector<double> distances;
    for (std::size_t index = 0; index < seen.size(); ++index) {
        distances.push_back(cv::norm(seen[index] - onBoard[index]));
    }
    return lowerQuantile(distances) < 0.3 && std::ranges::max(distances) < 1; // In squares.
}

std::array<BoardView, BoardLayoutCount> findCharuco(const cv::Mat& grey, const CalibrationBoard& board) {
    const auto dictionary =
        cv::aruco::getPredefinedDictionary(static_cast<int>(markerDictionaries().indexOf(board.dictionary)));
    FoundMarkers all;
    cv::aruco::detectMarkers(grey, dictionary, all.outlines, all.ids);

    // A board of the early layout is today's with one more row, of which the first is cut off.
    std::array<BoardView, BoardLayoutCount> views;
    for (int cut = 0; cut <= (board.rows % 2 == 0 ? 1 : 0); ++cut) {
        FoundMarkers markers;
        for (std::size_t index = 0; index < all.ids.size(); ++index) {
            if (all.ids[index] < board.columns * board.rows / 2 && std::ranges::count(all.ids, all.ids[index]) == 1) {
                markers.ids.push_back(all.ids[index] + cut * (board.columns / 2));
                markers.outlines.push_back(all.outlines[index]);
            }
        }
        const auto layout = cv::aruco::CharucoBoard::create(
            board.columns, board.rows + cut, 1,
            board.marker > 0 ? static_cast<float>(board.marker / board.square) : 0.75F, dictionary);
        if (markers.ids.size() < 4 || !fitsLayout(markers, *layout)) {
            continue;
        }
        std::vector<cv::Point2f> pixels;
        std::vector<int> corners;
        cv::aruco::interpolateCornersCharuco(markers.outlines, markers.ids, grey, layout, pixels, corners);
        BoardView& view = views[cut == 0 ? CurrentLayout : EarlyLayout];
        for (std::size_t index = 0; index < corners.size(); ++index) {
            if (const int corner = corners[index] - cut * (board.columns - 1); corner >= 0) {
                view.corners.push_back(corner);
                view.pixels.emplace_back(pixels[index].x, pixels[index].y);
            }
        }
    }
    return views;
}

} // namespace

std::array<BoardView, BoardLayoutCount> findBoard(const cv::Mat& picture, const CalibrationBoard& board) {
    board.check();
    try {
        cv::Mat grey;
        cv::cvtColor(picture, grey, cv::COLOR_RGB2GRAY);
        if (board.kind == CalibrationBoard::Kind::Charuco) {
            return findCharuco(grey, board);
        }
        return {findChessboard(grey, board), BoardView()};
    } catch (const cv::Exception&) {
        return {}; // The picture is empty or too small to search.
    }
}

} // namespace pugmark
