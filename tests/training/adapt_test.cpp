#include "core/inference/model_folder.h"
#include "core/inference/model_weights.h"
#include "core/training/adapt.h"
#include "core/training/evaluate.h"
#include "core/training/sample_video.h"
#include "core/video/video_writer.h"
#include "tests/support/test.h"
#include "tests/training/drawn_labels.h"

#include <QDir>

using namespace pugmark;

class AdaptTest : public QObject {
    Q_OBJECT

    const QString m_starter = test::sourcePath("resources/models/starter-mouse");
    QTemporaryDir m_folder;

    AdaptOptions smallOptions(const QString& name) const {
        return {.video = m_folder.filePath("film/clip.mp4"),
                .outputFolder = m_folder.filePath(name),
                .model = m_starter,
                .frames = 4};
    }

private Q_SLOTS:
    void initTestCase() { writeSampleVideo(smallOptions({}).video, {.frames = 12}, {}); }

    void weightsLearnWhileStatisticsStayAndNothingIsDumped() {
        const AdaptOptions options = smallOptions("adapted");
        const AdaptSummary summary = adapt(options, {});
        QCOMPARE(summary.pictures, 4);
        QCOMPARE(summary.steps, 2);
        const Weights before = readWeights(ModelFolder{m_starter}.posePath());
        const Weights after = readWeights(ModelFolder{options.outputFolder}.posePath());
        QVERIFY(before.at("merge4.0.weight").values != after.at("merge4.0.weight").values);
        QVERIFY(before.at("merge4.1.running_mean").values == after.at("merge4.1.running_mean").values);
        QCOMPARE(QDir(m_folder.filePath("film")).entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot),
                 QStringList{"clip.mp4"});

        Models models = loadModels({.model = options.outputFolder});
        const QString labels =
            test::writeDrawnLabels(m_folder.filePath("labels"), 3, {{"nose", "nose"}, {"neck", "neck"}});
        QCOMPARE_LT(evaluate(labels, models, {}, {}).all.mean, 5);
    }

    void selfPacingTakesThreeRounds() {
        AdaptOptions options = smallOptions("paced");
        options.selfPaced = true;
        options.epochs = 1;
        QCOMPARE(adapt(options, {}).steps, 3);
    }

    void aVideoWithoutAnimalsOrAStopLeavesNoModel() {
        AdaptOptions options = smallOptions("none");
        bool stop = false;
        QVERIFY(adapt(options, {.shouldStop = [&] { return stop; }}, [&](const CurvePoint&) { stop = true; }).stopped);
        options.video = m_folder.filePath("empty");
        writeImage(options.video + "/floor.png", cv::Mat(120, 160, CV_8UC3, cv::Scalar::all(170)));
        PUGMARK_CONTAINS(test::errorOf([&] { adapt(options, {}); }), "sees no animal");
        QVERIFY(!QFileInfo::exists(options.outputFolder));
    }
};

PUGMARK_TEST(AdaptTest)
#include "adapt_test.moc"
