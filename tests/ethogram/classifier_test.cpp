#include "core/ethogram/json_document.h"
#include "core/ethogram/windows.h"
#include "core/nn/embedding.h"
#include "tests/ethogram/made_animals.h"
#include "tests/support/test.h"

#include <QJsonArray>

namespace pugmark {

class ClassifierTest : public QObject {
    Q_OBJECT

    static double f1Of(const Classifier& classifier, const ScoredRecording& made) {
        return compareEthograms(made.scored, classify(classifier, made.recording)).meanF1();
    }
    /// "a" keeps coming up to "b" and going away again; its visits are scored for `subject`.
    static ScoredRecording visits(const QString& subject, bool swapped = false) {
        std::vector<test::Script> scripts{[](int frame) {
                                              return test::Stance{{frame % 120 < 60 ? -400.0 : -110.0, 0}};
                                          },
                                          [](int) { return test::Stance(); }};
        if (swapped) {
            std::swap(scripts[0], scripts[1]);
        }
        return {test::madeRecording(scripts, 360),
                {.rows = {{"visit", subject, {}, {{60, 120}, {180, 240}, {300, 360}}}}}};
    }

    const ClassifierOptions m_quick{.steps = 25};
    const std::vector<ScoredRecording> m_routines{test::madeRoutine("one", 40), test::madeRoutine("two", 55)};
    Classifier m_classifier;

private Q_SLOTS:
    void initTestCase() { m_classifier = *trainClassifier(m_routines, m_quick); }

    void carriesOverToAnotherSkeletonAndFrameRate() {
        QCOMPARE(m_classifier.behaviors, (QStringList{"walk", "rear"}));
        QVERIFY(f1Of(m_classifier, test::madeRoutine("three", 47)) > 0.9);
        ScoredRecording other = test::madeRoutine("fast", 90, 2, {"Snout", "l_ear", "r_ear", "Mid-Back", "Tailbase"});
        other.recording.videoFps = 45;
        QVERIFY(f1Of(m_classifier, other) > 0.9);
    }

    void theSameInputGivesTheSameFile() {
        const QTemporaryDir folder;
        writeClassifier(folder.filePath("mine.json"), *trainClassifier(m_routines, m_quick));
        Classifier again = readClassifier(folder.filePath("mine.json"));
        QCOMPARE(again.name, "mine");
        QCOMPARE(classifierToJson(again), classifierToJson(m_classifier));
        QCOMPARE(classify(again, m_routines[0].recording).rows, classify(m_classifier, m_routines[0].recording).rows);
    }

    void damagedFilesAreRefused() {
        const auto errorWith = [&](const QString& key, const QJsonValue& value) {
            QJsonObject json = classifierToJson(m_classifier);
            json[key] = value;
            return test::errorOf([&] { classifierFromJson(json, "mine.json"); });
        };
        PUGMARK_CONTAINS(errorWith("format", "other"), "not a behaviour classifier");
        PUGMARK_CONTAINS(errorWith("version", 2), "newer Pugmark");
        PUGMARK_CONTAINS(errorWith("fps", 0), "\"fps\"");
        PUGMARK_CONTAINS(errorWith("behaviors", QJsonArray{"one"}), "weights do not fit");
        PUGMARK_CONTAINS(errorWith("embedded", true), "weights do not fit");
        PUGMARK_CONTAINS(errorWith("weights", QJsonObject{{"w", QJsonObject{{"shape", QJsonArray{1 << 30, 1 << 30}}}}}),
                         "\"w\"");
    }

    void whatIsLeftOutIsNotLearnt() {
        QVERIFY(crossValidate(m_routines, m_quick)->meanF1() > 0.9);
        std::vector<ScoredRecording> contrary = m_routines;
        std::swap(contrary[1].scored.rows[0].behavior, contrary[1].scored.rows[1].behavior);
        const ClassifierEvaluation scores = *crossValidate(contrary, m_quick);
        QCOMPARE(scores.heldOut.size(), 2U);
        QVERIFY(scores.meanF1() < 0.1);
    }

    void oneRecordingIsCutIntoParts() {
        test::Warnings warnings;
        const ScoredRecording made = test::madeRoutine("one", 40, 4);
        const ClassifierEvaluation scores = *crossValidate({&made, 1}, m_quick, warnings.control);
        QCOMPARE(scores.heldOut.back().predicted.span, (Bout{360, 480}));
        QCOMPARE(scores.pooled().behaviors[0].both + scores.pooled().behaviors[0].referenceOnly, 160);
        PUGMARK_CONTAINS(warnings.text, "parts of it");
    }

    void framesOutsideTheSpanAreNotLearnt() {
        ScoredRecording partly = test::madeRoutine("one", 40, 6);
        partly.scored.span = Bout{0, 240};
        QCOMPARE(trainClassifier({&partly, 1}, {.steps = 1})->trainingFrames, 240);
    }

    void aLostAnimalIsUnknownAndCountsAsMissed() {
        const ScoredRecording lost{
            test::madeRecording({[](int frame) {
                                    return test::Stance{{frame < 100 ? 5.0 * frame : kNoValue, 0}};
                                }},
                                400),
            {.rows = {{"walk", {}, {}, {{0, 400}}}}}};
        QCOMPARE(classify(m_classifier, lost.recording).rows[0].unknown, (Bouts{{130, 400}}));
        QVERIFY(evaluateClassifier(m_classifier, {&lost, 1})->pooled().behaviors[0].recall() < 0.35);
    }

    void pairsAreLearntAsAGroupOrByAnimal() {
        const ScoredRecording together = visits({});
        const Classifier ofGroup = *trainClassifier({&together, 1}, m_quick);
        QVERIFY(ofGroup.wholeGroup);
        QVERIFY(f1Of(ofGroup, visits({}, true)) > 0.9);
        ScoredRecording named = visits("a");
        named.scored.row("visit", "b");
        const Classifier ofEach = *trainClassifier({&named, 1}, m_quick);
        const Ethogram found = classify(ofEach, visits({}, true).recording);
        QVERIFY(framesIn(found.find("visit", "b")->bouts) > 160);
        QVERIFY(framesIn(found.find("visit", "a")->bouts) < 20);
    }

    void tooLittleIsRefused() {
        ScoredRecording made = m_routines[0];
        const auto errorOf = [&](const ClassifierOptions& options = {}) {
            return test::errorOf([&] { trainClassifier({&made, 1}, options); });
        };
        PUGMARK_CONTAINS(errorOf({.behaviors = {"fly"}}), "\"fly\" was never scored");
        made.scored.span = Bout{40, 80};
        PUGMARK_CONTAINS(errorOf(), "too little");
        made.scored.span = Bout{5000, 6000};
        PUGMARK_CONTAINS(errorOf(), "belong together");
        made.scored.rows.clear();
        PUGMARK_CONTAINS(errorOf(), "no scored bouts");
    }

    void aStopGivesNothing() {
        int asked = 0;
        QVERIFY(!trainClassifier(m_routines, {}, {.shouldStop = [&] { return ++asked > 4; }}));
        QVERIFY(classify(m_classifier, m_routines[0].recording, {.shouldStop = [] { return true; }}).rows.empty());
    }

    void windowsAreMeansOverTime() {
        FeatureTable ramp{{"a"}};
        for (int frame = 0; frame < 1000; ++frame) {
            ramp.values.push_back(static_cast<float>(frame));
        }
        std::array<float, 3> means{};
        WindowReader(ramp, {{-15, -14}, {-300, 301}, {600, 700}}).read(520, means.data());
        QCOMPARE(means[0], 505.0F);
        QCOMPARE(means[1], 520.0F);
        QCOMPARE(means[2], 999.0F);
        const Classifier sturman{.features = {FeatureSet::Sturman}, .fps = 25};
        QCOMPARE(windowStretches(sturman, 25).size(), 31U);
        QCOMPARE(windowStretches(sturman, 25).front(), (Bout{-15, -14}));
        QCOMPARE(windowStretches(sturman, 75).front(), (Bout{-46, -43}));
    }

    void anEmbeddingSeparatesBehaviours() {
        const Classifier embedded = classifierFromJson(
            classifierToJson(*trainClassifier(m_routines, {.embedding = EmbeddingOptions{40, 32}, .steps = 25})), {});
        const ScoredRecording made = test::madeRoutine("three", 50);
        QVERIFY(f1Of(embedded, made) > 0.85);
        const FeatureTable table = embedRecording(embedded, made.recording, 0);
        const auto cosine = [&](int a, int b) {
            return std::inner_product(table.row(a).begin(), table.row(a).end(), table.row(b).begin(), 0.0F);
        };
        QCOMPARE(table.width(), 32);
        QCOMPARE(cosine(75, 75), 1.0F);
        QVERIFY(cosine(75, 225) > 0.8 && cosine(75, 125) < 0.3);
    }

    /// tests/oracle/make_cebra_fixture.py wrote the expected values.
    void networkAndLossEqualCebras() {
        const QJsonObject expected = readJsonObject(test::sourcePath("tests/ethogram/data/cebra.json"));
        const auto wave = [](std::int64_t count, int phase, double amplitude) {
            std::vector<float> values;
            for (std::int64_t index = 0; index < count; ++index) {
                values.push_back(
                    static_cast<float>(amplitude * std::sin(phase + 0.37 * static_cast<double>(index * index % 1000))));
            }
            return values;
        };
        Weights weights;
        for (const QString& name : expected["shapes"].toObject().keys()) {
            Array array;
            std::int64_t count = 1;
            for (const auto& size : expected["shapes"][name].toArray()) {
                count *= array.shape.emplace_back(size.toInt());
            }
            array.values = wave(count, static_cast<int>(weights.size()), 0.2);
            weights["embedding." + name.toStdString()] = array;
        }
        const qint64 features = expected["features"].toInteger();
        const EmbeddingNetwork network = loadEmbeddingNetwork(weights, static_cast<int>(features));
        const ContrastBatch batch = wave(3 * expected["batch"].toInteger() * kEmbeddingFrames * features, 100, 2);
        QCOMPARE(expected["frames_before"].toInt(), kEmbeddingFramesBefore);
        QVERIFY(std::abs(network.loss(batch) - expected["loss"].toDouble()) < 1e-5);
        const std::vector<float> rows = network.embed(std::span(batch).first(features * 2 * kEmbeddingFrames));
        QCOMPARE(std::ssize(rows), 11 * kEmbeddingSize);
        for (int column = 0; column < kEmbeddingSize; ++column) {
            QVERIFY(std::abs(rows[10 * kEmbeddingSize + column] - expected["last_of_stretch"][column].toDouble()) <
                    1e-5);
        }
    }
};

PUGMARK_TEST(ClassifierTest)

} // namespace pugmark

#include "classifier_test.moc"
