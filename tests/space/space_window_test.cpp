#include "app/window/ethogram/raster.h"
#include "app/window/space/camera_canvas.h"
#include "app/window/space/orbit_view.h"
#include "app/window/space/space_workspace.h"
#include "core/formats/read.h"
#include "core/formats/write.h"
#include "core/multiview/anipose_files.h"
#include "core/video/video_writer.h"
#include "tests/space/made_space.h"
#include "tests/window/audit.h"
#include "tests/window/dialogs.h"
#include "tests/window/window_fixture.h"
#include "widgets/controls.h"
#include "widgets/theme.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QMenu>

namespace pugmark {

/// What both suites do with the window.
class SpaceDriver : public QObject {
protected:
    template <typename Widget>
    Widget& child(const QString& name = {}) {
        return test::child<Widget>(m_app->window(), name);
    }
    SpaceModel& model() { return child<SpaceWorkspace>().model(); }
    SpaceScene& scene() { return child<SpaceWorkspace>().scene(); }
    CameraCanvas& canvas(const QString& camera) { return child<CameraCanvas>("camera:" + camera); }
    QString button() { return child<QAbstractButton>("spaceNext").text(); }
    QString warning() { return child<QLabel>("spaceWarning").text(); }
    void unfold(const QString& section) { child<FoldSection>(section).setOpen(true); }
    void settle() {
        PUGMARK_CHECK(QTest::qWaitFor([this] { return m_app->idle(); }, 120'000));
    }
    void make() {
        m_app->press("spaceNext");
        settle();
    }
    void goTo(std::int64_t frame) {
        model().playhead().jump(frame);
        const auto shows = [frame](const CameraCanvas* each) { return each->shownFrame() == frame; };
        PUGMARK_CHECK(QTest::qWaitFor(
            [&] { return std::ranges::all_of(m_app->window().findChildren<CameraCanvas*>(), shows); }, 120'000));
    }
    void open(const QString& path) {
        m_app->drop({path});
        const auto loaded = [this] {
            const auto* page = m_app->window().findChild<SpaceWorkspace*>();
            return page != nullptr && page->model().isOpen() && m_app->idle() && m_app->session().current();
        };
        PUGMARK_CHECK(QTest::qWaitFor(loaded, 120'000));
        goTo(0);
    }

    std::optional<test::WindowFixture> m_app;
};

class SpaceWindowTest : public SpaceDriver {
    Q_OBJECT

    static constexpr int kFrames = 24;

    QString path(const QString& name) const { return m_app->files.path("pen/" + name); }
    QPointF pixelOf(int camera, const Eigen::Vector3d& point) const {
        const Eigen::Vector2d pixel = m_rig.cameras[camera].project(point);
        return {pixel.x(), pixel.y()};
    }
    Eigen::Vector3d nose(std::int64_t frame) const { return m_truth->pose(frame, 0)[0].position; }

    /// A frame's brightness tells its moment. `early` frames come before the first moment, and `alter` may spoil poses.
    void writeCamera(int camera, int early = 0, const std::function<void(int, std::vector<Pose>&)>& alter = {}) {
        Tracks tracks(m_truth->skeleton(), m_truth->individuals());
        VideoWriter video(path(m_rig.cameras[camera].name + ".mp4"), 320, 240, 25);
        for (int frame = -early; frame < kFrames; ++frame) {
            std::vector<Pose> poses(m_truth->individualCount());
            for (int animal = 0; animal < std::ssize(poses); ++animal) {
                for (const Keypoint3d& point : m_truth->pose(std::max(frame, 0), animal)) {
                    const QPointF pixel = pixelOf(camera, point.position);
                    poses[animal].push_back({static_cast<float>(pixel.x()), static_cast<float>(pixel.y()), 0.9F});
                }
            }
            if (alter) {
                alter(frame, poses);
            }
            tracks.append(poses);
            video.write(cv::Mat(240, 320, CV_8UC3, cv::Scalar::all(10 * std::max(frame, 0))));
        }
        video.finish();
        writeTracks(TrackSource::of(tracks), TrackFormat::DlcCsv, path(m_rig.cameras[camera].name + "DLC_net.csv"));
    }
    void writePen(int animals = 1) {
        m_truth =
            test::madeSpace(kFrames, [animals](int frame) {
                std::vector<test::SpaceStance> all{{{0.06 * frame - 0.7, 0.4, 0}, 0.02 * frame}, {{0.3, -0.6, 0}, 3}};
                all.resize(animals);
                return all;
            }).tracks;
        m_rig = {};
        for (const char* name : {"north", "east", "south", "top"}) {
            const double angle = 1.7 * m_rig.size();
            const Eigen::Vector3d place(3 * std::cos(angle), 3 * std::sin(angle), 1.5 + m_rig.size());
            m_rig.cameras.push_back(cameraLookingAt(place, {0, 0, 0.2}, {0, 0, 1}, 300, 320, 240));
            m_rig.cameras.back().name = name;
            writeCamera(m_rig.size() - 1);
        }
        writeRig(path("calibration.toml"), m_rig);
    }
    double worstError(const Tracks3d& tracks, int animal = 0, int truly = 0) const {
        double worst = 0;
        for (int frame = 0; frame < kFrames; ++frame) {
            for (int index = 0; const Keypoint3d& point : tracks.pose(frame, animal)) {
                const double error = (point.position - m_truth->pose(frame, truly)[index++].position).norm();
                worst = std::max(worst, point.present() ? error : 9);
            }
        }
        return worst;
    }
    void drag(const QString& camera, QPointF from, QPointF to) {
        CameraCanvas& view = canvas(camera);
        QTest::mousePress(&view, Qt::LeftButton, {}, view.toScreen().map(from).toPoint());
        QTest::mouseMove(&view, view.toScreen().map(to).toPoint());
        QTest::mouseRelease(&view, Qt::LeftButton, {}, view.toScreen().map(to).toPoint());
    }
    void exportTo(const char* action, const QString& target) {
        m_app->press("spaceExport");
        QMenu& menu = test::child<QMenu>(child<QAbstractButton>("spaceExport"));
        menu.findChild<QAction*>(action)->trigger();
        menu.hide();
        child<QFileDialog>().setOption(QFileDialog::DontConfirmOverwrite);
        test::answerFileDialog(m_app->window(), target);
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        settle();
    }

    Rig m_rig;
    std::shared_ptr<const Tracks3d> m_truth;

private Q_SLOTS:
    void init() { m_app.emplace(); }
    void cleanup() { m_app.reset(); }

    void aFolderBecomes3dAndItsBehaviorAnEthogram() {
        writePen();
        QVERIFY(m_app->window().findChild<SpaceWorkspace*>() == nullptr); // It costs nothing at launch.
        open(path({}));
        QVERIFY(child<SpaceWorkspace>().isVisible());
        QCOMPARE(m_app->window().size(), QSize(1280, 720));
        QCOMPARE(m_app->session().videos().size(), 4U);
        QVERIFY(!QFileInfo::exists(path("pugmark-results")));
        QCOMPARE(button(), "Make 3D");
        make();
        QVERIFY(worstError(readTracks3d(path("pugmark-results/pen_3d.csv"))) < 1e-3);
        auto& orbit = child<OrbitView>();
        QVERIFY(test::countPixels(orbit, animalColor(0)) > 100);
        const QPointF before = orbit.place({1, 0, 0}).at;
        QTest::mousePress(&orbit, Qt::LeftButton, {}, {100, 100});
        QTest::mouseMove(&orbit, {180, 100});
        QTest::mouseRelease(&orbit, Qt::LeftButton, {}, {180, 100});
        QVERIFY(QLineF(before, orbit.place({1, 0, 0}).at).length() > 10);

        goTo(10);
        unfold("behaviorSection");
        m_app->press("addSpaceZone");
        settle();
        QCOMPARE(model().found().ethograms.at(0).find("drinking")->bouts, (Bouts{{8, 13}}));
        QCOMPARE(readSpaceSettings(path("pugmark-results/3d-behavior.json")).zones.size(), 1U);
        exportTo("exportPoints", path("northDLC_net.csv"));
        PUGMARK_CONTAINS(m_app->message(), "never replaces");
        exportTo("exportPoints", path("out.csv"));
        QVERIFY(worstError(readTracks3d(path("out.csv"))) < 1e-3);
        m_app->press("spaceEthogram");
        PUGMARK_WAIT_FOR(child<EthogramRaster>().isVisible() && !child<SpaceWorkspace>().isVisible() &&
                         !child<EthogramRaster>().laneRect("3D rules", "drinking").isNull());
        QCOMPARE(m_app->session().playhead().frame(), 10);
    }

    void aCorrectionIsKeptUndoneAndNeverOutvoted() {
        writePen();
        // Three cameras agree on a wrong nose in frame 5.
        const Eigen::Vector3d wrong = nose(5) + Eigen::Vector3d(0.1, 0.2, 0.6);
        for (int camera = 0; camera < 3; ++camera) {
            writeCamera(camera, 0, [&](int frame, std::vector<Pose>& poses) {
                const QPointF pixel = pixelOf(camera, wrong);
                if (frame == 5) {
                    poses[0][0] = {static_cast<float>(pixel.x()), static_cast<float>(pixel.y()), 1};
                }
            });
        }
        const QByteArray input = m_app->files.content("pen/northDLC_net.csv");
        open(path({}));
        make();
        const auto missBy = [&] { return (model().result().tracks->pose(5, 0)[0].position - nose(5)).norm(); };
        QVERIFY(missBy() > 0.4);
        goTo(5);
        drag("north", pixelOf(0, wrong), pixelOf(0, nose(5)));
        QCOMPARE(button(), "Update 3D");
        const QPolygonF line = scene().epipolarLines(3).at(0);
        double nearest = 99;
        for (int index = 1; index < line.size(); ++index) {
            for (int step = 0; step < 200; ++step) {
                const QPointF on = QLineF(line[index - 1], line[index]).pointAt(step / 200.0);
                nearest = std::min(nearest, QLineF(on, pixelOf(3, nose(5))).length());
            }
        }
        QVERIFY(nearest < 2);
        QVERIFY(test::countPixels(canvas("top"), QColor(0xF0, 0xE4, 0x42)) > 50);

        goTo(9);
        QTest::keyClick(&m_app->window(), Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(child<SpaceWorkspace>().isVisible() && model().recordingEdits().corrections.empty());
        QCOMPARE(model().playhead().frame(), 5);
        QCOMPARE(button(), "Make 3D again");
        QTest::keyClick(&m_app->window(), Qt::Key_Y, Qt::ControlModifier);

        m_app->restart();
        open(path({}));
        QCOMPARE(button(), "Update 3D");
        make();
        QVERIFY(missBy() < 0.03);
        QCOMPARE(m_app->files.content("pen/northDLC_net.csv"), input);
        exportTo("exportCorrected", m_app->files.path({}));
        const Keypoint kept = readTracks(m_app->files.path("pen_corrected/north.csv")).pose(5, 0)[0];
        QVERIFY(QLineF(QPointF(kept.x, kept.y), pixelOf(0, nose(5))).length() < 1.5);

        // What another window wrote is not written over, and nor is a file that cannot be read.
        m_app->files.put("pen/pugmark-results/3d-setup.json", "{ broken");
        child<QDoubleSpinBox>("offset").setValue(2);
        PUGMARK_CONTAINS(m_app->message(), "another window");
        QCOMPARE(child<QDoubleSpinBox>("offset").value(), 0);
        m_app->restart();
        m_app->drop({path({})});
        PUGMARK_WAIT_FOR(m_app->message().contains("3d-setup.json"));
        QCOMPARE(m_app->files.content("pen/pugmark-results/3d-setup.json"), "{ broken");
    }

    void aCameraOutOfStepIsNamedAndOffset() {
        writePen();
        writeCamera(0, 12);
        open(path({}));
        PUGMARK_CONTAINS(warning(), "Camera north disagrees");
        child<QDoubleSpinBox>("offset").setValue(12);
        settle();
        QCOMPARE(warning(), "");
        make();
        QVERIFY(worstError(*model().result().tracks) < 1e-3);
        goTo(15);
        for (const char* name : {"north", "east"}) {
            canvas(name).setFollowing(false);
            QVERIFY(test::countPixels(canvas(name), QColor(150, 150, 150)) > 10'000);
        }
        QCOMPARE(m_app->window().bench().navigator.spaceEthograms(m_app->session().add(path("north.mp4"))).at(0).span,
                 std::optional(Bout{12, 12 + kFrames}));
    }

    void clickedPointsPlaceTheCameras() {
        writePen();
        Rig moved = m_rig;
        moved.cameras[1].translation += Eigen::Vector3d(0.8, 0.8, 0);
        writeRig(path("calibration.toml"), moved);
        open(path("calibration.toml"));
        PUGMARK_CONTAINS(warning(), "Camera east disagrees");
        unfold("calibrateSection");
        child<QComboBox>("calibrateBy").setCurrentIndex(1);
        QCoreApplication::processEvents();
        for (const Eigen::Vector3d& world : std::vector<Eigen::Vector3d>{
                 {1, 0, 0}, {-1, 0, 0}, {0, 1, 0}, {0, -1, 0}, {0.3, 0, 1}, {-0.5, 0.5, 0.6}}) {
            QCOMPARE(m_app->offers("calibrate"), model().edits().marks.size() >= 4);
            m_app->press("addMark");
            for (int axis = 0; axis < 3; ++axis) {
                child<QDoubleSpinBox>(QString("mark") + "XYZ"[axis]).setValue(world[axis]);
            }
            for (int camera = 0; camera < m_rig.size(); ++camera) {
                CameraCanvas& view = canvas(m_rig.cameras[camera].name);
                QVERIFY(view.rect().contains(view.toScreen().map(pixelOf(camera, world)).toPoint()));
                QTest::mouseClick(&view, Qt::LeftButton, {}, view.toScreen().map(pixelOf(camera, world)).toPoint());
            }
        }
        m_app->press("calibrate");
        settle();
        QCOMPARE(model().loaded().folder.calibration, path("pugmark-results/calibration.toml"));
        QCOMPARE(warning(), "");
        make();
        QVERIFY(worstError(*model().result().tracks) < 0.04);
        QVERIFY(readRig(path("calibration.toml")).cameras[1].translation.isApprox(moved.cameras[1].translation));
    }

    void theMainButtonCalibratesAndAFailureStaysOnlyUntilItIsCured() {
        writePen();
        QFile::rename(path("calibration.toml"), m_app->files.path("lenses.toml"));
        m_app->press("tab:space");
        open(path({}));
        QVERIFY(!child<OrbitView>().isVisible());
        make();
        QCOMPARE(button(), "Calibrate");
        make();
        PUGMARK_CONTAINS(warning(), "never shows a whole chessboard");
        QVERIFY(!m_app->message().contains("chessboard"));
        model().open(path({}), m_app->files.path("lenses.toml"));
        PUGMARK_WAIT_FOR(button() == "Make 3D" && m_app->idle());
        QCOMPARE(warning(), "");
        QVERIFY(child<OrbitView>().isVisible());
    }

    void aCorrectionMovesNoOtherView() {
        writePen();
        writeCamera(0, 0, [](int, std::vector<Pose>& poses) { // Its view frames only the head.
            std::fill(poses[0].begin() + 3, poses[0].end(), Keypoint());
        });
        open(path({}));
        make();
        const QTransform before = canvas("north").toScreen();
        drag("top", pixelOf(3, nose(0)), pixelOf(3, nose(0)) + QPointF(6, 6));
        QCOMPARE(button(), "Update 3D");
        QCOMPARE(canvas("north").toScreen(), before);
    }

    void everySectionPassesTheAudit() {
        writePen(2);
        open(path({}));
        test::Audit audit;
        for (const bool made : {false, true}) {
            if (made) {
                make();
                unfold("behaviorSection");
                m_app->press("addSpaceZone");
                settle();
            }
            for (const char* section :
                 {"camerasSection", "calibrateSection", "bodySection", "behaviorSection", "layersSection"}) {
                unfold(section);
                audit.inspect(m_app->window(), section);
            }
        }
        QCOMPARE(audit.findings().join('\n'), "");
    }

    void twoAnimalsAreMatchedAndFitted() {
        writePen(2);
        writeCamera(1, 0, [](int, std::vector<Pose>& poses) { std::swap(poses[0], poses[1]); });
        open(path({}));
        make();
        const Tracks3d& tracks = *model().result().tracks;
        const int walker = worstError(tracks) < 1e-3 ? 0 : 1;
        QVERIFY(worstError(tracks, walker, 0) < 1e-3 && worstError(tracks, 1 - walker, 1) < 1e-3);
        QCOMPARE(scene().posesIn(0).at(0).animal, walker);
        QCOMPARE(scene().posesIn(1).at(1).animal, walker);
        QVERIFY(model().found().ethograms.at(0).behaviors().contains("mount"));
        const int bare = test::countPixels(canvas("top"), Qt::black);
        unfold("bodySection");
        m_app->press("fitBody");
        settle();
        QVERIFY2(model().result().body && model().found().recording.body, qPrintable(m_app->message()));
        QVERIFY(test::countPixels(canvas("top"), Qt::black) < bare - 300);
        exportTo("exportObj", m_app->files.path({}));
        QCOMPARE(m_app->files.names("pen_obj").filter(".obj").size(), kFrames);
    }

    void findsTheFilesOfOtherLayouts() {
        writePen();
        const auto copy = [this](const QString& from, const QString& to) {
            m_app->files.put("study/" + to, m_app->files.content("pen/" + from));
            return m_app->files.path("study/" + to);
        };
        copy("calibration.toml", "calibration/calibration.toml");
        const QString board = copy("top.mp4", "calibration/calib-camtop.mp4");
        for (const QString trial : {"trial1", "trial2"}) {
            for (const QString name : {"north", "top"}) {
                copy(name + ".mp4", "videos-raw/" + trial + "-cam" + name + ".mp4");
                copy(name + "DLC_net.csv", "pose-2d/" + trial + "-cam" + name + ".csv");
            }
        }
        const CameraFolder study = scanCameraFolder(m_app->files.path("study"), m_app->files.path("none"), {});
        QCOMPARE(study.boardInputs, QStringList{board});
        QCOMPARE(study.recordings.size(), 2U);
        QCOMPARE(study.recordings[1].name, "trial2");
        QCOMPARE(study.recordings[1].cameras[3].video, m_app->files.path("study/videos-raw/trial2-camtop.mp4"));
        QCOMPARE(study.recordings[1].cameras[3].poses, m_app->files.path("study/pose-2d/trial2-camtop.csv"));
        QVERIFY(study.recordings[1].cameras[1].video.isEmpty());

        // Without a calibration they are plain videos, until the user says otherwise.
        QFile::remove(path("calibration.toml"));
        m_app->drop({path({})});
        PUGMARK_WAIT_FOR(m_app->session().videos().size() == 4);
        QVERIFY(m_app->window().findChild<SpaceWorkspace*>() == nullptr);
        m_app->press("tab:space");
        QCOMPARE(button(), "Use the open videos");
        make();
        QCOMPARE(model().cameras().size(), 4U);
        QCOMPARE(button(), "Calibrate…");
    }
};

class RealSpaceWindowTest : public SpaceDriver {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() { PUGMARK_NEED_REAL_DATA(); }
    void cleanup() { m_app.reset(); }

    void fourCamerasOfAMouse() {
        m_app.emplace();
        QDir().mkpath(m_app->files.path("mouse"));
        for (const QFileInfo& file : QDir(test::realDataPath("tracks/mouse-4cam")).entryInfoList(QDir::Files)) {
            QFile::link(file.absoluteFilePath(), m_app->files.path("mouse/" + file.fileName()));
        }
        open(m_app->files.path("mouse"));
        QCOMPARE(warning(), "");
        make();
        const Eigen::Vector3d nose = model().result().tracks->pose(0, 0)[0].position;
        QVERIFY((nose - Eigen::Vector3d(95.302, 7.915, 546.028)).norm() < 3);
        const SpaceAnatomy& anatomy = model().found().behavior.anatomy;
        QCOMPARE(anatomy.tail, (std::vector{3, 7, 8, 9, 4}));
        for (const RigCamera& camera : model().loaded().folder.rig.cameras) { // All are above the cage's floor.
            QVERIFY(anatomy.up.dot(camera.center() - nose) > 0);
        }
        Q_EMIT child<QComboBox>("calibration").activated(1);
        settle();
        PUGMARK_CONTAINS(warning(), "Camera side disagrees");
        QCOMPARE(button(), "Update 3D");
    }
};

PUGMARK_TEST(SpaceWindowTest)
PUGMARK_TEST(RealSpaceWindowTest)

} // namespace pugmark

#include "space_window_test.moc"
