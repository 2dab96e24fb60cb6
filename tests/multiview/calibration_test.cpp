#include "app/multiview/calibrate.h"
#include "core/base/atomic_file.h"
#include "core/multiview/anipose_files.h"
#include "core/multiview/board_finder.h"
#include "core/video/video_writer.h"
#include "tests/multiview/made_rig.h"
#include "tests/support/test.h"

#include <QDir>
#include <QTemporaryDir>
#include <opencv2/aruco/charuco.hpp>
#include <opencv2/imgproc.hpp>

namespace pugmark::test {
namespace {

using Kind = CalibrationBoard::Kind;

/// Where a point of a waved board is in the world. The board's printed side faces up.
Eigen::Vector3d onWavedBoard(int moment, const Eigen::Vector3d& point) {
    const Eigen::Matrix3d tilt = rotationFromVector(
        {0.35 * std::sin(1.3 * moment), 0.35 * std::cos(2.1 * moment), 0.5 * std::sin(0.7 * moment)});
    return tilt * Eigen::Vector3d(point.x() - 100, 60 - point.y(), 0) +
           Eigen::Vector3d(70 * std::sin(0.9 * moment), 50 * std::cos(1.7 * moment), 40 * std::sin(2.3 * moment));
}

std::vector<CameraBoards> cornersSeenBy(const Rig& rig, const CalibrationBoard& board, int moments) {
    const std::vector<Eigen::Vector3d> corners = board.corners();
    PixelNoise noise(0.1);
    std::vector<CameraBoards> cameras;
    for (const RigCamera& camera : rig.cameras) {
        cameras.push_back({camera.name, camera.width, camera.height});
        for (int moment = 0; moment < moments; ++moment) {
            BoardView& view = cameras.back().views.emplace_back(BoardView{moment});
            for (int corner = 0; corner < std::ssize(corners); ++corner) {
                view.corners.push_back(corner);
                view.pixels.emplace_back(camera.project(onWavedBoard(moment, corners[corner])) + noise());
            }
        }
    }
    return cameras;
}

constexpr int kPrintedSquare = 48;

/// The board to its edges, without a margin. `early` asks for the ChArUco layout of OpenCV before 4.6.
cv::Mat printedBoard(const CalibrationBoard& board, bool early = false) {
    const cv::Size squares =
        cv::Size(board.columns, board.rows) + (board.kind == Kind::Charuco ? cv::Size() : cv::Size(1, 1));
    const auto dictionary = cv::aruco::getPredefinedDictionary(cv::aruco::DICT_4X4_50);
    cv::Mat print(squares * kPrintedSquare, CV_8U, cv::Scalar(255));
    int id = 0;
    for (int cell = 0; cell < squares.area(); ++cell) {
        const cv::Point place(cell % squares.width, cell / squares.width);
        cv::Mat square = print(cv::Rect(place * kPrintedSquare, cv::Size(kPrintedSquare, kPrintedSquare)));
        if ((place.x + place.y) % 2 == (early ? 1 : 0)) {
            square = 0;
        } else if (board.kind == Kind::Charuco) {
            dictionary->drawMarker(id++, 36, square(cv::Rect(6, 6, 36, 36)));
        }
    }
    return print;
}

/// Through a camera without distortion.
cv::Mat photographed(const cv::Mat& print, const CalibrationBoard& board, const RigCamera& camera, int moment) {
    std::vector<cv::Point2f> printed;
    std::vector<cv::Point2f> seen; // At twice the size, for smooth edges.
    for (const cv::Point2f cell : {cv::Point2f(0, 0), {5, 0}, {5, 5}, {0, 5}}) {
        printed.push_back((cell + cv::Point2f(1, 1)) * kPrintedSquare - cv::Point2f(0.5F, 0.5F));
        const Eigen::Vector2d pixel =
            camera.project(onWavedBoard(moment, Eigen::Vector3d(cell.x, cell.y, 0) * board.square));
        seen.emplace_back(cv::Point2d(2 * pixel.x() + 0.5, 2 * pixel.y() + 0.5));
    }
    cv::Mat picture;
    cv::warpPerspective(print, picture, cv::getPerspectiveTransform(printed, seen),
                        {2 * camera.width, 2 * camera.height}, cv::INTER_LINEAR, cv::BORDER_CONSTANT, 255);
    cv::resize(picture, picture, {}, 0.5, 0.5, cv::INTER_AREA);
    cv::cvtColor(picture, picture, cv::COLOR_GRAY2RGB);
    return picture;
}

/// The second is upside down.
Rig twoCamerasAbove() {
    return {{cameraLookingAt({-120, 0, 600}, {0, 0, 0}, {0, 1, 0}, 700, 640, 480),
             cameraLookingAt({130, 40, 560}, {0, 0, 0}, {0, -1, 0}, 660, 640, 480)}};
}

/// The largest relative error of the focal lengths, and of the distances from the first camera.
double rigError(const Rig& found, const Rig& truth, int cameras) {
    const auto apart = [](const Rig& rig, int index) {
        return (rig.cameras[index].center() - rig.cameras[0].center()).norm();
    };
    double worst = 0;
    for (int index = 0; index < cameras; ++index) {
        worst = std::max({worst, std::abs(found.cameras[index].focalLength() / truth.cameras[index].focalLength() - 1),
                          index == 0 ? 0 : std::abs(apart(found, index) / apart(truth, index) - 1)});
    }
    return worst;
}

std::vector<ScenePoint> clickedCage(const RigCamera& camera, int count) {
    std::vector<ScenePoint> points;
    PixelNoise noise(0.5);
    for (int corner = 0; corner < count; ++corner) {
        const Eigen::Vector3d place(corner % 2 * 300 - 150, corner / 2 % 2 * 240 - 120, corner < 4 ? 0 : 100);
        points.push_back({camera.name, "p" + QString::number(corner), place, camera.project(place) + noise()});
    }
    return points;
}

} // namespace

class CalibrationTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    const CalibrationBoard m_chessboard{Kind::Chessboard, 7, 5, 30};
    const CalibrationBoard m_charuco{Kind::Charuco, 7, 6, 36};

private Q_SLOTS:
    void aChainOfCamerasIsRecoveredHoweverTheCornersAreNumbered() {
        const Rig truth = ringOfCameras(3);
        std::vector<CameraBoards> cameras = cornersSeenBy(truth, m_chessboard, 24);
        cameras[0].views.resize(12); // The first two cameras never see the board together.
        cameras[1].views.erase(cameras[1].views.begin(), cameras[1].views.begin() + 12);
        for (std::size_t view = 0; view < 24; view += 2) {
            std::ranges::reverse(cameras[2].views[view].pixels);
        }
        RigWarnings warnings;
        const Calibration result = calibrateFromBoards(cameras, m_chessboard, LensModel::Standard, warnings.control);
        QCOMPARE(warnings.text, "");
        PUGMARK_UNDER(result.rms, 0.15);
        PUGMARK_UNDER(rigError(result.rig, truth, 3), 0.005);
        PUGMARK_UNDER(std::abs(result.rig.cameras[2].distortion[0] + 0.25), 0.02);

        cameras.pop_back();
        PUGMARK_CONTAINS(errorOf([&] { calibrateFromBoards(cameras, m_chessboard); }), "cam2 sees the board at only 0");
        cameras[0].views.resize(2);
        PUGMARK_CONTAINS(errorOf([&] { calibrateFromBoards(cameras, m_chessboard); }), "cam1 has 2 usable views");
    }

    void aCameraOutOfStepIsNamed() {
        for (const int late : {0, 3}) {
            std::vector<CameraBoards> cameras = cornersSeenBy(ringOfCameras(4), m_charuco, 12);
            for (BoardView& view : cameras[late].views) {
                ++view.moment;
            }
            RigWarnings warnings;
            const Calibration result = calibrateFromBoards(cameras, m_charuco, LensModel::Standard, warnings.control);
            PUGMARK_UNDER(result.fits[1].rms, 0.2);
            for (int camera = 0; camera < 4; ++camera) {
                QVERIFY2(result.fits[camera].disagrees == (camera == late), qPrintable(warnings.text));
            }
            PUGMARK_CONTAINS(warnings.text, cameras[late].name + " disagrees");
        }
    }

    void charucoCornersAreFoundInBothLayoutsAndPartlyHidden() {
        const RigCamera camera = twoCamerasAbove().cameras[1];
        for (const int columns : {7, 8}) {
            for (const bool early : {false, true}) {
                const CalibrationBoard board{Kind::Charuco, columns, 6, 36};
                cv::Mat picture = photographed(printedBoard(board, early), board, camera, 1);
                QVERIFY(findBoard(picture, board)[early ? CurrentLayout : EarlyLayout].corners.empty());
                picture.colRange(0, 220) = cv::Scalar::all(90);
                const BoardView view = findBoard(picture, board)[early ? EarlyLayout : CurrentLayout];
                QVERIFY(view.corners.size() >= 12 && view.corners.size() < board.corners().size());
                for (std::size_t index = 0; index < view.corners.size(); ++index) {
                    const Eigen::Vector3d corner = onWavedBoard(1, board.corners()[view.corners[index]]);
                    PUGMARK_UNDER((view.pixels[index] - camera.project(corner)).norm(), 1);
                }
            }
        }
        QVERIFY(findBoard(cv::Mat(), m_charuco)[CurrentLayout].corners.empty());
    }

    void calibratesFromAFolderOfPicturesWithOneDeleted() {
        const Rig truth = twoCamerasAbove();
        const QDir folder(m_folder.filePath("pictures"));
        QVERIFY(folder.mkpath("."));
        for (int shot = 0; shot < 22; ++shot) {
            const cv::Mat picture =
                photographed(printedBoard(m_chessboard), m_chessboard, truth.cameras[shot % 2], shot / 2);
            writeImage(folder.filePath(QString("%1%2.png").arg(shot % 2 == 0 ? "left" : "right").arg(shot / 2)),
                       picture);
        }
        QVERIFY(QFile::remove(folder.filePath("right2.png")));
        CalibrateOptions options{
            .inputs = {folder.path()}, .board = m_chessboard, .out = m_folder.filePath("rig.toml")};
        RigWarnings warnings;
        PUGMARK_UNDER(calibrate(options, warnings.control).rms, 0.2);
        QCOMPARE(warnings.text, "");
        QCOMPARE(readRig(options.out).names(), QStringList({"left", "right"}));
        PUGMARK_UNDER(rigError(readRig(options.out), truth, 2), 0.01);

        options.maxFrames = 3;
        options.board.columns = 9;
        PUGMARK_CONTAINS(errorOf([&] { calibrate(options); }), "never shows a whole chessboard of 9 x 5");
        writeFile(options.out, "project = \"mine\"\n");
        PUGMARK_CONTAINS(errorOf([&] { calibrate(options); }), "would be lost");
    }

    void calibratesFromVideosWithAnOffset() {
        const Rig truth = twoCamerasAbove();
        CalibrateOptions options{.board = m_charuco, .lens = LensModel::Simple, .offsets = {{"camB", 2}}};
        for (int camera = 0; camera < 2; ++camera) {
            options.inputs << m_folder.filePath(camera == 0 ? "board-camA.mp4" : "board-camB.mp4");
            VideoWriter video(options.inputs.back(), 640, 480, 30);
            for (int moment = -2 * camera; moment < 10; ++moment) {
                video.write(photographed(printedBoard(m_charuco, true), m_charuco, truth.cameras[camera], moment));
            }
            video.finish();
        }
        const Calibration result = calibrate(options);
        PUGMARK_UNDER(result.rms, 0.5);
        PUGMARK_UNDER(rigError(result.rig, truth, 2), 0.02);

        options.offsets.clear();
        RigWarnings warnings;
        PUGMARK_CONTAINS(errorOf([&] { calibrate(options, warnings.control); }), "is not kept");
        PUGMARK_CONTAINS(warnings.text, "differ in length");
        PUGMARK_CONTAINS(warnings.text, "out of step");
    }

    void scenePointsPlaceACamera() {
        const RigCamera truth = ringOfCameras(3).cameras[1];
        const Rig lens{{{.name = "any", .matrix = truth.matrix, .distortion = truth.distortion}}};
        for (const int count : {4, 5, 8}) { // The first four lie on the floor.
            const RigCamera found = calibrateFromScene(lens, clickedCage(truth, count)).rig.cameras.at(0);
            QCOMPARE(found.name, "cam2");
            PUGMARK_UNDER((found.center() - truth.center()).norm(), 5);
        }

        std::vector<ScenePoint> points = clickedCage(truth, 8);
        points[5].pixel.x() += 80;
        RigWarnings warnings;
        PUGMARK_UNDER(calibrateFromScene(lens, points, warnings.control).rms, 1);
        PUGMARK_CONTAINS(warnings.text, "point p5");

        points = clickedCage(truth, 8);
        std::ranges::for_each(points, [](ScenePoint& point) { point.world.z() *= -1; });
        calibrateFromScene(lens, points, warnings.control);
        PUGMARK_CONTAINS(warnings.text, "right-handed");
        std::ranges::for_each(points, [](ScenePoint& point) { point.world.tail<2>().setZero(); });
        PUGMARK_CONTAINS(errorOf([&] { calibrateFromScene(lens, points); }), "along one line");
        PUGMARK_CONTAINS(errorOf([&] { calibrateFromScene(lens, clickedCage(truth, 3)); }), "four at least");
    }
};

PUGMARK_TEST(CalibrationTest)

} // namespace pugmark::test

#include "calibration_test.moc"
