#include "tests/inference/dots.h"
#include "tests/support/test.h"

#include <opencv2/imgproc.hpp>

using namespace pugmark;
using test::Dots;
using test::drawDots;

class TrackerTest : public QObject {
    Q_OBJECT

    struct Run {
        std::vector<FrameResult> results;
        TrackSummary summary;
        QStringList warnings;
        test::CropLog crops;

        const Keypoint& green(int frame, int slot = 0) const { return results.at(frame).poses.at(slot)[1]; }
        float error(int frame, const Dots& truth, int slot = 0) const {
            const Keypoint& point = green(frame, slot);
            return point.present() ? std::hypot(point.x - truth.centre.x, point.y - truth.centre.y) : 1e6F;
        }
    };

    static Run track(int frames, const std::function<cv::Mat(int)>& draw, const TrackOptions& options = {},
                     std::size_t stopAfter = SIZE_MAX) {
        Run run;
        Models models = test::dotModels(run.crops);
        test::MadeVideo video(frames, draw);
        const JobControl control{.onWarning = [&](const QString& text) { run.warnings << text; },
                                 .shouldStop = [&] { return run.results.size() >= stopAfter; }};
        run.summary = trackVideo(
            video, models, options, [&](const FrameResult& result) { run.results.push_back(result); }, control);
        return run;
    }

    /// It circles, turns, and stretches and contracts.
    static Dots wanderer(int frame) {
        const auto time = static_cast<float>(frame);
        return {
            {160 + 100 * std::cos(time / 50), 120 + 70 * std::sin(time / 37)}, time / 30, 44 + 6 * std::sin(time / 21)};
    }
    static cv::Mat wandering(int frame) { return drawDots({wanderer(frame)}); }

    /// Two that meet head on and pass at a third of their length.
    static std::vector<Dots> passing(int frame) {
        const auto step = static_cast<float>(2 * frame);
        return {{{40 + step, 113}, 0}, {{280 - step, 127}, 3.14159F}};
    }

private Q_SLOTS:
    void followsWithFewDetectionsAndKeepsTheFraming() {
        const Run run = track(1000, wandering);
        QCOMPARE(run.summary.framesWithAnimal, 1000);
        QCOMPARE(run.summary.detectorRuns, 4);
        QCOMPARE(run.crops.largestBatch, 4U);
        for (int frame = 0; frame < 1000; ++frame) {
            QCOMPARE(run.results[frame].frame, frame);
            QCOMPARE_LT(run.error(frame, wanderer(frame)), 2);
        }
        QCOMPARE_GE(run.crops.fills.size(), 1000U);
        QCOMPARE_GT(std::ranges::min(run.crops.fills), 0.8F / test::kDotsMargin);
        QCOMPARE_LT(std::ranges::max(run.crops.fills), 1.2F / test::kDotsMargin);
    }

    void aHiddenPointKeepsItsRoomInTheCrop() {
        // The animal turns right round while its blue dot is away.
        const Run run = track(200, [](int frame) {
            cv::Mat picture = wandering(frame);
            return frame >= 50 && frame < 150 ? picture & cv::Scalar(255, 255, 0) : picture;
        });
        QCOMPARE(run.summary.detectorRuns, 1);
        QCOMPARE_LT(run.results[149].poses[0][2].confidence, 0.5F);
        QCOMPARE_GT(run.results[150].poses[0][2].confidence, 0.5F);
    }

    void exactRunsTheDetectorOnEveryFrameAndBridgesNothing() {
        const Run run =
            track(20, [](int frame) { return frame == 9 ? drawDots({}) : wandering(frame); }, {.exact = true});
        QCOMPARE(run.summary.detectorRuns, 20);
        QCOMPARE(run.summary.framesWithAnimal, 19);
        QVERIFY(!run.green(9).present());
    }

    void bridgesAShortLossAndMarksIt() {
        const Run run =
            track(100, [](int frame) { return frame >= 50 && frame < 56 ? drawDots({}) : wandering(frame); });
        QCOMPARE(run.summary.bridgedPoses, 6);
        for (int frame = 48; frame < 58; ++frame) {
            QCOMPARE(run.green(frame).bridged(), frame >= 50 && frame < 56);
            QCOMPARE_LT(run.error(frame, wanderer(frame)), 2.5F);
        }
    }

    void anAnimalThatLeavesIsMissingAndFoundAgain() {
        const Run run =
            track(3100, [](int frame) { return frame >= 20 && frame < 3050 ? drawDots({}) : wandering(frame); });
        QCOMPARE(run.summary.bridgedPoses, 0);
        QVERIFY(!run.green(20).present());
        QCOMPARE_LT(run.error(3050, wanderer(3050)), 2);
        QCOMPARE_LE(run.summary.detectorRuns, 16);
    }

    void anEmptyButRestlessPictureCannotKeepTheDetectorBusy() {
        const Run run = track(1600, [](int frame) {
            cv::Mat picture = drawDots({});
            cv::circle(picture, {frame * 37 % 320, 100}, 30, cv::Scalar::all(100), cv::FILLED);
            return picture;
        });
        QCOMPARE(run.summary.framesWithAnimal, 0);
        QCOMPARE_LE(run.summary.detectorRuns, 1600 / 16 + 4);
    }

    void aSecondAnimalThatNeverComesCostsLittle() {
        const Run run = track(640, wandering, {.animals = 2});
        QCOMPARE_LE(run.summary.detectorRuns, 3);
        QVERIFY(std::ranges::none_of(run.results, [](const FrameResult& one) { return one.poses[1][0].present(); }));
    }

    void animalsKeepTheirIdentitiesWhenTheyPass() {
        for (const bool exact : {false, true}) {
            const Run run =
                track(120, [](int frame) { return drawDots(passing(frame)); }, {.animals = 2, .exact = exact});
            for (int frame = 0; frame < 120; ++frame) {
                QCOMPARE_LT(run.error(frame, passing(frame)[0], 0), 3);
                QCOMPARE_LT(run.error(frame, passing(frame)[1], 1), 3);
            }
        }
    }

    void twoTracksNeverShareOneAnimal() {
        // The second vanishes right beside the first, whose dots are then the nearest in both crops.
        const auto animals = [](int frame) {
            std::vector<Dots> both = passing(std::min(frame, 60));
            both.resize(frame >= 62 && frame < 200 ? 1 : 2);
            return both;
        };
        const Run run = track(400, [&](int frame) { return drawDots(animals(frame)); }, {.animals = 2});
        for (int frame = 62; frame < 200; ++frame) {
            QCOMPARE_LT(run.error(frame, animals(frame)[0], 0), 2);
            QVERIFY(!run.green(frame, 1).present());
        }
        QCOMPARE_LT(run.error(399, animals(399)[1], 1), 2);
    }

    void aJumpIsRecovered() {
        const auto place = [](int frame) { return Dots{{frame < 30 ? 50.0F : 260.0F, 100}}; };
        const Run run = track(40, [&](int frame) { return drawDots({place(frame)}); });
        QCOMPARE(run.summary.framesWithAnimal, 40);
        QCOMPARE_LT(run.error(30, place(30)), 2);
    }

    void damagedFramesAreEmptyAndWarnedOfOnce() {
        const Run run = track(30, [](int frame) { return frame >= 10 && frame < 13 ? cv::Mat() : wandering(frame); });
        QCOMPARE(run.warnings, QStringList{"made.mp4: frames 10 to 12 are damaged, so their rows are empty."});
        QCOMPARE(run.summary.damagedFrames, 3);
        QCOMPARE(run.summary.framesWithAnimal, 27);
        QVERIFY(!run.green(11).present());
    }

    void honoursRangeAndStop() {
        const Run part = track(100, wandering, {.firstFrame = 90, .endFrame = 500});
        QCOMPARE(part.results.front().frame, 90);
        QCOMPARE(part.summary.frames, 10);
        QVERIFY(!part.summary.stopped);
        const Run stopped = track(100, wandering, {}, 10);
        QVERIFY(stopped.summary.stopped);
        QCOMPARE_LT(stopped.summary.frames, 14);
        PUGMARK_CONTAINS(test::errorOf([] { track(100, wandering, {.firstFrame = 100}); }), "0 to 99");
    }

    void aFailureOfTheReaderReachesTheCaller() {
        const auto failing = [](int frame) { return frame < 5 ? wandering(frame) : throw Error("the disk is gone"); };
        QCOMPARE(test::errorOf([&] { track(100, failing); }), "the disk is gone");
    }
};

PUGMARK_TEST(TrackerTest)
#include "tracker_test.moc"
