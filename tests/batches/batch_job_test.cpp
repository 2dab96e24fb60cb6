#include "app/jobs/inputs.h"
#include "app/jobs/result_state.h"
#include "core/formats/read.h"
#include "tests/commands/fixtures.h"
#include "tests/inference/dots.h"
#include "tests/support/test.h"
#include "tests/zoo/scratch_store.h"

#include <opencv2/imgproc.hpp>

namespace pugmark {

/// Skipping, resuming and naming, with the stand-ins that find dots.
class BatchJobTest : public QObject {
    Q_OBJECT

    static constexpr int kFrames = 24;

    QString writeDots(const QString& name, float y = 100) {
        VideoWriter writer(m_folder->path(name), 320, 240, 25);
        for (int frame = 0; frame < kFrames; ++frame) {
            cv::Mat picture = test::drawDots({{{80 + 3 * static_cast<float>(frame), y}}});
            cv::dilate(picture, picture, {}, {-1, -1}, 2); // Or compression would take their colour.
            writer.write(picture);
        }
        writer.finish();
        return m_folder->path(name);
    }
    AnalyzeSummary run(const AnalyzeOptions& options, int stopAfter = -1, const FrameSink& onFrame = {}) {
        test::CropLog log;
        Models models = test::dotModels(log);
        models.name = models.detectorName = "dots";
        models.path = models.detectorPath = m_folder->path("weights");
        int frames = 0;
        return analyze(options, models,
                       {.onWarning = [this](const QString& text) { m_warnings << text; },
                        .shouldStop = [&] { return stopAfter >= 0 && frames >= stopAfter; }},
                       {.onFrame = [&](const FrameResult& result) {
                           ++frames;
                           if (onFrame) {
                               onFrame(result);
                           }
                       }});
    }
    QByteArray unbrokenTable() {
        AnalyzeOptions options = m_options;
        options.outputFolder = m_folder->path("unbroken");
        return readFile(run(options).files.csv, 1 << 20);
    }
    QString journalFile(const QString& ending) {
        const QString folder = "out/" + m_folder->names("out").filter(".pugmark-resume").at(0);
        return folder + '/' + m_folder->names(folder).filter(ending).at(0);
    }
    QStringList stemsFor(const QStringList& names) {
        QStringList paths;
        for (const QString& name : names) {
            paths << m_folder->path(name);
        }
        QStringList stems;
        for (const AnalyzeInput& input : expandInputs(paths, m_options.outputFolder)) {
            stems << input.stem;
        }
        return stems;
    }
    bool complete() { return hasCompleteResult(m_options.outputFolder, "a", m_options.input); }

    const QStringList m_result{"a_pugmark.csv", "a_pugmark.h5", "a_pugmark.json"};
    std::optional<test::ScratchStore> m_folder;
    AnalyzeOptions m_options;
    QStringList m_warnings;

private Q_SLOTS:
    void init() {
        m_folder.emplace();
        m_folder->put("weights");
        m_warnings.clear();
        m_options = {.input = writeDots("day1/a.mp4"),
                     .outputFolder = m_folder->path("out"),
                     .skipFinished = true,
                     .resume = true,
                     .keepNamesakes = true};
    }

    void skipsOnlyWhatWouldComeOutTheSame() {
        using Change = std::function<void()>;
        QCOMPARE(run(m_options).track.framesWithAnimal, kFrames);
        const std::vector<Change> changes{[&] { m_options.animals = 2; },
                                          [&] { m_options.exact = true; },
                                          [&] { m_options.firstFrame = 20; },
                                          [&] { m_options.endFrame = 22; },
                                          [&] { m_options.crop = cv::Rect(0, 0, 300, 200); },
                                          [&] { m_options.timestamps = true; },
                                          [&] { m_options.labeledVideo = true; },
                                          [&] { m_options.confidenceCutoff = 0.7F; },
                                          [&] { m_folder->put("weights", "trained"); },
                                          [&] { writeDots("day1/a.mp4", 120); },
                                          [&] { QFile::remove(m_folder->path("out/a_pugmark.h5")); },
                                          [&] { QFile::resize(m_folder->path("out/a_pugmark.csv"), 500); }};
        for (const Change& change : changes) {
            change();
            QVERIFY2(!run(m_options).skipped, QByteArray::number(&change - changes.data()));
            QVERIFY2(run(m_options).skipped, QByteArray::number(&change - changes.data()));
        }
        QCOMPARE(m_warnings.size(), 1);
        PUGMARK_CONTAINS(m_warnings[0], "has changed since");
        m_options.labeledVideo = false;
        QVERIFY(run(m_options).skipped);
        m_options.skipFinished = false;
        QVERIFY(!run(m_options).skipped);
    }

    void aMovedStudyIsStillFinished() {
        run(m_options);
        QVERIFY(QDir().rename(m_folder->path("day1"), m_folder->path("moved")));
        m_options.input = m_folder->path("moved/a.mp4");
        QCOMPARE(stemsFor({"moved"}), QStringList{"a"});
        QVERIFY(complete() && run(m_options).skipped);
        writeDots("moved/a.mp4", 120);
        QVERIFY(!complete());
        QCOMPARE(stemsFor({"moved"}), QStringList{"moved_a"});
    }

    void resumesAfterEachStopWithEveryFile() {
        m_options.labeledVideo = m_options.timestamps = true;
        const QByteArray unbroken = unbrokenTable();
        const std::int64_t first = run(m_options, 5).track.frames;
        QVERIFY(run(m_options, 2).files.csv.isEmpty()); // While the old rows are read back.
        QCOMPARE(readTracks(m_folder->path("out/a_pugmark_partial.h5")).frameCount(), first);
        const AnalyzeSummary second = run(m_options, 14);
        QCOMPARE(second.resumedFrames, first);
        QVERIFY(!second.complete && !complete());

        std::int64_t next = 0;
        const AnalyzeSummary last = run(m_options, -1, [&](const FrameResult& one) { next += one.frame == next; });
        QCOMPARE(last.resumedFrames, second.track.frames);
        QCOMPARE(next, kFrames);
        QVERIFY(complete());
        QCOMPARE(m_folder->content("out/a_pugmark.csv"), unbroken);
        QCOMPARE(m_folder->content("out/a_pugmark_timestamps.csv"),
                 m_folder->content("unbroken/a_pugmark_timestamps.csv"));
        QCOMPARE(VideoReader::open(last.files.labeledVideo)->info().frames, kFrames);
        QCOMPARE(m_folder->names("out"), m_folder->names("unbroken"));
    }

    void aTrialLeavesALongRunItsProgress() {
        const std::int64_t done = run(m_options, 8).track.frames;
        AnalyzeOptions trial = m_options;
        trial.endFrame = 20;
        QCOMPARE(run(trial).resumedFrames, 0);
        QCOMPARE(run(m_options).resumedFrames, done);
        QCOMPARE(m_folder->names("out"), m_result);
    }

    void startsAfreshWhenAskedOrWhenTheModelHasChanged() {
        run(m_options, 8);
        m_folder->put("weights", "trained");
        QCOMPARE(run(m_options, 8).resumedFrames, 0);
        m_options.resume = false;
        QCOMPARE(run(m_options).resumedFrames, 0);
        QCOMPARE(m_folder->names("out"), m_result);
    }

    void aDamagedJournalIsNotBelieved() {
        const QByteArray unbroken = unbrokenTable();
        for (const char* ending : {".rows", ".checkpoint"}) {
            for (const bool cut : {false, true}) {
                QDir(m_options.outputFolder).removeRecursively();
                run(m_options, 8);
                QByteArray bytes = m_folder->content(journalFile(ending));
                bytes[bytes.size() / 2] = static_cast<char>(bytes[bytes.size() / 2] ^ 1);
                m_folder->put(journalFile(ending), cut ? bytes.left(40) : bytes);
                QCOMPARE(run(m_options).resumedFrames, 0);
                PUGMARK_CONTAINS(std::exchange(m_warnings, {}).join(' '), "starts again");
                QCOMPARE(m_folder->content("out/a_pugmark.csv"), unbroken);
            }
        }
    }

    void anEarlierRecordNeverVouchesForNewFiles() {
        run(m_options);
        m_options.animals = 2;
        const QString h5 = m_folder->path("out/a_pugmark.h5");
        const auto obstruct = [&](const FrameResult&) { QFile::remove(h5) && QDir().mkpath(h5 + "/in the way"); };
        PUGMARK_CONTAINS(test::errorOf([&] { run(m_options, -1, obstruct); }), "cannot be replaced");
        QCOMPARE(readTracks(m_folder->path("out/a_pugmark.csv")).individualCount(), 2);
        QVERIFY(!QFile::exists(m_folder->path("out/a_pugmark.json")));
        QDir(h5).removeRecursively();
        QCOMPARE(run(m_options).resumedFrames, kFrames);
        QCOMPARE(m_folder->names("out"), m_result);
    }

    void namesakesKeepTheirStemsFromRunToRun() {
        run(m_options, 3);
        for (const QString& name : m_folder->names("out").filter("partial")) {
            QFile::remove(m_folder->path("out/" + name)); // As after a kill.
        }
        const QString second = writeDots("day2/a.mp4", 120);
        writeDots("day3/A.mp4", 140);
        writeDots("old/day2/a.mp4", 160);
        QCOMPARE(stemsFor({"day3"}), QStringList{"day3_A"});
        QCOMPARE(stemsFor({"day2", "day1"}), (QStringList{"day2_a", "a"}));
        run(m_options);
        m_options.input = second;
        m_options.stem = "day2_a";
        run(m_options);
        QCOMPARE(stemsFor({"day2"}), QStringList{"day2_a"});
        QCOMPARE(stemsFor({"old/day2"}), QStringList{"day2_a_2"});
        QCOMPARE(stemsFor({"old/day2", "day2", "day1"}).mid(1), (QStringList{"day2_a", "a"}));
    }

    void twoRunsAtOnceNeverShareAStem() {
        AnalyzeOptions namesake = m_options;
        namesake.input = writeDots("day2/a.mp4", 120);
        QString refusal;
        QString namesakesTable;
        run(m_options, -1, [&](const FrameResult& result) {
            if (result.frame == 5) {
                refusal = test::errorOf([&] { run(m_options); });
                namesakesTable = run(namesake).files.csv;
            }
        });
        PUGMARK_CONTAINS(refusal, "another run of Pugmark");
        QCOMPARE(namesakesTable, m_folder->path("out/a_2_pugmark.csv"));
        QVERIFY(complete() && run(namesake).skipped);
    }

    void aCropMustFit() {
        m_options.crop = parseCrop("300, 0, 21, 100");
        PUGMARK_CONTAINS(test::errorOf([&] { run(m_options); }), "320 by 240");
        m_options.crop = cv::Rect(0, 0, 15, 100);
        PUGMARK_CONTAINS(test::errorOf([&] { run(m_options); }), "at least 16");
        for (const char* text : {"", "1,2,3", "-1,0,50,50", "0,0,50.5,50", "0,0,5 0,50", "0,0,99999999999,50"}) {
            QVERIFY2(!parseCrop(text), text);
        }
    }
};

PUGMARK_TEST(BatchJobTest)

} // namespace pugmark

#include "batch_job_test.moc"
