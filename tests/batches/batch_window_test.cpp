#include "tests/commands/fixtures.h"
#include "tests/window/window_fixture.h"
#include "widgets/controls.h"

#include <QComboBox>
#include <QLineEdit>
#include <QSpinBox>

namespace pugmark {

class BatchWindowTest : public QObject {
    Q_OBJECT

    void openVideos(const std::vector<int>& lengths) {
        for (std::size_t index = 0; index < lengths.size(); ++index) {
            test::writeBlackVideo(m_app->files.path(QString("in/v%1.mp4").arg(index)), lengths[index]);
        }
        m_app->drop({m_app->files.path("in")});
        PUGMARK_WAIT_FOR(m_app->canvas().shownFrame() == 0);
        test::press(test::child<FoldSection>(m_app->window()), {});
        auto& draw = test::child<QAbstractButton>(m_app->window(), "drawRegion");
        PUGMARK_WAIT_FOR(draw.height() >= draw.minimumSizeHint().height()); // Once the panel has made room.
    }
    QJsonValue record(const QString& stem) {
        return test::readJson(m_app->files.path("in/pugmark-results/" + stem + "_pugmark.json"));
    }
    QLineEdit& region() { return test::child<QLineEdit>(m_app->window(), "region"); }
    void drag(QPointF from, QPointF to) {
        VideoCanvas& canvas = m_app->canvas();
        QTest::mousePress(&canvas, Qt::LeftButton, {}, canvas.toScreen().map(from).toPoint());
        QTest::mouseRelease(&canvas, Qt::LeftButton, {}, canvas.toScreen().map(to).toPoint());
    }
    void analyzeAll() {
        m_app->press("analyzeAll");
        PUGMARK_WAIT_FOR(m_app->idle());
    }

    std::optional<test::WindowFixture> m_app;

private Q_SLOTS:
    void init() { m_app.emplace(); }
    void cleanup() { m_app.reset(); }

    void oneRegionAndRangeServeEveryVideo() {
        openVideos({5, 7});
        m_app->press("drawRegion");
        QCOMPARE(m_app->canvas().cursor().shape(), Qt::CrossCursor);
        drag({30, 30}, {33, 33}); // A slip of the hand.
        QCOMPARE(region().text(), "");
        drag({80, 70}, {20, 10});
        QCOMPARE(region().text(), "20,10,60,54");
        m_app->press("drawRegion");
        QTest::keyClick(&m_app->canvas(), Qt::Key_Escape);
        drag({0, 0}, {50, 50});
        QTest::keyClicks(&region(), "x\r");
        PUGMARK_CONTAINS(m_app->message(), "is no crop region");
        QCOMPARE(region().text(), "20,10,60,54");

        test::child<QSpinBox>(m_app->window(), "firstFrame").setValue(2);
        m_app->session().select(m_app->session().videos().at(1));
        PUGMARK_WAIT_FOR(m_app->session().playhead().frames() == 7);
        PUGMARK_CONTAINS(m_app->text(), "Only from frame 2 on. Only the crop region.");
        analyzeAll();
        QCOMPARE(record("v0_frames2-4")["frames"], 3);
        QCOMPARE(record("v1_frames2-6")["settings"]["crop"], (QJsonArray{20, 10, 60, 54}));
        QVERIFY(!m_app->offers("analyzeAll"));
        m_app->press("allFrames");
        QVERIFY(m_app->offers("analyzeAll"));

        auto& last = test::child<QSpinBox>(m_app->window(), "lastFrame");
        auto& field = test::child<QLineEdit>(last);
        QTest::mouseClick(&field, Qt::LeftButton, {}, {field.width() - 2, field.height() / 2});
        QTRY_COMPARE(field.selectedText(), "end");
        QTest::keyClicks(&last, "45");
        QCOMPARE(last.value(), 45);
    }

    void aWholeFrameModelSearchesItsScale() {
        ModelLibrary& library = m_app->window().bench().library;
        library.add(test::sourcePath("tests/whole_frame/data/yolo_miniature.pt"), "yolo");
        PUGMARK_WAIT_FOR(m_app->idle());
        library.choose("yolo");
        openVideos({3});
        auto& heights = test::child<QLineEdit>(m_app->window(), "scaleHeights");
        QVERIFY(!heights.isVisible());
        test::child<QComboBox>(m_app->window(), "scaleSearch").setCurrentText("All heights (slow)");
        QVERIFY(heights.isVisible());
        QTest::keyClicks(&heights, "x\r");
        PUGMARK_CONTAINS(m_app->message(), "is no list of heights");
        heights.selectAll();
        QTest::keyClicks(&heights, "64:128:32\r");
        m_app->press("analyze");
        PUGMARK_WAIT_FOR(m_app->idle());
        QCOMPARE(record("v0")["model"], "yolo");
        QCOMPARE(record("v0")["settings"]["scale_search"]["heights"], "64,96");
    }

    void finishedVideosAreRedoneOnlyOnRequest() {
        m_app->files.put("in/w.mp4", "no video");
        openVideos({2, 3});
        analyzeAll();
        PUGMARK_CONTAINS(m_app->text(), "2 analyzed · 1 failed");
        QVERIFY(!m_app->offers("analyzeAll") && !m_app->offers("resumeAnalyses"));
        auto& earlier = test::child<QComboBox>(m_app->window(), "earlierResults");
        earlier.setCurrentText("Redo if changed");
        test::writeBlackVideo(m_app->files.path("in/v1.mp4"), 4);
        analyzeAll();
        PUGMARK_CONTAINS(m_app->text(), "1 analyzed · 1 skipped as finished · 1 failed");
        PUGMARK_WAIT_FOR(m_app->framesOnShow() == 2);
        earlier.setCurrentText("Redo all afresh");
        analyzeAll();
        PUGMARK_CONTAINS(m_app->text(), "2 analyzed · 1 failed");
    }

    void aNewWindowResumesWithTheOldSettings() {
        openVideos({1500, 3});
        QTest::keyClicks(&region(), "8,0,64,64\r");
        test::child<QSpinBox>(m_app->window(), "animals").setValue(2);
        m_app->press("analyzeAll");
        QVERIFY(QTest::qWaitFor([&] { return m_app->framesOnShow() > 1; }, 120'000));
        m_app->restart();
        PUGMARK_WAIT_FOR(m_app->message().contains("2 videos was left unfinished"));
        m_app->press("messageAction");
        PUGMARK_WAIT_FOR(m_app->text().contains("2 analyzed"));
        QCOMPARE(m_app->framesOnShow(), 1500);
        QCOMPARE(region().text(), "8,0,64,64");
        QVERIFY(record("v0")["resumed_frames"].toInt() > 1);
        QCOMPARE(record("v1")["settings"]["animals"], 2);
        QCOMPARE(record("v1")["settings"]["crop"], (QJsonArray{8, 0, 64, 64}));
        QCOMPARE(m_app->files.names("in/pugmark-results").size(), 6);
        m_app->restart();
        QCoreApplication::processEvents();
        QCOMPARE(m_app->message(), "");
    }

    void stoppedVideosCanBeForgotten() {
        openVideos({300, 3, 3});
        m_app->press("analyzeAll");
        m_app->press("stopAllJobs");
        PUGMARK_WAIT_FOR(m_app->idle());
        QCOMPARE(test::child<QAbstractButton>(m_app->window(), "resumeAnalyses").text(), "Resume 3 videos");
        m_app->press("forgetAnalyses");
        QVERIFY(!m_app->offers("resumeAnalyses"));
    }
};

PUGMARK_TEST(BatchWindowTest)

} // namespace pugmark

#include "batch_window_test.moc"
