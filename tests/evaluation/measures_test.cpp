#include "core/base/atomic_file.h"
#include "core/evaluation/review_text.h"
#include "core/pose/vocabularies.h"
#include "tests/evaluation/made_labels.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <numbers>

using namespace pugmark;
using namespace pugmark::test;

class MeasuresTest : public QObject {
    Q_OBJECT

    static std::vector<double> numbersOf(const QJsonValue& list) {
        std::vector<double> numbers;
        for (const auto& value : list.toArray()) {
            numbers.push_back(value.toDouble());
        }
        return numbers;
    }

    static OksPicture storedPicture(const QJsonObject& stored) {
        OksPicture picture;
        for (const auto& truth : stored["truths"].toArray()) {
            const std::vector<double> cells = numbersOf(truth);
            LabelledAnimal animal;
            for (std::size_t at = 0; at < cells.size(); at += 3) {
                animal.points.push_back({static_cast<float>(cells[at]), static_cast<float>(cells[at + 1]),
                                         static_cast<Visibility>(static_cast<int>(cells[at + 2]))});
            }
            picture.truths.push_back({animal.points, boxOf(animal).area()});
        }
        for (const auto& guess : stored["guesses"].toArray()) {
            const std::vector<double> cells = numbersOf(guess);
            picture.guesses.push_back({{}, cells[2]});
            for (std::size_t at = 0; at < cells.size(); at += 3) {
                picture.guesses.back().pose.push_back(
                    {static_cast<float>(cells[at]), static_cast<float>(cells[at + 1]), 1});
            }
        }
        return picture;
    }

private Q_SLOTS:
    /// tests/oracle/oks.py made the case: tied scores, twins, missed and false animals, and over 20 guesses at once.
    void oksEqualsPycocotools() {
        const QJsonObject stored =
            QJsonDocument::fromJson(readFile(sourcePath("tests/evaluation/data/oks.json"), 1 << 20)).object();
        std::vector<OksPicture> pictures;
        for (const auto& picture : stored["pictures"].toArray()) {
            pictures.push_back(storedPicture(picture.toObject()));
        }
        QCOMPARE_GT(pictures.front().guesses.size(), 20U);
        const OksScores scores = scoreOks(pictures, numbersOf(stored["sigmas"]));
        PUGMARK_NEAR(scores.meanPrecision, stored["pycocotools"]["map"].toDouble());
        PUGMARK_NEAR(scores.precisionAt50, stored["pycocotools"]["ap50"].toDouble());
        PUGMARK_NEAR(scores.precisionAt75, stored["pycocotools"]["ap75"].toDouble());
        PUGMARK_NEAR(scores.meanRecall, stored["pycocotools"]["mar"].toDouble());
        QVERIFY(std::isnan(scoreOks({}, {}).meanPrecision));
    }

    void distancesAndSharesAreAsWorkedOut() {
        const LabelSet labels = madeLabels(2);
        Predictions predictions = perfectPredictions(labels);
        predicted(predictions, 0, Snout).y += 20;   // The head turns by 45 degrees.
        predicted(predictions, 1, TailBase).x -= 9; // Within a tenth of the diagonal, but not within 8% of the length.
        const Measures measures = makeReview(labels, predictions).model.overall;
        PUGMARK_NEAR(measures.all.error.mean, 29.0 / 8);
        PUGMARK_NEAR(measures.all.error.rootMeanSquare, std::sqrt((400.0 + 81) / 8));
        PUGMARK_NEAR(measures.all.normalisedError, 0.29 / 8);
        PUGMARK_NEAR(measures.keypoints[Snout].error.mean, 10);
        PUGMARK_NEAR(measures.all.pck.share(), 7.0 / 8);
        PUGMARK_NEAR(measures.all.withinBodyShare.share(), 6.0 / 8);
        PUGMARK_NEAR(measures.head.degrees.mean, 22.5);
        PUGMARK_NEAR(measures.head.right.share(), 0.5);
        PUGMARK_NEAR(measures.body.degrees.mean, 0);

        const MeasureOptions options{.pckShare = 0.05,
                                     .unit = {"leftear", "rightear"},
                                     .axis = {"snout", "leftear", "tailbase"},
                                     .bodyLength = 300};
        const Measures other = makeReview(labels, predictions, {}, options).model.overall;
        PUGMARK_NEAR(other.all.normalisedError, 29.0 / 20 / 8);
        PUGMARK_NEAR(other.all.pck.share(), 6.0 / 8);
        PUGMARK_NEAR(other.all.withinBodyShare.share(), 1);
        PUGMARK_NEAR(other.head.degrees.mean, (std::atan(1.5) - std::atan(0.5)) * 90 / std::numbers::pi);
        PUGMARK_CONTAINS(errorOf([&] {
                             makeReview(labels, predictions, {}, {.unit = {"snout", "paw"}});
                         }),
                         "Choose among snout");
    }

    void eachRecordingHasItsOwnBodyLength() {
        LabelSet labels = madeLabels(3);
        labels.images[1].animals[0].points[TailBase].x -= 20;
        labels.images[2].video = "/videos/cage2.mp4";
        const Yardsticks yardsticks(labels, {}, {});
        PUGMARK_NEAR(yardsticks.bodyLengthIn(labels.images[0]), 120);
        PUGMARK_NEAR(yardsticks.bodyLengthIn(labels.images[2]), 100);
    }

    void animalsArePairedAndAMissedOneCountsAsWrong() {
        LabelSet labels = madeLabels(2);
        labels.images[0].animals.push_back(madeMouse({400, 50}));
        labels.images[1].animals.push_back(madeMouse({400, 50}));
        Predictions predictions = perfectPredictions(labels);
        std::ranges::reverse(*predictions.images[0]);
        predictions.images[1]->erase(predictions.images[1]->begin());
        const Review review = makeReview(labels, predictions);
        const Measures& measures = review.model.overall;
        QCOMPARE((std::vector{measures.animals, measures.missed, measures.extra, measures.all.error.points}),
                 (std::vector{4, 1, 0, 12}));
        PUGMARK_NEAR(measures.all.error.mean, 0);
        PUGMARK_NEAR(measures.all.pck.share(), 0.75);
        PUGMARK_NEAR(measures.head.right.share(), 0.75);
        PUGMARK_NEAR(measures.oks.meanRecall, 0.75);
        QCOMPARE(review.model.frames.front().frame, 1);
        PUGMARK_CONTAINS(describeVerdict(review), "missed: 1 of 4");
    }

    void anAnimalWithOneLabelHasAnErrorButNoScore() {
        LabelSet labels = madeLabels(2);
        Predictions predictions = perfectPredictions(labels);
        std::fill_n(labels.images[0].animals[0].points.begin(), 3, LabelPoint{});
        predicted(predictions, 0, TailBase).x += 5;
        const Measures measures = makeReview(labels, predictions).model.overall;
        PUGMARK_NEAR(measures.all.error.mean, 1);
        PUGMARK_NEAR(measures.oks.meanPrecision, 1);
        QCOMPARE(measures.all.pck.total, 4);
    }

    void quadrupedsHaveTheirOwnSigmasAndUnit() {
        const LabelSet labels{{}, {{"muzzle", "peeper", "hoof", "mane"}, {}, {}}, {}, {}};
        Predictions model{{}, quadrupedSkeleton(), {}, {}};
        for (const char* name : {"nose", "left_eye", "back_right_paw", "neck_end"}) {
            model.targets.push_back(model.skeleton.indexOf(name));
        }
        const Yardsticks yardsticks = makeReview(labels, model).yardsticks;
        QCOMPARE(yardsticks.sigmas, (std::vector{0.026, 0.025, 0.089, 0.067}));
        QVERIFY(yardsticks.unit == std::pair(0, 1));
        QCOMPARE(Yardsticks(madeLabels(1), {}, {}).sigmas, std::vector(4, 0.1));
    }

    void trainStandsBesideTest() {
        const LabelSet labels = madeLabels(4);
        Predictions model = perfectPredictions(labels);
        Predictions baseline = model;
        model.splits = {Split::Train, Split::Validation, Split::Test, Split::Test};
        predicted(model, 2, Snout).x += 8;
        predicted(baseline, 2, Snout).x += 12;
        baseline.images[3].reset();
        const Review review = makeReview(labels, model, baseline);
        QCOMPARE(measureTable(review)[0],
                 (QStringList{"Measure", "Train: model", "Train: baseline", "Validation: model", "Validation: baseline",
                              "Test: model", "Test: baseline"}));
        QCOMPARE(measureTable(review)[2],
                 (QStringList{"Mean error, px", "0.00", "0.00", "0.00", "0.00", "2.00", "3.00"}));
        QCOMPARE(describeVerdict(review), "Test pictures (1): mean error 2.00 px, against the baseline's 3.00 px. So "
                                          "few pictures are only a rough guide.");
        model.splits.assign(4, Split::Train);
        PUGMARK_CONTAINS(describeVerdict(makeReview(labels, model)), "fair test");
    }

    void theCutoffFallsBetweenWrongAndRight() {
        const LabelSet labels = madeLabels(6);
        Predictions predictions = perfectPredictions(labels);
        QVERIFY(!makeReview(labels, predictions).model.cutoffs.suggested);
        for (int image = 0; image < 4; ++image) {
            predicted(predictions, image, Snout).x += 60;
        }
        QVERIFY(!makeReview(labels, predictions).model.cutoffs.suggested); // It is as sure of the wrong ones.
        for (int image = 0; image < 4; ++image) {
            predicted(predictions, image, Snout).confidence = 0.42F;
        }
        const CutoffCurve curve = makeReview(labels, predictions).model.cutoffs;
        PUGMARK_NEAR(curve.steps.front().meanError, 10);
        PUGMARK_NEAR(curve.suggested.value().cutoff, 0.45);
        PUGMARK_NEAR(curve.suggested->kept.share(), 20.0 / 24);
        PUGMARK_NEAR(curve.suggested->meanError, 0);
    }
};

PUGMARK_TEST(MeasuresTest)
#include "measures_test.moc"
