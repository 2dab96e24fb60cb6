#include "core/formats/read.h"
#include "core/training/sample_video.h"
#include "tests/commands/fixtures.h"
#include "tests/window/window_fixture.h"
#include "widgets/confidence_plot.h"
#include "widgets/controls.h"
#include "widgets/theme.h"
#include "widgets/trajectory_plot.h"

#include <QMessageBox>
#include <QSlider>
#include <QSpinBox>

namespace pugmark {

/// The whole path, with the bundled model.
class AnalyzeWindowTest : public QObject {
    Q_OBJECT

    static constexpr int kClipFrames = 12;

    QString copyOfClip(const QString& name) {
        return m_app->files.put(name, readFile(m_clips.filePath("clip.mp4"), 1 << 24));
    }
    void openExpertSettings() { test::press(test::child<FoldSection>(m_app->window()), {}); }

    /// Starts on a video that takes far longer than the test needs to react.
    void startLongAnalysis() {
        m_app->drop({m_app->files.put("long.mp4", readFile(m_clips.filePath("long.mp4"), 1 << 24))});
        PUGMARK_WAIT_FOR(m_app->canvas().shownFrame() == 0);
        openExpertSettings();
        m_app->press("exact");
        m_app->press("analyze");
        PUGMARK_WAIT_FOR(m_app->framesOnShow() > 1);
    }

    QTemporaryDir m_clips;
    std::optional<test::WindowFixture> m_app;

private Q_SLOTS:
    void initTestCase() {
        writeSampleVideo(m_clips.filePath("clip.mp4"), {.frames = kClipFrames}, {});
        test::writeBlackVideo(m_clips.filePath("long.mp4"), 5000);
    }
    void init() { m_app.emplace(); }
    void cleanup() { m_app.reset(); }

    void oneFolderIsAnalyzedWithoutTheOtherVideos() {
        for (const char* name : {"other.mp4", "week/a.mp4", "week/b.mp4"}) {
            writeSampleVideo(m_app->files.path(name), {.frames = 2}, {});
        }
        m_app->drop({m_app->files.path("week"), m_app->files.path("other.mp4")});
        PUGMARK_WAIT_FOR(m_app->offers("analyzeFolder"));
        m_app->press("analyzeFolder");
        PUGMARK_WAIT_FOR(m_app->idle());
        for (const VideoPointer& video : m_app->session().videos()) {
            QCOMPARE(video->result.has_value(), video->name() != "other.mp4");
        }
    }

    void adaptsOnceAndKeepsTheModel() {
        for (const char* name : {"clips/a.mp4", "clips/b.mp4"}) {
            writeSampleVideo(m_app->files.path(name), {.frames = 2}, {});
        }
        m_app->drop({m_app->files.path("clips")});
        PUGMARK_WAIT_FOR(m_app->canvas().shownFrame() == 0);
        m_app->press("adapt");
        m_app->press("analyzeAll");
        PUGMARK_WAIT_FOR(m_app->idle());
        const QString name = "starter-mouse-adapted-a";
        PUGMARK_CONTAINS(m_app->message(), "kept as " + name);
        QCOMPARE(m_app->files.names("store"), QStringList{name});
        QCOMPARE(m_app->window().bench().library.chosen(), name);
        QVERIFY(!test::child<QAbstractButton>(m_app->window(), "adapt").isChecked());
        for (const VideoPointer& video : m_app->session().videos()) {
            QCOMPARE(video->result.value().model, name);
        }
    }

    void workspacesAreBuiltWhenAskedFor() {
        const auto isBuilt = [this] { return m_app->window().findChild<QWidget*>("startModel") != nullptr; };
        QVERIFY(!isBuilt());
        QTest::keyClick(&m_app->window(), Qt::Key_3, Qt::ControlModifier);
        QVERIFY(isBuilt() && m_app->offers("addLabels")); // Train needs no video.

        const VideoPointer video = m_app->session().add(copyOfClip("mouse.mp4"));
        m_app->window().bench().navigator.label(video, 7, {10, 10, 30, 30});
        QVERIFY(test::child<QAbstractButton>(m_app->window(), "tab:label").isChecked());
        PUGMARK_WAIT_FOR(m_app->canvas().shownFrame() == 7);
        const double close = m_app->canvas().toScreen().m11();
        QVERIFY(m_app->canvas().rect().contains(m_app->canvas().toScreen().mapRect(QRect(10, 10, 30, 30))));
        m_app->session().playhead().jump(8);
        PUGMARK_WAIT_FOR(m_app->canvas().shownFrame() == 8);
        QCOMPARE_LT(2 * m_app->canvas().toScreen().m11(), close);
    }

    void dropAnalyzeWatchAndReopen() {
        const QString video = copyOfClip("día 1/<b>mouse.mp4");
        QCOMPARE(m_app->drop({video}), Qt::CopyAction);
        PUGMARK_WAIT_FOR(m_app->canvas().shownFrame() == 0);
        QCOMPARE(test::countPixels(m_app->canvas(), animalColor(0)), 0);

        m_app->press("analyze");
        QVERIFY(!m_app->offers("analyze"));
        PUGMARK_WAIT_FOR(m_app->idle() && m_app->canvas().shownFrame() == kClipFrames - 1); // It played by itself.
        QCOMPARE(m_app->message(), "");
        QVERIFY(test::countPixels(m_app->canvas(), animalColor(0)) > 30);
        for (const char* part : {"All 12 frames are saved", "Model: starter-mouse", "día 1/pugmark-results"}) {
            PUGMARK_CONTAINS(m_app->text(), part);
        }
        QVERIFY(m_app->offers("showFolder") && m_app->offers("showEthogram"));
        QCOMPARE(m_app->files.names("día 1/pugmark-results"),
                 (QStringList{"<b>mouse_pugmark.csv", "<b>mouse_pugmark.h5", "<b>mouse_pugmark.json"}));
        const Keypoint shown = m_app->session().view().followed(5, 0);
        const Tracks saved = readTracks(m_app->files.path("día 1/pugmark-results/<b>mouse_pugmark.csv"));
        QVERIFY(std::abs(saved.pose(5, 0)[m_app->session().view().options().keypoint].x - shown.x) < 0.01);

        test::child<QSlider>(m_app->window(), "cutoff").setValue(0);
        auto& confidence = test::child<ConfidencePlot>(m_app->window());
        auto& trajectory = test::child<TrajectoryPlot>(m_app->window());
        const QPoint timeAtEnd = confidence.markPosition(0).value().toPoint();
        const QPointF placeAtEnd = trajectory.markPosition(0).value();
        QTest::keyClick(&m_app->window(), Qt::Key_Home);
        QVERIFY(confidence.markPosition(0)->x() < timeAtEnd.x() - 100);
        QVERIFY(trajectory.markPosition(0).value() != placeAtEnd);
        QTest::mouseClick(confidence.childAt(timeAtEnd), Qt::LeftButton, {}, timeAtEnd);
        QCOMPARE(m_app->session().playhead().frame(), kClipFrames - 1);

        QVERIFY(QDir().rename(m_app->files.path("día 1"), m_app->files.path("moved")));
        m_app->restart();
        m_app->drop({m_app->files.path("moved/<b>mouse.mp4")});
        PUGMARK_WAIT_FOR(m_app->framesOnShow() == kClipFrames);
        PUGMARK_CONTAINS(m_app->text(), "Model: starter-mouse");
    }

    void stopKeepsWhatIsDone() {
        startLongAnalysis();
        QVERIFY(m_app->session().playhead().playing());
        PUGMARK_CONTAINS(m_app->text(), "float"); // float32, or bfloat16 where the processor has it.
        m_app->press("stopJob");
        PUGMARK_WAIT_FOR(m_app->idle());
        const Tracks kept = readTracks(m_app->files.path("pugmark-results/long_pugmark_partial.h5"));
        QCOMPARE(kept.frameCount(), m_app->framesOnShow());
        QVERIFY(kept.frameCount() > 1 && kept.frameCount() < 5000);
        PUGMARK_CONTAINS(m_app->text(), "Stopped");
        QVERIFY(m_app->offers("analyze"));
    }

    void closingDuringAJobAsksFirst() {
        startLongAnalysis();
        QVERIFY(!m_app->window().close());
        test::child<QMessageBox>(m_app->window()).reject();
        QVERIFY(m_app->session().jobs().statuses().at(0).state == JobStatus::State::Running);
        QVERIFY(!m_app->window().close());
        m_app->press("stopAndQuit");
        PUGMARK_WAIT_FOR(!m_app->window().isVisible());
        QVERIFY(readTracks(m_app->files.path("pugmark-results/long_pugmark_partial.csv")).frameCount() > 1);
    }

    void expertSettingsReachTheJob() {
        m_app->drop({copyOfClip("clip.mp4")});
        PUGMARK_WAIT_FOR(m_app->canvas().shownFrame() == 0);
        openExpertSettings();
        test::child<QSpinBox>(m_app->window(), "animals").setValue(2);
        test::child<QSpinBox>(m_app->window(), "firstFrame").setValue(4);
        test::child<QSpinBox>(m_app->window(), "lastFrame").setValue(6);
        m_app->press("labeledVideo");
        m_app->press("timestamps");
        m_app->press("analyze");
        PUGMARK_WAIT_FOR(m_app->idle() && m_app->canvas().shownFrame() == 6);
        const QString base = m_app->files.path("pugmark-results/clip_frames4-6_pugmark");
        const Tracks saved = readTracks(base + ".csv");
        QCOMPARE(saved.firstFrame(), 4);
        QCOMPARE(saved.frameCount(), 3);
        QCOMPARE(saved.individualCount(), 2);
        QVERIFY(QFile::exists(base + "_labeled.mp4") && QFile::exists(base + "_timestamps.csv"));
    }

    void aQueueOutlivesABadVideoAndKeepsNamesakesApart() {
        copyOfClip("batch/a.mov");
        copyOfClip("batch/a.mp4");
        m_app->files.put("batch/a0.mp4", "not a video");
        copyOfClip("batch/b.mp4");
        m_app->drop({m_app->files.path("batch")});
        PUGMARK_WAIT_FOR(m_app->offers("analyzeAll"));
        m_app->press("analyzeAll");
        PUGMARK_WAIT_FOR(m_app->idle());
        PUGMARK_CONTAINS(m_app->message(), "a0.mp4");
        QCOMPARE(m_app->files.names("batch/pugmark-results").filter(".csv"),
                 (QStringList{"a_2_pugmark.csv", "a_pugmark.csv", "b_pugmark.csv"}));
        QCOMPARE(m_app->session().videos().at(2)->status(), "The analysis failed");
        m_app->session().select(m_app->session().videos().at(1));
        PUGMARK_WAIT_FOR(m_app->framesOnShow() == kClipFrames);
        PUGMARK_CONTAINS(m_app->session().current()->result->table, "a_2_pugmark");
    }

    void resultsGoElsewhereIfTheyCannotGoBesideTheVideo() {
        const QString video = copyOfClip("locked/clip.mp4");
        m_app->files.put("locked/pugmark-results"); // Permissions would not hinder root.
        m_app->window().openAndAnalyze({video});
        PUGMARK_WAIT_FOR(m_app->offers("showFolder"));
        PUGMARK_CONTAINS(m_app->message(), "cannot be written");
        QVERIFY(m_app->session().current()->result->table.startsWith(QDir::homePath()));
        m_app->restart();
        m_app->drop({video});
        PUGMARK_WAIT_FOR(m_app->framesOnShow() == kClipFrames);
    }
};

PUGMARK_TEST(AnalyzeWindowTest)

} // namespace pugmark

#include "analyze_window_test.moc"
