#include "app/multiview/camera_names.h"
#include "core/base/atomic_file.h"
#include "core/multiview/anipose_files.h"
#include "core/multiview/calibration.h"
#include "tests/multiview/made_rig.h"
#include "tests/support/test.h"

#include <QTemporaryDir>

namespace pugmark::test {

class RigFilesTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    /// As Python's toml package spells it.
    const QByteArray m_camera = "[cam_0]\nname = \"A\"\nsize = [ 640, 480,]\n"
                                "matrix = [ [ 500.5, 0.0, 319.5,], [ 0.0, 501, 239.5,], [ 0.0, 0.0, 1.0,],]\n"
                                "distortions = [ -0.25, 0.0, 0.0, 0.0, 0.0,]\nrotation = [ 0.0, 0.0, 0.5,]\n"
                                "translation = [ 1.0, 2.0, 3.0,]\n\n[metadata]\nadjusted = false\n";

    QString saved(const QByteArray& text) {
        QString path = m_folder.filePath("file.txt");
        writeFile(path, text);
        return path;
    }
    QString rigErrorWith(const char* before, const char* after) {
        return errorOf([&] { readRig(saved(QByteArray(m_camera).replace(before, after))); });
    }
    QString tableError(const QByteArray& text) {
        return errorOf([&] { readTracks3d(saved(text)); });
    }

private Q_SLOTS:
    void readsAniposeCalibrations() {
        const RigCamera camera =
            readRig(saved("\xEF\xBB\xBF" + QByteArray(m_camera).replace("\n", "\r\n"))).cameras.at(0);
        QCOMPARE(camera.name, "A");
        QCOMPARE(camera.height, 480);
        QCOMPARE(camera.matrix(0, 2), 319.5);
        QCOMPARE(camera.matrix(1, 1), 501.0);
        QCOMPARE(camera.rotation(1, 0), std::sin(0.5));
        QCOMPARE(camera.translation.z(), 3.0);
    }

    void calibrationsSurviveWriting() {
        Rig rig = ringOfCameras(12);
        rig.cameras[0].name = "Käfig \"oben\"";
        rig.cameras[1].fisheye = true;
        rig.cameras[2].distortion[6] = 0.01;
        rig.cameras[3].matrix(0, 1) = -5;
        writeRig(m_folder.filePath("rig.toml"), rig, 0.2);
        const Rig back = readRig(m_folder.filePath("rig.toml"));
        QCOMPARE(back.names(), rig.names());
        for (int index = 0; index < rig.size(); ++index) {
            PUGMARK_UNDER((back.cameras[index].project({90, 80, 70}) - rig.cameras[index].project({90, 80, 70})).norm(),
                          1e-9);
        }
    }

    void badCalibrationsAreExplained() {
        PUGMARK_CONTAINS(rigErrorWith("size = [", "size = [["), "is not valid TOML");
        PUGMARK_CONTAINS(rigErrorWith("rotation", "turn"), "\"rotation\" of [cam_0] is missing");
        PUGMARK_CONTAINS(rigErrorWith("1.0, 2.0, 3.0", "1.0, 2.0"), "line 7: \"translation\" of [cam_0] has 2 numbers");
        PUGMARK_CONTAINS(rigErrorWith("-0.25", "nan"), "finite");
        PUGMARK_CONTAINS(rigErrorWith("[ 0.0, 0.0, 1.0,]", "[ 320.0, 240.0, 1.0,]"), "transposing");
        PUGMARK_CONTAINS(rigErrorWith("[metadata]", m_camera.left(m_camera.indexOf("[meta")).replace("m_0", "m_1")),
                         "two cameras named \"A\"");
        PUGMARK_CONTAINS(errorOf([&] { readRig(saved("")); }), "describes no camera");
        PUGMARK_CONTAINS(errorOf([&] { readRig(saved(QByteArray("a.").repeated(100000) + "a = 1")); }), "too deeply");
    }

    void readsBoardsOfBothPrograms() {
        const CalibrationBoard sleap = readBoard(saved("board_x = 8\nboard_y = 11\nsquare_length = 24.0\n"
                                                       "marker_length = 18.75\nmarker_bits = 4\ndict_size = 1000"));
        QCOMPARE(sleap.dictionary, "4x4_1000");
        QCOMPARE(std::ssize(sleap.corners()), 70);
        const CalibrationBoard anipose = readBoard(saved("[calibration]\nboard_type = \"checkerboard\"\n"
                                                         "board_size = [9, 6]\nboard_square_side_length = 30"));
        QCOMPARE(anipose.corners().back(), Eigen::Vector3d(240, 150, 0));
        PUGMARK_CONTAINS(errorOf([&] { readBoard(saved(m_camera)); }), "describes no board");
    }

    void pointsSurviveWriting() {
        for (const QStringList& animals : {QStringList{"animal0"}, QStringList{"=mum", "pup, 1"}}) {
            Tracks3d tracks({{"nose", "tail_x", "a:b"}}, animals, 5, 3);
            tracks.pose(6, tracks.individualCount() - 1)[1] = {{1.25, -2, 1e-6}, 0.5F, 0.75F, 3};
            const QString path = m_folder.filePath("points.csv");
            writeTracks3d(path, tracks);
            QVERIFY(isTracks3dFile(path));
            const Tracks3d back = readTracks3d(path);
            QCOMPARE(back.individuals(), animals);
            QCOMPARE(back.skeleton(), tracks.skeleton());
            QCOMPARE(back.firstFrame(), 5);
            QCOMPARE(back.endFrame(), 8);
            const std::span<const Keypoint3d> pose = back.pose(6, back.individualCount() - 1);
            QVERIFY(!pose[0].present());
            QCOMPARE(pose[1].position, Eigen::Vector3d(1.25, -2, 1e-6));
            QCOMPARE(std::tuple(pose[1].error, pose[1].score, pose[1].cameras), std::tuple(0.5F, 0.75F, 3));
        }
    }

    void readsPointsAsOthersSaveThem() {
        const Tracks3d sheet = readTracks3d(saved("Mouse 3\r\nfnum;a_x;a_y;a_z\r\n2;1,5;2;3\r\n4;4;5;6\r\n"));
        QCOMPARE(sheet.pose(2, 0)[0].position.x(), 1.5);
        QVERIFY(!sheet.pose(3, 0)[0].present());

        // Anipose stores M * point - center; here the point is (1, 2, 3).
        RigWarnings warnings;
        const Tracks3d turned =
            readTracks3d(saved("a_x,a_y,a_z,M_00,M_01,M_02,M_10,M_11,M_12,M_20,M_21,M_22,center_0,center_1,center_2\n"
                               "-8,-1,3,0,1,0,-1,0,0,0,0,1,10,0,0\n"),
                         warnings.control);
        QCOMPARE(turned.pose(0, 0)[0].position, Eigen::Vector3d(1, 2, 3));
        PUGMARK_CONTAINS(warnings.text, "other axes");
        QVERIFY(!isTracks3dFile(saved("scorer,s,s,s,s\nbodyparts,a_x,a_x,a_z,a_z\ncoords,x,y,x,y\n0,1,2,3,4\n")));
    }

    void badPointsAreExplained() {
        PUGMARK_CONTAINS(tableError("a,b\n1,2\n"), "no header row");
        PUGMARK_CONTAINS(tableError("a_x,a_z\n1,2\n"), "a_y is missing");
        PUGMARK_CONTAINS(tableError("a_x,a_y,a_z\n"), "no rows");
        PUGMARK_CONTAINS(tableError("a_x,a_y,a_z\n1,2,3\n1,2\n"), "line 3: there are 2 cells");
        PUGMARK_CONTAINS(tableError("a_x,a_y,a_z\n1,two,3\n"), "\"two\" under a_y");
        PUGMARK_CONTAINS(tableError("a_x,a_y,a_z,fnum\n1,2,3,4\n1,2,3,4\n"), "line 3: fnum");
        PUGMARK_CONTAINS(tableError("a_x,a_y,a_z,fnum\n1,2,3,4\n1,2,3,99999999999\n"), "too long");
    }

    void scenePointsSurviveWriting() {
        writeScenePoints(m_folder.filePath("scene.csv"), {{"top", "corner", {1, 2, 3.5}, {10, 20.25}}});
        const ScenePoint point = readScenePoints(m_folder.filePath("scene.csv")).at(0);
        QCOMPARE(point.name, "corner");
        QCOMPARE(point.world, Eigen::Vector3d(1, 2, 3.5));
        QCOMPARE(point.pixel, Eigen::Vector2d(10, 20.25));
        QCOMPARE(std::ssize(readScenePoints(saved("Camera,X,Y,Z,U,V\na,1,2,3,,\nb,1,2,3,4,5\n"))), 1);
        PUGMARK_CONTAINS(errorOf([&] { readScenePoints(saved("camera,x,y,z,u,v\na,1,2,,4,5\n")); }), "line 2");
    }

    void filesFindTheirCameras_data() {
        QTest::addColumn<QString>("cameras");
        QTest::addColumn<QString>("file");
        QTest::addColumn<int>("camera");
        const auto row = [](const char* cameras, const char* file, int camera) {
            QTest::newRow(file) << cameras << file << camera;
        };
        row("back top", "labels.v001.000_top.analysis.h5", 1);
        row("top side", "m1_sideDLC_resnet50_topMay1shuffle1_1000.h5", 1);
        row("top side", "Side_superanimal_topviewmouse_hrnet_w32.h5", 1);
        row("A B", "2019-08-02-vid01-camB.h5", 1);
        row("A B", "trial_A_camb_pugmark.csv", 1);
        row("1 2", "mouse1_cam2.csv", 1);
        row("cam1 cam10", "day1_Camera-10.csv.gz", 1);
        row("cam1 cam2", "CAM_02.slp", 1);
        row("1 2", "videos/Camera2/1.csv", 1);
        row("side side_left", "rat_side-left.csv", 1);
        row("top side", "top/m1_sideview.csv", 1);
        row("top side", "side/tracks.csv", 1);
        row("top side", "side/top_mouse_side.csv", 1);
        row("top side", "top_mouse_side.csv", -1);
        row("top side", "laptop_inside.csv", -1);
        row("cam1 cam2", "cam12.csv", -1);
    }
    void filesFindTheirCameras() {
        QFETCH(QString, cameras);
        QFETCH(QString, file);
        QTEST(cameraOfFile("/lab/data/raw/" + file, cameras.split(' ')), "camera");
    }

    void filesAreToldApartOrRefused() {
        const QStringList cameras{"back", "side", "top"};
        const auto refusal = [&](const QStringList& files) { return errorOf([&] { filesByCamera(files, cameras); }); };
        QCOMPARE(filesByCamera({"/back_paw_top.csv", "/back_paw_side.csv"}, cameras),
                 QStringList({"", "/back_paw_side.csv", "/back_paw_top.csv"}));
        QCOMPARE(filesByCamera({"back=/top.csv"}, cameras), QStringList({"/top.csv", "", ""}));
        PUGMARK_CONTAINS(refusal({"/top.csv", "/top.h5"}), "belongs to camera top, as /top.csv does");
        PUGMARK_CONTAINS(refusal({"/top_side.csv", "/back.h5"}), "several cameras (side, top)");
        PUGMARK_CONTAINS(refusal({"/left.csv"}), "none of the cameras' (back, side, top)");
        PUGMARK_CONTAINS(refusal({"left=/a.csv"}), "no camera \"left\"");
    }

    void camerasAreNamedAfterWhatDiffers() {
        const auto names = [](const QString& paths) { return distinguishingNames(paths.split(' ')).join(' '); };
        QCOMPARE(names("/calib-camA.mp4 /calib-camB.mp4"), "camA camB");
        QCOMPARE(names("/board_camera-1_1203.avi /board_camera-2_1204.avi"), "camera-1 camera-2");
        QCOMPARE(names("/top_120301.mp4 /side_left_120302.mp4"), "top side_left");
        QCOMPARE(names("/top/board/0.mp4 /side/board/1.mp4"), "top side");
        QCOMPARE(names("/board_1.mp4 /board_2.mp4"), "1 2");
        QCOMPARE(names("/a.mp4 /a.avi"), "");
    }
};

PUGMARK_TEST(RigFilesTest)

} // namespace pugmark::test

#include "files_test.moc"
