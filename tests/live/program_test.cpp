#include "app/window/live/live_workspace.h"
#include "app/window/session/preferences.h"
#include "core/training/sample_video.h"
#include "tests/live/stand_ins.h"
#include "tests/widgets/widget_tools.h"
#include "tests/zoo/scratch_store.h"
#include "widgets/theme.h"
#include "widgets/video_canvas.h"

#include <QComboBox>
#include <QProcess>

#include <sys/stat.h>

namespace pugmark {

/// The real program and the workspace, with the bundled model on the synthetic sample.
class LiveProgramTest : public QObject {
    Q_OBJECT

    static constexpr int kPatience = 120'000;

    void start(const QString& line) {
        m_process.setWorkingDirectory(m_files.path({}));
        m_process.start(test::buildPath("bin/pugmark"), QProcess::splitCommand(line));
    }
    int finish() { return m_process.waitForFinished(kPatience) ? m_process.exitCode() : -1; }
    /// Reads pose lines until one is of this frame or a later one.
    bool readUpTo(int frame) {
        while (m_process.canReadLine() || m_process.waitForReadyRead(kPatience)) {
            if (m_process.canReadLine() && test::parseLines(m_process.readLine())[0]["frame"].toInt() >= frame) {
                return true;
            }
        }
        return false;
    }

    test::ScratchStore m_files;
    QProcess m_process;

private Q_SLOTS:
    void initTestCase() {
        qputenv("OMP_NUM_THREADS", "1"); // Other tests may be running beside this one.
        writeSampleVideo(m_files.path("sample.mp4"), {.frames = 30}, {});
    }

    void theLinesFollowTheMouse() {
        start("live sample.mp4");
        QCOMPARE(finish(), 0);
        PUGMARK_CONTAINS(QString(m_process.readAllStandardError()), "99th percentile");
        const std::vector<QJsonValue> lines = test::parseLines(m_process.readAllStandardOutput());
        QCOMPARE(lines.front()["model"], "starter-mouse");
        QCOMPARE(lines.back()["frames"], 30);
        QCOMPARE(lines.back()["delivered"], qint64(lines.size()) - 2);
        const LabelPoint nose = SampleFilm(1).frame(lines[1]["frame"].toInt()).animals[0][0];
        const QJsonValue found = lines[1]["poses"][0][0];
        QVERIFY(std::hypot(found[0].toDouble() - nose.x, found[1].toDouble() - nose.y) < 10);
    }

    void jsonIsOneObjectAndNoFileIsReplaced() {
        const QString line = "live test-pattern --size 160x120 --duration 0.3 --out a.jsonl --record a.mkv --json";
        start(line);
        QCOMPARE(finish(), 0);
        const QJsonDocument result = QJsonDocument::fromJson(m_process.readAllStandardOutput());
        QCOMPARE(result["width"], 160);
        QCOMPARE(result["recorded"], qint64(VideoReader::open(m_files.path("a.mkv"))->info().frames));
        QCOMPARE(result["p99_latency_ms"], test::readLines(m_files.path("a.jsonl")).back()["p99_latency_ms"]);
        const QByteArray before = m_files.content("a.mkv") + m_files.content("a.jsonl");
        start(line);
        QCOMPARE(finish(), 1);
        QCOMPARE(m_files.content("a.mkv") + m_files.content("a.jsonl"), before);
        for (const char* wrong : {"live", "live test-pattern --size big", "live test-pattern --json --out -"}) {
            start(wrong);
            QCOMPARE(finish(), 2);
        }
    }

    void aNamedPipeTakesTheLines() {
        QCOMPARE(mkfifo(qPrintable(m_files.path("pipe")), 0600), 0);
        QProcess reader;
        reader.start("cat", {m_files.path("pipe")});
        start("live sample.mp4 --duration 0.2 --out pipe");
        QCOMPARE(finish(), 0);
        QVERIFY(reader.waitForFinished(kPatience));
        QCOMPARE(test::parseLines(reader.readAll()).back()["ending"], "finished");
    }

    void aStopEndsInOrderAndAKillLeavesARecording() {
        start("live test-pattern --size 160x120");
        QVERIFY(readUpTo(1));
        m_process.terminate();
        QCOMPARE(finish(), 0);
        QCOMPARE(test::parseLines(m_process.readAllStandardOutput()).back()["ending"], "stopped");

        start("live test-pattern --size 160x120 --record killed.mp4");
        QVERIFY(readUpTo(1));
        const auto problem = [this] {
            return test::errorOf([this] { VideoReader::open(m_files.path("killed.mp4")); });
        };
        QTRY_COMPARE_WITH_TIMEOUT(problem(), "", kPatience);
        m_process.kill();
        finish();
        const auto video = VideoReader::open(m_files.path("killed.mp4"));
        QVERIFY(!video->read(0).empty());
    }

    void theWorkspaceShowsAndKeepsASession() {
        applyTheme(Theme::Light);
        Preferences().setValue("live/folder", m_files.path("sessions"));
        Workbench bench;
        QStringList messages;
        connect(&bench.session, &Session::messagePosted, this, [&](const Message& one) { messages << one.text; });
        LiveWorkspace page(bench);
        test::showActive(page, {1040, 650});
        auto& toggle = test::child<QAbstractButton>(page, "liveToggle");
        auto& canvas = test::child<VideoCanvas>(page);
        bench.session.open({m_files.path("sample.mp4")});
        auto& source = test::child<QComboBox>(page, "liveSource");
        QTRY_VERIFY_WITH_TIMEOUT(source.findText("Play sample.mp4") >= 0, kPatience);
        const auto choose = [&](int index) {
            source.setCurrentIndex(index);
            Q_EMIT source.activated(index);
        };
        choose(source.findText("Play sample.mp4"));
        test::press(page, "liveRecord");
        test::press(page, "liveSavePoses");
        test::press(page, "liveToggle");
        QCOMPARE(toggle.text(), "Stop");
        QTRY_COMPARE_WITH_TIMEOUT(toggle.text(), "Start", kPatience);
        QVERIFY(canvas.shownFrame() >= 0);
        QVERIFY(test::countPixels(canvas, animalColor(0)) > 50);
        PUGMARK_CONTAINS(test::shownText(page), " of 30");
        PUGMARK_CONTAINS(test::shownText(page), " ms");
        PUGMARK_CONTAINS(messages.join('\n'), "The recording is saved as");
        QCOMPARE(m_files.names("sessions").size(), 2);

        choose(source.findData(kTestPattern));
        test::press(page, "liveToggle");
        QCOMPARE(canvas.shownFrame(), -1);
        QTRY_VERIFY_WITH_TIMEOUT(canvas.shownFrame() >= 0, kPatience);
        test::press(page, "liveToggle");
        QTRY_VERIFY_WITH_TIMEOUT(!bench.session.jobs().busy(), kPatience);
        QCOMPARE(toggle.text(), "Start");
        QCOMPARE(m_files.names("sessions").size(), 4);
    }
};

PUGMARK_TEST(LiveProgramTest)

} // namespace pugmark

#include "program_test.moc"
