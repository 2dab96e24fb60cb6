#include "tests/behavior_window/behavior_fixture.h"
#include "tests/language/german.h"
#include "tests/review/sample_project.h"

#include <QRegularExpression>

namespace pugmark {

/// The real program, for an English user with the C locale and for a German one with decimal commas.
class CommandFilesTest : public QObject {
    Q_OBJECT

    struct User {
        QString locale;
        QString language; ///< For PUGMARK_LANGUAGE.
    };

    /// What it printed on both streams. It runs in the folder `out`.
    QByteArray run(const User& user, const QString& line, int expectedCode = 0) {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("LC_ALL", user.locale);
        environment.insert("PUGMARK_LANGUAGE", user.language);
        environment.insert("OMP_NUM_THREADS", "1");
        QProcess process;
        process.setProcessEnvironment(environment);
        QDir().mkpath(m_files.path("out"));
        process.setWorkingDirectory(m_files.path("out"));
        process.start(test::buildPath("bin/pugmark"), QProcess::splitCommand(line));
        process.waitForFinished(-1);
        const QByteArray messages = process.readAllStandardError();
        if (process.exitCode() != expectedCode) {
            throw Error(line, messages);
        }
        return process.readAllStandardOutput() + (expectedCode != 0 ? messages : QByteArray());
    }

    /// The files that the lines write, and what they print with --json, without what the clock decides.
    test::Files filesOf(const User& user, const QStringList& lines) {
        static const QRegularExpression clock(
            R"re(\d{4}-\d\d-\d\d[ T]\d\d:\d\d(:\d\d)?|"(seconds|frames_per_second|stamp)": [^\n]*)re");
        QDir(m_files.path("out")).removeRecursively();
        QByteArray printed;
        for (const QString& line : lines) {
            const QByteArray text = run(user, line);
            printed += line.endsWith("--json") ? text : QByteArray();
        }
        test::Files files = test::filesUnder(m_files.path("out"));
        files["standard output"] = printed;
        for (QByteArray& content : files) {
            // HDF5 dates and checksums each object, so its size must do, and the lines read it back.
            content = content.startsWith("\x89HDF") ? QByteArray::number(content.size())
                                                    : QString::fromLatin1(content).remove(clock).toLatin1();
        }
        return files;
    }

    const test::GermanLocale m_locale;
    const User m_english{"C", ""};
    const User m_german{test::GermanLocale::kName, "de"};
    test::SampleProject m_files;

private Q_SLOTS:
    void initTestCase() {
        const Tracks tracks = test::strider();
        writeTracks(TrackSource::of(tracks), TrackFormat::DlcCsv, m_files.path("walk.csv"));
        m_files.writePoses("poses.csv");
        m_files.put("groups.csv", "video,group\nwalk,sham\n");
    }

    void commandsSpeakEnglishUnlessAsked() {
        const QByteArray help = run(m_english, "--help");
        const QByteArray failure = run(m_english, "info absent.mp4", 1);
        QCOMPARE(run({m_german.locale, ""}, "--help"), help);
        QCOMPARE(run({m_german.locale, ""}, "info absent.mp4", 1), failure);
        PUGMARK_CONTAINS(run(m_german, "--help"), "Befehl");
        PUGMARK_CONTAINS(run({"C", "zh_CN"}, "--help"), "命令");
        QVERIFY(run(m_german, "info absent.mp4", 1) != failure);
        QCOMPARE(run(m_german, "info absent.mp4 --json", 1), run(m_english, "info absent.mp4 --json", 1));
    }

    void filesAreTheSame_data() {
        QTest::addColumn<QStringList>("lines");
        QTest::newRow("analysis") << QStringList{"analyze ../clip.mp4 --out . --frames 0:3 --labeled-video"};
        QTest::newRow("poses") << QStringList{"convert ../walk.csv walk.h5",
                                              "convert ../walk.csv walk.slp",
                                              "convert walk.h5 from_h5.csv",
                                              "convert walk.slp from_slp.csv",
                                              "convert ../walk.csv tidy.csv --to tidy-csv",
                                              "filter ../walk.csv --out filtered.csv --min-confidence 0.5"};
        QTest::newRow("labels") << QStringList{"convert ../clip.pugmark dlc --to dlc-project",
                                               "convert ../clip.pugmark coco.json",
                                               "evaluate ../clip.pugmark --poses ../poses.csv --per-frame errors.csv",
                                               "evaluate ../clip.pugmark --poses ../poses.csv --json"};
        QTest::newRow("measures") << QStringList{
            "measure ../walk.csv --fps 29.97 --scale 7.5 --angle nose bodycentre tail_base --out frames.csv",
            "measure ../walk.csv --fps 29.97 --json", "jitter ../walk.csv --out jitter.csv",
            "gait ../walk.csv --fps 29.97 --limb front_left_paw --reference bodycentre --out gait.csv --curves c.csv"};
        QTest::newRow("ethograms") << QStringList{
            "ethogram rules ../walk.csv --fps 29.97 --out bouts.csv --budget budget.csv --save-rules rules.json",
            "ethogram convert bouts.csv boris.csv --format boris-tabular",
            "ethogram features ../walk.csv --fps 29.97 --out features.csv"};
        QTest::newRow("report") << QStringList{"report ../walk.csv --fps 29.97 --groups ../groups.csv --out a.html"};
        QTest::newRow("models") << QStringList{"models export starter-mouse starter", "models list --json"};
    }
    void filesAreTheSame() {
        QFETCH(const QStringList, lines);
        const test::Files english = filesOf(m_english, lines);
        QVERIFY(english.size() > 2);
        PUGMARK_SAME_FILES(english, filesOf(m_german, lines));
    }
};

PUGMARK_TEST(CommandFilesTest)

} // namespace pugmark

#include "command_files_test.moc"
