#include "core/formats/read.h"
#include "tests/analysis/checks.h"
#include "tests/study/study_fixture.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

namespace pugmark {

/// filter, measure, jitter, gait and report, through the real program.
class MeasureCommandsTest : public QObject {
    Q_OBJECT

    std::unique_ptr<test::StudyFolder> m_files;
    int m_code = 0;

    QJsonDocument run(const QString& line) {
        QProcess process;
        process.setWorkingDirectory(m_files->path({}));
        process.start(test::buildPath("bin/pugmark"), QProcess::splitCommand(line) << "--json");
        process.waitForFinished(120'000);
        m_code = process.error() == QProcess::UnknownError ? process.exitCode() : -1;
        return QJsonDocument::fromJson(process.readAllStandardOutput());
    }
    /// The exit code and the message.
    QString failure(const QString& line) {
        const QString message = run(line)["error"].toString();
        return QString::number(m_code) + ' ' + message;
    }

private Q_SLOTS:
    void init() {
        m_files = std::make_unique<test::StudyFolder>();
        m_files->writePoses("walk.csv", test::Walk{.direction = -1, .firstFrame = 100}.tracks());
        m_files->writePoses("noisy.csv", test::Walk{.direction = -1, .noise = 3, .firstFrame = 100}.tracks());
    }

    void gaitGivesFramesOfTheInput() {
        const QJsonDocument gait = run("gait walk.csv --fps 40 --limb left_hind_paw right_hind_paw --reference hip "
                                       "--scale 2 --unit mm --out strides.csv --curves curves.csv");
        QCOMPARE(m_code, 0);
        const QJsonValue limb = gait["limbs"]["left_hind_paw"];
        QCOMPARE(limb["contacts"][0].toInt(), 128);
        QCOMPARE(limb["lifts"][0].toInt(), 112);
        QCOMPARE(limb["stride_time"]["value"].toDouble(), 1.0);
        QCOMPARE(limb["stride_length"]["unit"].toString(), "mm");
        QCOMPARE(gait["direction"].toString(), "left");
        QCOMPARE(gait["pairs"][0]["phase"]["value"].toDouble(), 0.5);
        PUGMARK_NEAR(m_files->table("strides.csv").at(0)["length_mm"].toDouble(), 50, 0.01);
        PUGMARK_NEAR(m_files->table("curves.csv").at(60)["reach_mean_mm"].toDouble(), -15, 0.05);

        m_files->write("fixes.json", R"({"gait": {"corrections": [
            {"limb": "left_hind_paw", "event": "contact", "frame": 128, "added": false}]}})");
        QCOMPARE(run("gait walk.csv --settings fixes.json --out strides.csv")["limbs"]["left_hind_paw"]["contacts"][0]
                     .toInt(),
                 168);
    }

    void aStandingAnimalIsNoFailure() {
        m_files->writePoses("still.csv", test::Walk{.noise = 1, .clock = [](std::int64_t) { return 0.0; }}.tracks());
        const QJsonValue limb =
            run("gait still.csv --fps 30 --limb left_hind_paw --reference hip")["limbs"]["left_hind_paw"];
        QCOMPARE(m_code, 0);
        QCOMPARE(limb["contacts"], QJsonValue(QJsonArray()));
        QVERIFY(limb["stride_length"]["value"].isNull());
    }

    void filteringLowersJitter() {
        const QString raw = m_files->text("noisy.csv");
        QCOMPARE(run("filter noisy.csv --savgol 9 --out smooth.h5")["frames"].toInt(), 400);
        QCOMPARE(m_files->text("noisy.csv"), raw);
        QCOMPARE(readTracks(m_files->path("smooth.h5")).firstFrame(), 100);
        const QJsonDocument compared = run("jitter smooth.h5 --against noisy.csv --out jitter.csv");
        QVERIFY(compared["ratio"].toDouble() > 0.2 && compared["ratio"].toDouble() < 0.6);
        PUGMARK_NEAR(run("jitter noisy.csv --savgol 9")["mean_jitter"].toDouble(), compared["mean_jitter"].toDouble(),
                     1e-4);
        QCOMPARE(m_files->table("jitter.csv").at(0).value("against_jitter_px_per_frame", "absent"), "");
    }

    void measureGivesZonesAnglesAndFrames() {
        m_files->write("arena.json", R"({"fps": 40, "roles": {"centre": "hip"},
            "zones": [{"name": "goal", "centre": [1370, 100], "radius": 101}]})");
        const QJsonValue animal = run("measure walk.csv --settings arena.json --raw --out frames.csv "
                                      "--angle left_hind_paw hip right_hind_paw")["animals"]["animal0"];
        PUGMARK_NEAR(animal["mean_speed"]["value"].toDouble(), 100, 1e-3);
        QCOMPARE(animal["zones"][0]["latency"]["value"].toDouble(), 5.0);
        QCOMPARE(animal["angles"][0]["points"][1].toString(), "hip");
        const test::StudyFolder::Row frame = m_files->table("frames.csv").at(200);
        QCOMPARE(frame["frame"] + ' ' + frame["x_px"] + ' ' + frame["zone_goal"], "300 1470 1");
    }

    void reportTakesGroups() {
        m_files->write("groups.csv", "video,group\nwalk,control\n");
        const QJsonDocument summary = run("report . --groups groups.csv --group other --fps 40 --out out");
        QCOMPARE(m_code, 0);
        QCOMPARE(summary["rows"].toInt(), 2);
        const auto rows = m_files->table("out/report.csv");
        QCOMPARE(rows.at(0)["group"] + ' ' + rows.at(1)["group"], "other control");
        PUGMARK_CONTAINS(m_files->text(summary["html"].toString()), "<svg");
    }

    void mistakesAreExplained() {
        PUGMARK_CONTAINS(failure("gait walk.csv --limb paw --reference hip"), "1 There is no keypoint \"paw\"");
        PUGMARK_CONTAINS(failure("gait walk.csv --fps 0"), "2 --fps");
        PUGMARK_CONTAINS(failure("gait walk.csv --out noisy.csv"), "1 noisy.csv: this file holds poses");
        PUGMARK_CONTAINS(failure("filter walk.csv --out walk.csv"), "1 walk.csv: this file is an input");
        PUGMARK_CONTAINS(failure("jitter walk.csv --median 4"), "2 The median");
        PUGMARK_CONTAINS(failure("report absent.csv"), "1 absent.csv");
        PUGMARK_CONTAINS(failure("report walk.csv --out walk.pdf"), "2 --out");
    }
};

PUGMARK_TEST(MeasureCommandsTest)

} // namespace pugmark

#include "measure_commands_test.moc"
