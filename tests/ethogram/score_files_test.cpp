#include "core/base/atomic_file.h"
#include "core/ethogram/ethogram_files.h"
#include "tests/ethogram/made_animals.h"
#include "tests/support/test.h"

namespace pugmark {

class ScoreFilesTest : public QObject {
    Q_OBJECT

    std::vector<Ethogram> read(const QByteArray& content, const EthogramReadOptions& options = {10}) {
        writeFile(m_folder.filePath("in.csv"), content);
        m_warnings.text.clear();
        return readEthograms(m_folder.filePath("in.csv"), options, m_warnings.control);
    }
    std::vector<Ethogram> rewritten(const std::vector<Ethogram>& ethograms, EthogramFormat format) {
        writeEthograms(m_folder.filePath("out.csv"), ethograms, format);
        return readEthograms(m_folder.filePath("out.csv"));
    }

    QTemporaryDir m_folder;
    test::Warnings m_warnings;
    const Ethogram m_full{.recording = "day 1; left",
                          .rater = "=me",
                          .source = EthogramSource::Classifier,
                          .fps = 30000.0 / 1001,
                          .span = Bout{0, 500},
                          .rows = {{"+sniff, \"hard\"", "a", "b", {{3, 9}, {20, 21}, {400, 500}}, {{100, 110}}},
                                   {"Putzen ä", {}, {}, {{0, 1}}},
                                   {"never", "b"}},
                          .media = "C:\\videos\\day 1.mp4"};

private Q_SLOTS:
    void intervalsKeepEverything() {
        const std::vector<Ethogram> both{m_full, {.recording = "empty"}};
        QCOMPARE(rewritten(both, EthogramFormat::Intervals), both);
        const QByteArray text = readFile(m_folder.filePath("out.csv"), 1 << 20);
        QVERIFY(text.contains(",'=me,") && text.contains("\"'+sniff"));
    }

    void framesKeepTheRows() {
        const Ethogram again = rewritten({m_full}, EthogramFormat::Frames).front();
        QCOMPARE(again.rows, m_full.rows);
        QCOMPARE(again.span, m_full.span);
    }

    void borisExportsKeepTheBouts() {
        for (const EthogramFormat format : {EthogramFormat::BorisTabular, EthogramFormat::BorisAggregated}) {
            const Ethogram again = rewritten({m_full}, format).front();
            QCOMPARE(again.recording, m_full.recording);
            QCOMPARE(again.fps, m_full.fps);
            QCOMPARE(again.span, m_full.span);
            QCOMPARE(again.find(m_full.rows[0].behavior, "a")->bouts, m_full.rows[0].bouts);
            QCOMPARE(again.find(m_full.rows[1].behavior)->bouts, m_full.rows[1].bouts);
            PUGMARK_CONTAINS(test::errorOf([&] { rewritten({Ethogram()}, format); }), "frame rate");
        }
    }

    void typedTablesAreRead_data() {
        QTest::addColumn<QByteArray>("table");
        QTest::newRow("seconds") << QByteArray("behavior,start_s,end_s\ngroom,1.5,3\n");
        QTest::newRow("frames") << QByteArray("Behaviour\tStart frame\tEnd frame\ngroom\t15\t29\n");
        QTest::newRow("Excel") << QByteArray(
            "\xEF\xBB\xBFMy scores;;\r\n;;\r\nLabel;Onset;Offset\r\n groom ;1,5;3,0\r\n");
        QTest::newRow("clock") << QByteArray("start,stop,action\n0:01.5,00:00:03,groom\n");
        QTest::newRow("duration") << QByteArray("behavior,start,duration\ngroom,1.5,1.5\n");
        QTest::newRow("both ends") << QByteArray("type;from;to\ngroom;1.41;2.9\n");
        QTest::newRow("Caltech") << QByteArray("Caltech Behavior Annotator - Annotation File\n\nConfiguration file:\n"
                                               "groom g\n\nS1: start end type\n------\n  1 15 other\n 16 30 groom\n");
        QTest::newRow("BORIS 8") << QByteArray(
            "Observation id,Time offset (s),FPS,Subject,Behavior,Behavior type,Time\n"
            "x,10,10,,groom,START,11.5\nx,10,10,,groom,STOP,13\n");
        QTest::newRow("BORIS project") << QByteArray(
            R"({"behaviors_conf": {"0": {"code": "groom", "type": "State event"}},
            "observations": {"x": {"events": [[3, "", "groom", "", ""], [1.5, "", "groom", "", ""]]}}})");
    }
    void typedTablesAreRead() {
        QFETCH(QByteArray, table);
        QCOMPARE(read(table).front().row("groom").bouts, (Bouts{{15, 30}}));
        QCOMPARE(m_warnings.text, "");
    }

    void tablesOfFramesAreRead() {
        const QByteArray table = "frame,a,b\n5,0,1\n6,1,\n7,TRUE,0\n9,1.0,0\n";
        Ethogram ethogram = read(table).front();
        QCOMPARE(ethogram.span, (Bout{5, 10}));
        QCOMPARE(ethogram.row("a").bouts, (Bouts{{6, 8}, {9, 10}}));
        QCOMPARE(ethogram.row("b").unknown, (Bouts{{6, 7}, {8, 9}}));
        QCOMPARE(read(table, {.columnsAreRaters = true}).back().rater, "b");
        QCOMPARE(read("frame,behavior\n0,rest\n1,rest\n2,\n3,run\n").front().row("rest").bouts, (Bouts{{0, 2}}));
    }

    void doubtsAreWarnedOf() {
        read("behavior,start,end\ngroom,15,30\n");
        PUGMARK_CONTAINS(m_warnings.text, "taken for seconds");
        Ethogram ethogram = read("Time,Behavior,Status\n1,a,START\n2,a,START\n3,a,STOP\n4,b,STOP\n5,c,POINT\n").front();
        PUGMARK_CONTAINS(m_warnings.text, "line 2: \"a\" starts at 1 s and never stops");
        PUGMARK_CONTAINS(m_warnings.text, "line 5: \"b\" stops without having started");
        QCOMPARE(ethogram.row("a").bouts, (Bouts{{20, 30}}));
        QCOMPARE(ethogram.row("c").bouts, (Bouts{{50, 51}}));
        read("behavior,start_s,end_s,fps\ngroom,1,2,25\n");
        PUGMARK_CONTAINS(m_warnings.text, "scored at 25 frames a second");
    }

    void slipsInTypedTablesAreWarnedOf() {
        QCOMPARE(read("behavior,start_s,end_s\ngroom,1,2\nGroom.,3,4\n").front().rows.size(), 2U);
        PUGMARK_CONTAINS(m_warnings.text, "line 3: \"groom\" and \"Groom.\" are read as two");
        const std::vector<Ethogram> all = read("video,behavior,start_s,end_s\n,,s,s\nm1,groom,1,2\nTotal,1,1,2\n");
        PUGMARK_CONTAINS(m_warnings.text, "line 4: it is taken for a row of totals");
        QCOMPARE(all.size(), 1U);
        QCOMPARE(read("frame,a,Notes\n0,1,checked\n").front().behaviors(), QStringList{"a"});
    }

    void ofExclusiveBehavioursTheLaterRowHolds() {
        const QByteArray table = "subject,behavior,start_frame,end_frame\n"
                                 "m,up,0,29\nm,down,10,14\nm,down,25,39\nm,up,38,44\nm,sniff,0,44\nf,down,0,44\n";
        Ethogram ethogram = read(table, {.exclusive = {"up", "down"}}).front();
        QCOMPARE(ethogram.row("up", "m").bouts, (Bouts{{0, 10}, {15, 25}, {38, 45}}));
        QCOMPARE(ethogram.row("down", "m").bouts, (Bouts{{10, 15}, {25, 38}}));
        QCOMPARE(ethogram.row("sniff", "m").bouts, (Bouts{{0, 45}}));
        QCOMPARE(ethogram.row("down", "f").bouts, (Bouts{{0, 45}}));
        QCOMPARE(read(table).front().row("up", "m").bouts, (Bouts{{0, 30}, {38, 45}}));
    }

    void badFilesAreNamed_data() {
        QTest::addColumn<QByteArray>("table");
        QTest::addColumn<QString>("message");
        const auto add = [](const char* table, const char* message) {
            QTest::newRow(message) << QByteArray(table) << message;
        };
        add("a,b\n1,2\n", "no scored behaviour was found");
        add("behavior,start,end\n", "holds no scored behaviour");
        add("behavior,start,end\na,1,soon\n", "line 2: \"soon\" under \"end\"");
        add("behavior,start,end\na,2,1\n", "before it starts");
        add("behavior,start,end\na,1,2\na,3\n", "line 3: there is nothing under \"end\"");
        add("behavior,start,end\na,1,5,2,5\n", "more cells");
        add("behavior,start,end\na,-1,2\n", "-1 s is not a time");
        add("behavior,start,end\na,1,1e30\n", "1e+30 s is not a time");
        add("behavior,start_frame,end_frame\na,1.5,2\n", "1.5 is no frame number");
        add("behavior;start_frame;end_frame\na;1;2.000\n", "thousands or a fraction");
        add("frame,a\n0,1\n0,1\n", "repeated or out of order");
        add("frame,a\n0,0.7\n", "neither 0 nor 1");
        add("Caltech Behavior Annotator\nS1: start end type\n1 x a\n", "line 3");
        add("{\"observations\": 3}", "not a BORIS project");
        add("{\n\"observations\" 3}", "line 2");
    }
    void badFilesAreNamed() {
        QFETCH(QByteArray, table);
        QFETCH(QString, message);
        const QString error = test::errorOf([&] { read(table); });
        PUGMARK_CONTAINS(error, "in.csv");
        PUGMARK_CONTAINS(error, message);
    }

    void secondsNeedAFrameRate() {
        PUGMARK_CONTAINS(test::errorOf([&] { read("behavior,start_s,end_s\na,1,2\n", {}); }), "frame rate");
    }

    void recordingsAreFoundByTheirFiles() {
        const std::vector<Ethogram> all = read("video,behavior,start_s,end_s\nD:\\x\\m1.avi,a,1,2\nm1.5.mp4,a,3,4\n");
        QCOMPARE(ethogramsOfRecording(all, "/data/M1DLC_resnet50_xshuffle1.csv.gz"), std::vector{all[0]});
        QCOMPARE(ethogramsOfRecording(all, "m1.5_pugmark.h5"), std::vector{all[1]});
        QVERIFY(ethogramsOfRecording(all, "m10.mp4").empty());
    }
};

PUGMARK_TEST(ScoreFilesTest)

} // namespace pugmark

#include "score_files_test.moc"
