#include "core/base/atomic_file.h"
#include "core/evaluation/review_files.h"
#include "core/evaluation/review_text.h"
#include "core/evaluation/track_predictions.h"
#include "tests/evaluation/made_labels.h"

#include <QJsonArray>

using namespace pugmark;
using namespace pugmark::test;

class FindingsTest : public QObject {
    Q_OBJECT

    static QStringList suspectsOf(const LabelSet& labels, const std::vector<SuspectLabel>& suspects) {
        QStringList texts;
        for (const SuspectLabel& suspect : suspects) {
            texts << labels.images[suspect.image].name + ": " + suspect.describe(labels.skeleton);
        }
        return texts;
    }

    static void swapEars(LabelledImage& image) {
        std::swap(image.animals[0].points[LeftEar], image.animals[0].points[RightEar]);
    }

    /// One point, whose x is the frame's number, plus `shift` of it.
    static Tracks countingTracks(std::int64_t first, std::int64_t end,
                                 const std::map<std::int64_t, float>& shift = {}) {
        Tracks tracks({{"nose"}, {}, {}}, {"animal0"}, first);
        for (std::int64_t frame = first; frame < end; ++frame) {
            const float x = static_cast<float>(frame) + (shift.contains(frame) ? shift.at(frame) : 0);
            tracks.append(std::vector<Pose>{{{x, 0, 0.9F}}});
        }
        return tracks;
    }

private Q_SLOTS:
    void swapsAndOutliersAreFoundWithoutAModel() {
        LabelSet labels = madeLabels(12, 0.5F);
        QVERIFY(findSuspectLabels(labels, {}, {}).empty());
        swapEars(labels.images[7]);
        labels.images[3].animals[0].points[Snout] = {600, 20, Visibility::Visible};
        QCOMPARE(suspectsOf(labels, findSuspectLabels(labels, {}, {})),
                 (QStringList{"picture7: leftear and rightear look swapped",
                              "picture3: snout is out of place on the body"}));
    }

    void aModelsMistakeIsNotBlamedOnTheLabels() {
        const LabelSet labels = madeLabels(12, 0.5F);
        Predictions predictions = perfectPredictions(labels);
        std::swap(predicted(predictions, 4, LeftEar), predicted(predictions, 4, RightEar));
        predicted(predictions, 5, Snout) = {0, 0, 0.3F};
        QCOMPARE(suspectsOf(labels, makeReview(labels, predictions).suspects), QStringList());
    }

    void aModelFindsWhatFewLabelsCannotShow() {
        LabelSet labels = madeLabels(4);
        const Predictions predictions = perfectPredictions(labels);
        swapEars(labels.images[0]);
        labels.images[2].animals[0].points[TailBase].y += 40;
        QCOMPARE(suspectsOf(labels, makeReview(labels, predictions).suspects),
                 (QStringList{"picture0: leftear and rightear look swapped",
                              "picture2: tailbase is far from a confident prediction"}));
    }

    void sidesThatAreWrongThroughoutAreListed() {
        LabelSet labels = madeLabels(8, 0.5F);
        const Predictions predictions = perfectPredictions(labels);
        std::ranges::for_each(labels.images, swapEars);
        QCOMPARE(makeReview(labels, predictions).suspects.size(), 8U);
    }

    void forgettingLooksOnlyAtPointsWithoutLabels() {
        const LabelSet labels = madeLabels(4);
        const Predictions baseline = perfectPredictions(labels);
        Predictions model = baseline;
        predicted(model, 0, Snout).x += 70;
        predicted(model, 0, 4) = {53, 54, 0.9F};
        predicted(model, 1, 4) = {50, 150, 0.01F};
        predicted(model, 2, 4) = {51, 50, 0.9F};
        model.images[3]->clear();
        const Review review = makeReview(labels, model, baseline);
        const QJsonObject json = reviewJson(review, 5)["forgetting"].toObject();
        QCOMPARE(json["per_keypoint"].toObject().keys(), QStringList{"tail_end"});
        PUGMARK_NEAR(json["median_drift"].toDouble(), 5);
        QCOMPARE((std::vector{json["points"].toInt(), json["dropped_before"].toInt(), json["dropped_after"].toInt()}),
                 (std::vector{4, 0, 2}));
        QCOMPARE(review.disagreements[0].frame, 3);
        QCOMPARE(review.disagreements[1].keypoint, "tail_end");

        model.learnt = QStringList{"nose", "tail_base", "tail_end"};
        QCOMPARE(checkForgetting(labels, baseline, model, 0.05).keypoints.at(1).first, "right_ear");
    }

    void runsDisagreeAtSeparateMoments() {
        const Tracks steady = countingTracks(0, 200);
        const Tracks shaky =
            countingTracks(20, 300, {{50, 30}, {51, 40}, {52, 30}, {100, 5}, {150, kMissing}, {250, 99}});
        const std::vector<FrameGap> gaps = disagreements(steady, shaky, std::vector{0}, 10);
        QCOMPARE(gaps.size(), 3U);
        QCOMPARE((std::vector{gaps[0].frame, gaps[1].frame, gaps[2].frame}), (std::vector<std::int64_t>{150, 51, 100}));
        QCOMPARE(gaps[0].unpaired, 1);
        PUGMARK_NEAR(gaps[1].mean, 40);
    }

    void posesGoToTheFramesOfTheirOwnVideo() {
        LabelSet labels = madeLabels(4);
        labels.images[1].video = "/videos/cage12.mp4";
        const Tracks tracks = countingTracks(0, 25);
        QCOMPARE(recordingOfPoses(labels, tracks, "/out/cage12_pugmark.csv", {}), "/videos/cage12.mp4");
        QCOMPARE(recordingOfPoses(labels, tracks, "/out/poses.csv", "cage1.mp4"), "/videos/cage1.mp4");
        PUGMARK_CONTAINS(errorOf([&] { recordingOfPoses(labels, tracks, "cage13DLC.h5", {}); }), "--video");
        const auto poses = posesOnLabels(labels, tracks, "/videos/cage1.mp4");
        QVERIFY(poses[0] && !poses[1] && !poses[3]);
        QCOMPARE(poses[2].value()[0][0].x, 20.0F);
    }

    void extractedPicturesGoByNumberOrByName() {
        const LabelSet labels{
            {}, {}, {}, {{"labeled-data/cage/img0007.png", "/set/labeled-data/cage/img0007.png", {}}}};
        Tracks tracks = countingTracks(0, 9);
        PUGMARK_CONTAINS(errorOf([&] { recordingOfPoses(labels, tracks, "other.csv", {}); }), "labeled-data/cage");
        const QString folder = recordingOfPoses(labels, tracks, "cageDLC_resnet50.h5", {});
        QCOMPARE(posesOnLabels(labels, tracks, folder)[0].value()[0][0].x, 7.0F);
        tracks = countingTracks(0, 2);
        tracks.rowNames = QStringList{"img0003.png", "img0007.png"};
        QCOMPARE(recordingOfPoses(labels, tracks, "other.csv", {}), folder);
        QCOMPARE(posesOnLabels(labels, tracks, folder)[0].value()[0][0].x, 1.0F);
    }

    void tablesHoldEveryErrorAndReplaceNothingElse() {
        LabelSet labels = madeLabels(2);
        labels.images[1].name = "=1+1";
        Predictions predictions = perfectPredictions(labels);
        predicted(predictions, 1, LeftEar).x += 6;
        const Review review = makeReview(labels, predictions);
        const QTemporaryDir folder;
        const QString path = folder.filePath("errors.csv");
        writeFrameErrors(review, path);
        QCOMPARE(readFile(path, 9999).split('\n')[1].trimmed(), "model,'=1+1,,0,1.5000,6.0000,leftear");
        writePointErrors(review, path);
        QCOMPARE(readFile(path, 9999).split('\n')[6].trimmed(),
                 "model,'=1+1,,first,leftear,280,190,286,190,0.9,6.0000");
        writeFile(path, "scorer,me,me\n");
        PUGMARK_CONTAINS(errorOf([&] { writeFrameErrors(review, path); }), "another name");
        QCOMPARE(readFile(path, 9999), "scorer,me,me\n");
    }

    void aLowerErrorIsNoPraiseIfAnimalsAreMissed() {
        const LabelSet labels = madeLabels(2);
        Predictions near = perfectPredictions(labels);
        Predictions far = near;
        predicted(near, 0, Snout).x += 6;
        predicted(far, 0, Snout).x += 8;
        QCOMPARE(summarizeVerdict(makeReview(labels, far)), "Error 1.0 px");
        QCOMPARE(summarizeVerdict(makeReview(labels, near, far)), "Error 25% lower");
        QCOMPARE(summarizeVerdict(makeReview(labels, far, near)), "Error 33% higher");
        near.images[0].emplace();
        QCOMPARE(summarizeVerdict(makeReview(labels, near, far)), "Misses more animals");
        near.images[1].emplace();
        QCOMPARE(summarizeVerdict(makeReview(labels, near, far)), "No animal found");
    }
};

PUGMARK_TEST(FindingsTest)
#include "findings_test.moc"
