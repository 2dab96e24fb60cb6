#include "core/base/version.h"
#include "core/formats/read.h"
#include "tests/commands/fixtures.h"
#include "tests/support/test.h"
#include "tests/zoo/loopback_hub.h"
#include "tests/zoo/scratch_store.h"

#include <QProcess>

#include <csignal>

namespace pugmark {

/// The real program, with the bundled model, no display, and no hub but the test's own.
class ProgramTest : public QObject {
    Q_OBJECT

    using Hub = test::LoopbackHub;
    static constexpr int kPatience = 120'000;

    struct Ending {
        int code = -1;
        QString out;
        QString messages;

        /// Empty unless standard output is one JSON object and nothing else.
        QJsonValue json() const { return QJsonDocument::fromJson(out.toUtf8()).object(); }
    };

    void start(const QString& line) {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        for (const char* name : {"QT_QPA_PLATFORM", "DISPLAY", "WAYLAND_DISPLAY"}) {
            environment.remove(name);
        }
        environment.insert("OMP_NUM_THREADS", "1"); // Other tests may be running beside this one.
        m_process.setProcessEnvironment(environment);
        m_process.setWorkingDirectory(m_folder->path({}));
        m_process.start(test::buildPath("bin/pugmark"), QProcess::splitCommand(line));
    }
    Ending finish() {
        if (!QTest::qWaitFor([&] { return m_process.state() == QProcess::NotRunning; }, kPatience)) {
            m_process.kill();
            m_process.waitForFinished();
        }
        const bool exited = m_process.error() == QProcess::UnknownError;
        return {exited ? m_process.exitCode() : -1, m_process.readAllStandardOutput(),
                m_process.readAllStandardError()};
    }
    Ending run(const QString& line) {
        start(line);
        return finish();
    }

    std::optional<test::ScratchStore> m_folder;
    Hub m_hub;
    QProcess m_process;

private Q_SLOTS:
    void init() {
        m_folder.emplace();
        m_hub.becomeEndpoint();
        m_hub.requests.clear();
    }

    void helpAndVersionGoToStandardOutput() {
        const Ending help = run("models get --help");
        QCOMPARE(help.code, 0);
        PUGMARK_CONTAINS(help.out, "Usage: pugmark models get NAME");
        PUGMARK_CONTAINS(help.out, "Example:\n  pugmark models get ");
        QCOMPARE(run("--version").out, QString("Pugmark %1\n").arg(version()));
    }

    void wrongUsageGivesTwo() {
        const Ending mistyped = run("analyse a.mp4");
        QCOMPARE(mistyped.code, 2);
        QCOMPARE(mistyped.out, "");
        PUGMARK_CONTAINS(mistyped.messages, "The commands are analyze, ");
        const Ending incomplete = run("analyze a.mp4 --json");
        QCOMPARE(incomplete.code, 2);
        QCOMPARE(incomplete.json()["ok"], false);
        PUGMARK_CONTAINS(incomplete.json()["error"].toString(), "--out DIR is missing");
    }

    void badInputGivesOneAndCannotCommandTheTerminal() {
        const Ending missing = run("info gone\033[2J.mp4");
        QCOMPARE(missing.code, 1);
        PUGMARK_CONTAINS(missing.messages, "[2J.mp4: there is no such file");
        QVERIFY(!missing.messages.contains('\033'));
    }

    void adaptsToTheFirstInputThatAllowsIt() {
        QCOMPARE(run("analyze in --out out --self-paced").code, 2);
        test::writeBlackVideo(m_folder->path("in/a.mp4"), 2);
        QCOMPARE(run("sample in/b.mp4 --frames 2").code, 0);
        QVERIFY(QFile::copy(m_folder->path("in/b.mp4"), m_folder->path("in/c.mp4")));
        const Ending ending = run("analyze in --out out --adapt --json");
        QCOMPARE(ending.code, 1);
        const QJsonValue results = ending.json()["results"];
        PUGMARK_CONTAINS(results[0]["error"].toString(), "in/a.mp4: ");
        QCOMPARE(ending.json()["adapted_to"], "in/b.mp4");
        QCOMPARE(ending.json()["adapted_model"], "out/starter-mouse-adapted-b");
        QCOMPARE(results[1]["model"], "starter-mouse-adapted-b");
        QCOMPARE(readTracks(m_folder->path("out/c_pugmark.csv")).scorer, "pugmark_starter-mouse-adapted-b");
        QCOMPARE(m_folder->names("out").size(), 7);

        QCOMPARE(run("models export out/starter-mouse-adapted-b shared --folder").code, 0);
        QCOMPARE(run("models add shared --json").json()["keypoints"], 27);
    }

    void onlyThePublishedFileIsTheBackbone() {
        m_folder->put("model.safetensors");
        PUGMARK_CONTAINS(run("models add model.safetensors --name imagenet-resnet18").messages, "by its checksum");
        QCOMPARE(m_folder->names("store"), QStringList());
    }

    void analyzesTheSampleOffline() {
        QCOMPARE(run("sample \"my mouse.mp4\" --frames 12").code, 0);
        const Ending ending = run("analyze \"my mouse.mp4\" --out out --labeled-video --timestamps --json");
        QVERIFY2(ending.code == 0, qPrintable(ending.messages));
        const QJsonValue result = ending.json()["results"][0];
        QCOMPARE(result["model"], "starter-mouse");
        QCOMPARE(result["csv"], "out/my mouse_pugmark.csv");
        QCOMPARE(result["frames_with_animal"], 12);
        QVERIFY(result["seconds"].toDouble() > 0 && result["detector_runs"].toInt() > 0);
        QCOMPARE(m_folder->names("out").size(), 5);
        const Tracks tracks = readTracks(m_folder->path("out/my mouse_pugmark.h5"));
        QCOMPARE(tracks.scorer, "pugmark_starter-mouse");
        QCOMPARE(tracks.skeleton().size(), 27);
        QVERIFY(tracks.pose(11, 0)[0].present());
        QVERIFY(m_hub.requests.empty());
    }

    void oneBadVideoDoesNotHoldUpTheOthers() {
        test::writeBlackVideo(m_folder->path("in/a.mp4"), 2);
        m_folder->put("in/b.mp4", "no video");
        test::writeBlackVideo(m_folder->path("in/c.mp4"), 3);
        const Ending ending = run("analyze in --out out --json");
        QCOMPARE(ending.code, 1);
        PUGMARK_CONTAINS(ending.messages, "1 of 3 inputs");
        const QJsonValue results = ending.json()["results"];
        QCOMPARE(results[0]["ok"], true);
        PUGMARK_CONTAINS(results[1]["error"].toString(), "in/b.mp4: ");
        QCOMPARE(results[2]["frames"], 3);
        QCOMPARE(m_folder->names("out").size(), 6);
    }

    void ctrlCKeepsWhatIsDone() {
        test::writeBlackVideo(m_folder->path("long.mp4"), 1500);
        start("analyze long.mp4 --out out --exact --dump-raw raw --json");
        QVERIFY(QTest::qWaitFor([&] { return !m_folder->names("raw").isEmpty(); }, kPatience));
        QCOMPARE(kill(static_cast<pid_t>(m_process.processId()), SIGINT), 0);
        const Ending ending = finish();
        QCOMPARE(ending.code, 1);
        PUGMARK_CONTAINS(ending.messages, "kept in out/long_pugmark_partial.csv");
        QCOMPARE(m_folder->names("out"),
                 (QStringList{"long_pugmark_partial.csv", "long_pugmark_partial.h5", "long_pugmark_partial.json"}));
        QCOMPARE(readTracks(m_folder->path("out/long_pugmark_partial.h5")).frameCount(),
                 ending.json()["results"][0]["frames"].toInt());
    }

    void downloadsOnlyOnceTheTermsAreAccepted() {
        const QString name = "superanimal_quadruped_fasterrcnn_mobilenet_v3_large_fpn";
        m_hub.answer = [](const Hub::Request& request) {
            return request.target() == "/file" ? Hub::fileReply(request, "weights")
                                               : Hub::redirectReply("/file", "weights");
        };
        const Ending refused = run("models get " + name);
        QCOMPARE(refused.code, 1);
        PUGMARK_CONTAINS(refused.messages, "non-commercial research");
        QVERIFY(m_hub.requests.empty());

        const Ending accepted = run("models get --accept-terms --json " + name);
        QVERIFY2(accepted.code == 0, qPrintable(accepted.messages));
        QCOMPARE(accepted.json()["downloaded"][0]["verified"], true);
        QCOMPARE(m_folder->content("store/" + name + ".pt"), "weights");
    }
};

PUGMARK_TEST(ProgramTest)

} // namespace pugmark

#include "program_test.moc"
