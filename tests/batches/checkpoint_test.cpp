#include "tests/inference/dots.h"
#include "tests/support/test.h"

namespace pugmark {

struct TrackedRun {
    QByteArrayList rows;
    std::vector<FrameResult> results;
    TrackSummary summary;
    QStringList warnings;
};

namespace {

/// Two animals that change sides, so that a fresh start would swap them. One is lost briefly and the other for long,
/// and two frames are damaged.
cv::Mat eventfulFrame(int frame) {
    if (frame == 70 || frame == 71) {
        return {};
    }
    const auto time = static_cast<float>(frame);
    std::vector<test::Dots> animals;
    if (frame < 20 || frame >= 26) {
        animals.push_back({{60 + 2 * time, 60}, time / 30});
    }
    if (frame < 40 || frame >= 58) {
        animals.push_back({{260 - 2 * time, 180 + 10 * std::sin(time / 7)}, 1 - time / 40, 36 + time / 10});
    }
    return test::drawDots(animals);
}

void trackDots(const TrackOptions& options, TrackedRun& run, const std::function<cv::Mat(int)>& draw = eventfulFrame) {
    test::CropLog log;
    Models models = test::dotModels(log);
    test::MadeVideo video(100, draw);
    const auto sink = [&](const FrameResult& result) {
        QByteArray row = QByteArray::number(result.frame) + (result.damaged ? '!' : ':');
        for (const Pose& pose : result.poses) {
            row.append(reinterpret_cast<const char*>(pose.data()), std::ssize(pose) * qsizetype{sizeof(Keypoint)});
        }
        run.rows << row;
        run.results.push_back(result);
    };
    run.summary =
        trackVideo(video, models, options, sink, {.onWarning = [&](const QString& text) { run.warnings << text; }});
}

} // namespace

class CheckpointTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyCheckpointLeadsToTheSameRows_data() {
        QTest::addColumn<bool>("exact");
        QTest::newRow("tracked") << false;
        QTest::newRow("exact") << true;
    }
    void everyCheckpointLeadsToTheSameRows() {
        QFETCH(bool, exact);
        TrackOptions options{.animals = 2, .exact = exact, .firstFrame = 3};
        TrackedRun whole;
        std::vector<std::pair<qsizetype, QByteArray>> saved;
        int asked = 0;
        options.checkpoints = {.due = [&] { return !exact || ++asked % 10 == 0; },
                               .save = [&](const QByteArray& state) { saved.emplace_back(whole.rows.size(), state); }};
        trackDots(options, whole);
        QCOMPARE(whole.rows.size(), 97);
        QVERIFY(saved.size() >= 10 && (exact || whole.summary.bridgedPoses > 0));
        QVERIFY(whole.results.back().poses[0][1].x > whole.results.back().poses[1][1].x);

        for (const auto& [rows, state] : saved) {
            options.checkpoints = {.resumeFrom = state};
            TrackedRun resumed{.rows = whole.rows.first(rows)};
            trackDots(options, resumed);
            QVERIFY2(resumed.rows == whole.rows, qPrintable(QString("after %1 rows").arg(rows)));
            for (const auto count :
                 {&TrackSummary::frames, &TrackSummary::framesWithAnimal, &TrackSummary::bridgedPoses,
                  &TrackSummary::damagedFrames, &TrackSummary::detectorRuns}) {
                QCOMPARE(resumed.summary.*count, whole.summary.*count);
            }
            QVERIFY(resumed.warnings.isEmpty() || resumed.warnings == whole.warnings);
        }
    }

    void aCropHidesTheRestAndKeepsWholeFrameCoordinates() {
        for (const bool exact : {false, true}) {
            TrackedRun run;
            trackDots({.animals = 2, .exact = exact, .endFrame = 20, .crop = cv::Rect(151, 101, 160, 130)}, run,
                      [](int frame) {
                          return test::drawDots({{{60, 60}}, {{200 + static_cast<float>(frame), 170}}});
                      });
            QCOMPARE(run.results.size(), 20);
            for (const FrameResult& result : run.results) {
                const Keypoint centre = result.poses[0][1];
                QCOMPARE_LT(std::hypot(centre.x - 200.5 - static_cast<double>(result.frame), centre.y - 170.5), 1.0);
                QVERIFY(!result.poses[1][1].present());
            }
        }
    }
};

PUGMARK_TEST(CheckpointTest)

} // namespace pugmark

#include "checkpoint_test.moc"
