#include "core/formats/read.h"
#include "core/training/sample_video.h"
#include "tests/commands/fixtures.h"
#include "tests/support/test.h"
#include "tests/zoo/loopback_hub.h"
#include "tests/zoo/scratch_store.h"

#include <QDirIterator>
#include <QProcess>
#include <QRandomGenerator>

#include <csignal>
#include <sys/resource.h>

namespace pugmark {

/// The real program with the bundled model, killed and short of space.
class BatchProgramTest : public QObject {
    Q_OBJECT

    static constexpr int kPatience = 120'000;
    static constexpr int kFrames = 80;

    void start(const QString& line, rlim_t largestFile = RLIM_INFINITY) {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("OMP_NUM_THREADS", "1"); // Other tests may be running beside this one.
        m_process.setProcessEnvironment(environment);
        m_process.setWorkingDirectory(m_folder.path({}));
        m_process.setChildProcessModifier([largestFile] {
            const rlimit limit{largestFile, largestFile};
            setrlimit(RLIMIT_FSIZE, &limit);
            std::signal(SIGXFSZ, SIG_IGN); // Writing then fails, as on a full disk.
        });
        m_process.start(test::buildPath("bin/pugmark"), QProcess::splitCommand("analyze --json " + line));
    }
    /// What it printed.
    QJsonValue finish() {
        m_process.waitForFinished(kPatience);
        return QJsonDocument::fromJson(m_process.readAllStandardOutput()).object();
    }
    QJsonValue run(const QString& line) {
        start(line);
        return finish();
    }
    bool running() { return !m_process.waitForFinished(2) && m_process.state() != QProcess::NotRunning; }

    qint64 sizeOf(const QString& out, const QString& pattern) {
        QDirIterator files(m_folder.path(out), {pattern}, QDir::Files | QDir::Hidden, QDirIterator::Subdirectories);
        return files.hasNext() ? files.nextFileInfo().size() : 0;
    }
    /// Lets the journal grow by some rows, and holds the program until a checkpoint is due, however fast it is.
    void workUpToACheckpoint(const QString& out) {
        const auto awaitRows = [&] {
            for (const qint64 before = sizeOf(out, "*.rows"); running() && sizeOf(out, "*.rows") <= before;) {
            }
        };
        awaitRows();
        PUGMARK_CHECK(running());
        kill(static_cast<pid_t>(m_process.processId()), SIGSTOP);
        QTest::qSleep(550);
        kill(static_cast<pid_t>(m_process.processId()), SIGCONT);
        while (running() && sizeOf(out, "*.checkpoint") == 0) {
        }
    }
    void compareWithUnbroken(const QString& out) {
        const QJsonValue result = run(m_film + out)["results"][0];
        QVERIFY(result["ok"].toBool() && result["resumed_frames"].toInt() > 0);
        for (const char* key : {"frames", "frames_with_animal", "bridged_poses", "detector_runs"}) {
            QCOMPARE(result[key], m_unbroken[key]);
        }
        QVERIFY(m_folder.content(out + "/film_pugmark.csv") == m_folder.content("unbroken/film_pugmark.csv"));
        QCOMPARE(readTracks(m_folder.path(out + "/film_pugmark.h5")).frameCount(), kFrames);
        QCOMPARE(m_folder.names(out), m_folder.names("unbroken"));
    }

    const QString m_film = "film.mp4 --animals 2 --out ";
    test::ScratchStore m_folder;
    test::LoopbackHub m_hub;
    QProcess m_process;
    QJsonValue m_unbroken;

private Q_SLOTS:
    void initTestCase() {
        m_hub.becomeEndpoint();
        writeSampleVideo(m_folder.path("film.mp4"), {.frames = kFrames, .animals = 2}, {});
        m_unbroken = run(m_film + "unbroken")["results"][0];
        QCOMPARE(m_unbroken["frames_with_animal"], kFrames);
    }

    void aSkippedInputYieldsItsUsualObject() {
        QJsonObject expected = m_unbroken.toObject();
        QCOMPARE(expected["skipped"], false);
        expected["skipped"] = true;
        QCOMPARE(run(m_film + "unbroken")["results"][0].toObject(), expected);
        QCOMPARE(m_process.exitCode(), 0);
    }

    void resumesAfterKills() {
        QRandomGenerator moments(6);
        for (int round = 0; round < 2; ++round) {
            start(m_film + "killed");
            workUpToACheckpoint("killed");
            QTest::qSleep(moments.bounded(30));
            m_process.kill();
            m_process.waitForFinished();
            QCOMPARE(m_process.exitStatus(), QProcess::CrashExit);
            QCOMPARE(m_folder.names("killed").filter("film"), QStringList());
        }
        compareWithUnbroken("killed");
    }

    void resumesAfterAFullDisk() {
        start(m_film + "full", m_folder.content("unbroken/film_pugmark.csv").size() * 3 / 4);
        workUpToACheckpoint("full");
        const QString error = finish()["results"][0]["error"].toString();
        QCOMPARE(m_process.exitCode(), 1);
        PUGMARK_CONTAINS(error, "Free some space");
        PUGMARK_CONTAINS(error, "goes on from frame");
        QCOMPARE(m_folder.names("full").filter("film"), QStringList());
        compareWithUnbroken("full");
    }

    void aBatchSkipsReportsAndKeepsNamesakesApart() {
        test::writeBlackVideo(m_folder.path("day1/a.mp4"), 3);
        test::writeBlackVideo(m_folder.path("day2/a.mp4"), 4);
        m_folder.put("day2/bad.mp4", "no video");
        const QString settings = " --out study --frames 1: --crop 8,0,64,64";
        QCOMPARE(run("day1" + settings)["results"][0]["csv"], "study/a_pugmark.csv");
        const QJsonValue results = run("day2 day1" + settings)["results"];
        QCOMPARE(m_process.exitCode(), 1);
        QCOMPARE(results[0]["csv"], "study/day2_a_pugmark.csv");
        QCOMPARE(results[0]["frames"], 3);
        PUGMARK_CONTAINS(results[1]["error"].toString(), "bad.mp4");
        QCOMPARE(results[2]["skipped"], true);
        QCOMPARE(test::readJson(m_folder.path("study/a_pugmark.json"))["settings"]["crop"], (QJsonArray{8, 0, 64, 64}));
        QCOMPARE(run("day1 --redo" + settings)["results"][0]["skipped"], false);
        QCOMPARE(run("day1 --stem mine" + settings)["results"][0]["csv"], "study/mine_pugmark.csv");
        for (const char* wrong : {"day2 --stem mine", "day1 --stem sub/mine", "day1 --crop 1,2,3"}) {
            run(wrong + QString(" --out study"));
            QCOMPARE(m_process.exitCode(), 2);
        }
    }

    void aBatchAdaptsOnlyOnce() {
        const QString line = "film.mp4 --frames :1 --adapt --out adapted";
        QCOMPARE(run(line)["results"][0]["skipped"], false);
        const QString weights = m_folder.path("adapted/starter-mouse-adapted-film/pose.safetensors");
        const QDateTime made = QFileInfo(weights).lastModified();
        QCOMPARE(run(line)["results"][0]["skipped"], true);
        QVERIFY(made.isValid() && QFileInfo(weights).lastModified() == made);
    }
};

PUGMARK_TEST(BatchProgramTest)

} // namespace pugmark

#include "batch_program_test.moc"
