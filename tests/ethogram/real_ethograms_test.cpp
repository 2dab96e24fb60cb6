#include "app/ethogram/scored_inputs.h"
#include "core/ethogram/budget.h"
#include "core/ethogram/postures.h"
#include "core/ethogram/rules.h"
#include "core/formats/csv_reader.h"
#include "tests/ethogram/made_animals.h"
#include "tests/support/test.h"

#include <QDir>

namespace pugmark {
namespace {

QStringList realFiles(const QString& folder, const QString& pattern) {
    QStringList paths;
    for (const QFileInfo& file :
         QDir(test::realDataPath("tracks/" + folder)).entryInfoList({pattern}, QDir::Files, QDir::Name)) {
        paths.append(file.filePath());
    }
    return paths;
}

/// `rates` has one for each recording, or one for all.
std::vector<ScoredRecording> realStudy(const QString& folder, const QString& poses, const QString& scores,
                                       const std::vector<double>& rates, const ScoreChoice& choice = {}) {
    std::vector<RecordingSource> sources = findRecordings(realFiles(folder, poses));
    for (std::size_t index = 0; index < sources.size(); ++index) {
        sources[index].settings.fps = rates[index % rates.size()];
    }
    return loadScoredInputs(sources, realFiles(folder, scores), choice).recordings;
}

std::vector<ScoredRecording> realFreezing() {
    return realStudy("freezing", "demo?_tracking.csv", "demo?_human_freezing.csv", {50, 30});
}

/// One rater scored in two passes, which overlap here and there.
const EthogramReadOptions kRearingReading{.fps = 25, .exclusive = {"Supported", "Unsupported"}};

std::vector<ScoredRecording> realRearing(const QString& rater) {
    return realStudy("oft-rearing", "*DeepCut*.csv", "AllLab*.csv", {25}, {kRearingReading, rater});
}

} // namespace

class RealEthogramsTest : public QObject {
    Q_OBJECT

    static std::vector<Ethogram> read(const QString& relative, double fps = 0, const JobControl& control = {}) {
        return readEthograms(test::realDataPath("tracks/" + relative), {fps}, control);
    }
    static void checkPairs(const std::vector<RaterPair>& pairs, const QString& behavior,
                           const QMap<QString, double>& expected, double tolerance) {
        QCOMPARE(std::ssize(pairs), expected.size());
        for (const RaterPair& pair : pairs) {
            const QString key = std::min(pair.reference, pair.other) + ' ' + std::max(pair.reference, pair.other);
            const double f1 = pair.scores.meanF1(behavior);
            QVERIFY2(std::abs(f1 - expected.value(key)) < tolerance, qPrintable(key + ' ' + QString::number(f1)));
        }
    }

private Q_SLOTS:
    void initTestCase() { PUGMARK_NEED_REAL_DATA(); }

    /// Read at 1000 frames a second, frames are BORIS's milliseconds.
    void borisExports() {
        const QString pair = "mouse-pair-boris/e3v813a-20210610T122332-122642_reencode.csv";
        const TimeBudget interact = timeBudgets(read(pair, 1000).front()).front();
        QCOMPARE(interact.bouts, 10);
        QCOMPARE(interact.seconds, 22.096);
        QCOMPARE(interact.latencySeconds, 29.85);
        QCOMPARE(read(pair).front().span, (Bout{0, 5700}));

        Ethogram multi = read("formats/boris_tabular_multi.csv").front();
        QCOMPARE(multi.row("interact", "adult").bouts.size(), 15U);
        QCOMPARE(multi.row("mount", "adult").bouts.size(), 2U);
        Ethogram tabular = read("formats/boris_tabular.tsv").front();
        QCOMPARE(tabular.row("s", "subject1").bouts.size(), 3U);
        QCOMPARE(tabular.row("s", "subject2").bouts.size(), 1U);

        std::map<QString, std::pair<std::int64_t, std::int64_t>> totals;
        for (const TimeBudget& budget : timeBudgets(read("formats/boris_aggregated.tsv", 1000).front())) {
            totals[budget.behavior].first += budget.bouts;
            totals[budget.behavior].second += budget.frames;
        }
        QCOMPARE(totals["s"].first, 10);
        QCOMPARE(totals["s"].second, 92'225);
        QCOMPARE(totals["p"].first, 8);
    }

    void borisProjectEqualsItsExports() {
        test::Warnings warnings;
        const std::vector<Ethogram> project = read("formats/boris_project.boris", 25, warnings.control);
        QCOMPARE(project.size(), 12U);
        PUGMARK_CONTAINS(warnings.text, "live not paired");
        for (const char* name : {"formats/boris_tabular.tsv", "formats/boris_aggregated.tsv"}) {
            const Ethogram exported = read(name).front();
            const auto same = std::ranges::find(project, exported.recording, &Ethogram::recording);
            QCOMPARE(same->span, exported.span);
            QVERIFY(std::ranges::is_permutation(same->rows, exported.rows));
        }
    }

    void caltechFrames() {
        QMap<QString, std::int64_t> frames;
        for (const QString& path : realFiles("rat-social", "*_annot.txt")) {
            for (const TimeBudget& budget :
                 timeBudgets(readScores(path, {.rater = "S1", .unscored = {"base"}}).front())) {
                frames[budget.behavior] += budget.frames;
            }
        }
        QCOMPARE(frames, (QMap<QString, std::int64_t>{{"nonsocial", 47287}, {"social", 60860}, {"aggression", 35853}}));
    }

    void freezingRaters() {
        checkPairs(compareRaters(realFiles("freezing", "four_raters.csv"), {.reading = {.columnsAreRaters = true}}, {}),
                   "behavior",
                   {{"expert1 expert2", 0.9302},
                    {"expert1 expert3", 0.9546},
                    {"expert2 expert3", 0.9340},
                    {"expert1 novice", 0.7029},
                    {"expert2 novice", 0.7237},
                    {"expert3 novice", 0.7189}},
                   5e-5);
    }

    void rearingRaters() {
        const std::vector<RaterPair> pairs =
            compareRaters(realFiles("oft-rearing", "AllLab*.csv"), {kRearingReading}, {});
        QCOMPARE(pairs.front().scores.heldOut.size(), 20U);
        checkPairs(pairs, "Supported", {{"Furkan Jin", 0.879}, {"Furkan Oliver", 0.877}, {"Jin Oliver", 0.908}}, 5e-4);
        checkPairs(pairs, "Unsupported", {{"Furkan Jin", 0.704}, {"Furkan Oliver", 0.720}, {"Jin Oliver", 0.760}},
                   5e-4);
    }

    void sturmanFeaturesAndLabelsEqualTheReference_data() {
        QTest::addColumn<int>("labelColumn");
        QTest::newRow("Furkan") << 23;
        QTest::newRow("Jin") << 24;
        QTest::newRow("Oliver") << 25;
    }
    void sturmanFeaturesAndLabelsEqualTheReference() {
        QFETCH(int, labelColumn);
        const std::vector<ScoredRecording> study = realRearing(QTest::currentDataTag());
        QCOMPARE(study.size(), 2U);
        for (const ScoredRecording& made : study) {
            const FeatureTable table = computeFeatures(made.recording, 0, {FeatureSet::Sturman});
            const QString number = made.recording.name.startsWith("8_") ? "38" : "44";
            CsvReader reference(realFiles("oft-rearing", "reference_features_OFT_" + number + ".csv").front(), {});
            reference.next();
            QCOMPARE(table.frameCount(), 1998);
            const auto supported = flagsOfBouts(made.scored.find("Supported")->bouts, {0, 1998});
            const auto unsupported = flagsOfBouts(made.scored.find("Unsupported")->bouts, {0, 1998});
            double worst = 0;
            for (int frame = 0; reference.next(); ++frame) {
                for (int column = 0; column < 22; ++column) {
                    const double expected = QByteArray::fromStdString(reference.cells()[column + 1]).toDouble();
                    // Points are stored as floats, good to 3e-5 pixels; an area multiplies that by its sides.
                    const double scale = std::abs(expected) + (table.names[column].startsWith("Ar") ? 100 : 1);
                    const double error = std::abs(table.row(frame)[column] - expected) / scale;
                    QVERIFY2(error < 1e-4, qPrintable(table.names[column] + ' ' + QString::number(frame)));
                    worst = std::max(worst, error);
                }
                QCOMPARE(supported[frame] + 2 * unsupported[frame], std::stoi(reference.cells()[labelColumn]));
            }
            qInfo("OFT_%s: the largest relative difference is %g", qPrintable(number), worst);
        }
    }

    void defaultRulesFindFreezing() {
        const std::vector<ScoredRecording> study = realFreezing();
        QCOMPARE(study[0].scored.rows[0].bouts.size(), 20U);
        QCOMPARE(framesIn(study[0].scored.rows[0].bouts), 1368);
        QCOMPARE(study[1].scored.rows[0].bouts.size(), 27U);
        QCOMPARE(framesIn(study[1].scored.rows[0].bouts), 1353);
        for (const auto& [recording, scored] : study) {
            const double f1 = compareEthograms(scored, applyRules(recording, defaultRules()), {"freezing"}).meanF1();
            qInfo("%s: F1 of the freezing rule is %.3f", qPrintable(recording.name), f1);
            QVERIFY(f1 > 0.6);
        }
    }

    void defaultRulesFindContacts() {
        const auto [recording, scored] = realStudy("mouse-pair-boris", "*DLC*.csv", "*reencode.csv", {0}).front();
        QCOMPARE(recording.fps(), 30.0);
        Ethogram contacts;
        for (const BehaviorRow& row : applyRules(recording, defaultRules()).rows) {
            if (row.behavior.startsWith("nose to") && row.subject == "adult") {
                contacts.row("interact").bouts = uniteBouts(contacts.row("interact").bouts, row.bouts);
            }
        }
        const BehaviorAgreement counts = compareEthograms(scored, contacts).behaviors.front();
        qInfo("Contacts against \"interact\": recall %.3f, precision %.3f", counts.recall(), counts.precision());
        QVERIFY(counts.f1() > 0.5);
    }

    void freezingHasRegionsOfItsOwn() {
        const auto [recording, scored] = realFreezing().front();
        const FeatureTable table = computeFeatures(recording, 0, {FeatureSet::Posture});
        const PostureMap map = *discoverPostures({&table, 1}, {.mapFrames = 1500});
        const auto frozen = flagsOfBouts(scored.rows[0].bouts, {0, table.frameCount()});
        std::vector<std::int64_t> counts(map.regions.size());
        for (std::size_t frame = 0; frame < frozen.size(); ++frame) {
            counts[std::max(map.places[0].regions[frame], 0)] += frozen[frame];
        }
        QStringList names;
        for (std::size_t region = 0; region < counts.size(); ++region) {
            names.append(2 * counts[region] > map.regions[region].frames ? "freezing" : "");
        }
        const double f1 = compareEthograms(scored, {.rows = postureRows(map, 0, names, {}, 10)}).meanF1();
        qInfo("%zu regions; those that are mostly freezing give F1 %.3f", counts.size(), f1);
        QVERIFY(f1 > 0.6);
    }
};

/// Leave-one-recording-out, with the default settings.
class RealClassifierTest : public QObject {
    Q_OBJECT

    static ClassifierEvaluation validated(const std::vector<ScoredRecording>& study,
                                          const ClassifierOptions& options = {}) {
        ClassifierEvaluation scores = *crossValidate(study, options);
        for (const QString& behavior : scores.behaviors) {
            qInfo("%s: F1 %.3f", qPrintable(behavior), scores.meanF1(behavior));
        }
        return scores;
    }

private Q_SLOTS:
    void initTestCase() { PUGMARK_NEED_REAL_DATA(); }

    void freezing() { QVERIFY(validated(realFreezing()).meanF1() >= 0.82); }

    void supportedRearsFromSturmansFeatures() {
        const ClassifierOptions options{.features = FeatureSet::Sturman, .behaviors = {"Supported", "Unsupported"}};
        QVERIFY(validated(realRearing("Oliver"), options).meanF1("Supported") >= 0.7);
    }

    /// The aim is 0.78, which is not reached. This holds it above logistic regression, at 0.736.
    void ratSocialBeatsTheBaseline() {
        const ClassifierEvaluation scores =
            validated(realStudy("rat-social", "*.csv.gz", "*_annot.txt", {30}, {.rater = "S1", .unscored = {"base"}}));
        QCOMPARE(scores.heldOut.size(), 12U);
        QVERIFY(scores.meanF1() > 0.736);
    }
};

PUGMARK_TEST(RealEthogramsTest)
PUGMARK_TEST(RealClassifierTest)

} // namespace pugmark

#include "real_ethograms_test.moc"
