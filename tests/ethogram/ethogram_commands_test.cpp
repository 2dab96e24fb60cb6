#include "app/commands/parser.h"
#include "app/editing/scores.h"
#include "core/base/atomic_file.h"
#include "core/ethogram/ethogram_files.h"
#include "core/formats/write.h"
#include "core/project/runs.h"
#include "tests/ethogram/made_animals.h"
#include "tests/support/test.h"

#include <QDir>
#include <QJsonArray>

namespace pugmark {

class EthogramCommandsTest : public QObject {
    Q_OBJECT

    QJsonValue run(const QString& line) {
        const QStringList words = line.split(' ');
        const Command parent = ethogramCommand();
        const Command& command = *std::ranges::find(parent.subcommands, words.front(), &Command::name);
        m_warnings.text.clear();
        return command.run(parseArguments(command.parameters, words.mid(1)), m_warnings.control).json;
    }
    QString errorOf(const QString& line) {
        return test::errorOf([&] { run(line); });
    }
    static QByteArray firstLine(const QString& path) { return readFile(path, 1 << 24).split('\n').front(); }

    QTemporaryDir m_folder;
    test::Warnings m_warnings;

private Q_SLOTS:
    void initTestCase() {
        QDir::setCurrent(m_folder.path());
        Project project;
        project.saveAs(m_folder.filePath("study.pugmark"));
        for (const auto& [name, frames] : {std::pair{QString("m1"), 40}, {"m10", 55}}) {
            const ScoredRecording made = test::madeRoutine(name, frames);
            writeTracks(TrackSource::of(*made.recording.tracks), TrackFormat::DlcCsv, name + "DLC_net.csv");
            writeEthograms(name + "_scored.csv", {&made.scored, 1}, EthogramFormat::BorisTabular);
            const VideoId video = project.contents().unusedVideoId();
            project.apply({.videos = {{video, {video, m_folder.filePath(name + ".mp4")}}}});
            storeRun(project, video, *made.recording.tracks, {});
            ProjectChange change;
            storeEthogram(project.contents(), video, made.scored, change);
            project.apply(change);
        }
    }
    void cleanupTestCase() { QDir::setCurrent(QDir::tempPath()); }

    void rulesCanBeSavedEditedAndUsed() {
        const QJsonValue found = run("rules m1DLC_net.csv --fps 30 --out bouts.csv --save-rules rules.json "
                                     "--budget budget.csv --transitions next.csv");
        QCOMPARE(found["ethograms"][0]["budget"][0]["bouts"].toInt(), 3);
        QCOMPARE(readEthograms("bouts.csv").front().row("moving").bouts.size(), 3U);
        QVERIFY(firstLine("budget.csv").contains("time_s") && firstLine("next.csv").contains("probability"));
        writeFile("rules.json", readFile("rules.json", 1 << 20).replace("\"speed\": 0.4", "\"speed\": 9"));
        QCOMPARE(run("rules m1DLC_net.csv --fps 30 --rules rules.json")["ethograms"][0]["budget"][0]["bouts"], 0);
    }

    void trainPredictAndCompare() {
        const QJsonValue trained =
            run("train m1DLC_net.csv m10DLC_net.csv --labels m10_scored.csv m1_scored.csv --steps 25 --out model.json");
        QCOMPARE(trained["inputs"][0]["labels"], "m1_scored.csv");
        QCOMPARE(m_warnings.text, "");
        run("predict m10DLC_net.csv --model model.json --fps 30 --out found.csv --format frames");
        QVERIFY(run("agreement m10_scored.csv found.csv")["pairs"][0]["mean_f1"].toDouble() > 0.9);
        QVERIFY(run("evaluate m1DLC_net.csv --labels m1_scored.csv --model model.json")["mean_f1"].toDouble() > 0.9);
        PUGMARK_CONTAINS(m_warnings.text, "flatters");
        PUGMARK_CONTAINS(errorOf("predict m1DLC_net.csv --model model.json --embedding e.csv"), "no embedding");
    }

    void unlikeNamesGoByOrder() {
        QFile::copy("m1_scored.csv", "z.csv");
        QFile::copy("m10_scored.csv", "y.csv");
        const QJsonValue scores =
            run("evaluate m1DLC_net.csv m10DLC_net.csv --labels z.csv y.csv --fps 30 30 --steps 25");
        QCOMPARE(scores["method"], "leave_one_recording_out");
        QVERIFY(scores["mean_f1"].toDouble() > 0.9);
        QCOMPARE(scores["confusion"]["frames"].toArray().size(), 3);
        PUGMARK_CONTAINS(errorOf("evaluate m1DLC_net.csv m10DLC_net.csv --labels z.csv"), "No recording has scores");
    }

    void aProjectBringsItsScores() {
        const QJsonValue trained = run("train study.pugmark --fps 30 --steps 2 --cebra-steps 2 --out project.json");
        QCOMPARE(trained["inputs"].toArray().size(), 2);
        run("predict study.pugmark --fps 30 --model project.json --embedding embedding.csv");
        QVERIFY(firstLine("embedding.csv").startsWith("recording,subject,frame,x,y,cebra_1,"));
        run("convert study.pugmark all.csv --fps 30 --format boris-aggregated");
        QCOMPARE(readEthograms("all.csv").back().row("rear").bouts.front(), (Bout{110, 165}));
    }

    void posturesAndFeatures() {
        const QJsonValue map = run("postures m1DLC_net.csv --fps 30 --map-frames 100 --name 1=usual --map map.csv");
        QCOMPARE(map["frames"], 360);
        QCOMPARE(map["ethograms"][0]["budget"][0]["behavior"], "usual");
        QCOMPARE(firstLine("map.csv"), "recording,subject,frame,x,y,region");
        PUGMARK_CONTAINS(errorOf("postures m1DLC_net.csv --map-frames 30 --name 99=x"), "no region 99");
        run("features m1DLC_net.csv --fps 30 --out features.csv");
        QVERIFY(firstLine("features.csv").startsWith("frame,speed_body,"));
    }

    void resultsReplaceNothingOfValue() {
        const QByteArray poses = readFile("m10DLC_net.csv", 1 << 24);
        PUGMARK_CONTAINS(errorOf("rules m1DLC_net.csv --out m10DLC_net.csv"), "never replaced");
        PUGMARK_CONTAINS(errorOf("rules m1DLC_net.csv --out study.pugmark"), "ends in .csv");
        PUGMARK_CONTAINS(errorOf("rules m1DLC_net.csv --out a.csv --budget ./a.csv"), "two results");
        PUGMARK_CONTAINS(errorOf("convert m1_scored.csv m1_scored.csv"), "m1_scored.csv");
        QCOMPARE(readFile("m10DLC_net.csv", 1 << 24), poses);
    }

    void resultsReplaceResultsButNoScores() {
        const QByteArray scores = readFile("m10_scored.csv", 1 << 24);
        const QString rules = "rules m1DLC_net.csv --out again.csv --budget again_b.csv --transitions again_t.csv";
        run(rules);
        QCOMPARE(run(rules)["output"], "again.csv");
        PUGMARK_CONTAINS(errorOf("rules m1DLC_net.csv --out m10_scored.csv"), "a person's scores");
        PUGMARK_CONTAINS(errorOf("convert again.csv m10_scored.csv"), "a person's scores");
        QCOMPARE(readFile("m10_scored.csv", 1 << 24), scores);
    }

    void agreementTakesExclusiveBehaviours() {
        writeFile("first.csv", "behavior,start_frame,end_frame\nup,0,19\ndown,10,19\n");
        writeFile("second.csv", "behavior,start_frame,end_frame\nup,0,9\ndown,10,19\n");
        QCOMPARE(run("agreement first.csv second.csv")["pairs"][0]["f1"]["up"].toDouble(), 2.0 / 3);
        QCOMPARE(run("agreement first.csv second.csv --exclusive up down")["pairs"][0]["mean_f1"].toDouble(), 1.0);
        PUGMARK_CONTAINS(errorOf("agreement first.csv second.csv --behaviors upp"), "The behaviours are: up, down.");
    }
};

PUGMARK_TEST(EthogramCommandsTest)

} // namespace pugmark

#include "ethogram_commands_test.moc"
