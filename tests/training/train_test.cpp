#include "core/base/atomic_file.h"
#include "core/checkpoint/torch_checkpoint.h"
#include "core/inference/model_folder.h"
#include "core/inference/model_weights.h"
#include "core/pose/vocabularies.h"
#include "core/training/evaluate.h"
#include "core/training/pseudo_labels.h"
#include "core/training/sample_video.h"
#include "core/training/train.h"
#include "tests/nn/seeded.h"
#include "tests/support/test.h"
#include "tests/training/drawn_labels.h"

#include <QJsonArray>

using namespace pugmark;

class TrainTest : public QObject {
    Q_OBJECT

    const QString m_starter = test::sourcePath("resources/models/starter-mouse");
    const NameTable m_columns{
        {"Snout", "nose"}, {"left-ear", "left_ear"}, {"TailBase", "tail_base"}, {"tailtip", ""}, {"paw", "left_hip"}};
    QTemporaryDir m_folder;
    QString m_labels;

    TrainOptions quickOptions(const QString& name) const {
        return {.labels = {m_labels},
                .outputFolder = m_folder.filePath(name),
                .model = m_starter,
                .steps = 2,
                .detectorSteps = 2,
                .batch = 2,
                .learningRate = 1e-5F};
    }

    static const LabelPoint& pointOf(const Source& source, const QString& name) {
        return source.photos.at(0).animals.at(0)[topViewMouseSkeleton().indexOf(name)];
    }

    /// Asks for a stop during the step that makes so many, of either network.
    static JobControl stopAfter(int steps) {
        const auto left = std::make_shared<int>(steps);
        return {.onProgress = [left](const Progress& now) { *left -= now.stage.startsWith("Training") ? 1 : 0; },
                .shouldStop = [left] { return *left <= 0; }};
    }

private Q_SLOTS:
    void initTestCase() { m_labels = test::writeDrawnLabels(m_folder.filePath("labels"), 3, m_columns); }

    void namesAreConvertedOrExplained() {
        const Skeleton& mouse = topViewMouseSkeleton();
        const auto convert = [&](const QStringList& names, const QStringList& map) {
            return convertNames({names}, mouse, parseNameTable(map), "set");
        };
        QCOMPARE(convert({"Rightear", "Snout", "wheel", "back", "neck"}, {"back=mouse_center", "neck="}),
                 (std::vector{2, 0, -1, 9, -1}));
        PUGMARK_CONTAINS(test::errorOf([&] { convert({"nose", "snout", "neck"}, {}); }), "both stand for nose");
        PUGMARK_CONTAINS(test::errorOf([&] { convert({"nose", "hoof"}, {}); }), "fewer than two");
        PUGMARK_CONTAINS(test::errorOf([&] { convert({"nose", "a"}, {"a=wing"}); }), "\"wing\"");
        PUGMARK_CONTAINS(test::errorOf([&] { convert({"nose"}, {"a"}); }), "LABEL=KEYPOINT");
    }

    void undefinedIsNotUnlabelled() {
        const PoseSpec spec = ModelFolder{m_starter}.readSpec();
        QStringList warnings;
        const Source source =
            readSource(m_labels, spec, {}, {.onWarning = [&](const QString& text) { warnings << text; }});
        QCOMPARE(source.photos.size(), 3U);
        QVERIFY(pointOf(source, "nose").placed());
        QCOMPARE(pointOf(source, "tail_end").visibility, Visibility::Unlabelled);
        QCOMPARE(pointOf(source, "neck").visibility, Visibility::Undefined);
        PUGMARK_CONTAINS(warnings.join('\n'), "no keypoint for paw");
        const Source masked = readSource(m_labels, spec, {.maskUnlabelled = true}, {});
        QCOMPARE(pointOf(masked, "tail_end").visibility, Visibility::Undefined);
    }

    void replayFillsOnlyWhatIsUndefined() {
        Models models = loadModels({.model = m_starter});
        Source source = readSource(m_labels, models.pose->spec(), {}, {});
        const LabelPoint nose = pointOf(source, "nose");
        QCOMPARE_GT(fillUndefined(source, *models.pose, {}), 3 * 10);
        QVERIFY(pointOf(source, "neck").placed());
        QVERIFY(pointOf(source, "nose").x == nose.x);
        QCOMPARE(pointOf(source, "tail_end").visibility, Visibility::Unlabelled);
    }

    void evaluationMeasuresDistances() {
        Models models = loadModels({.model = m_starter});
        const Evaluation exact = evaluate(m_labels, models, {}, {});
        QCOMPARE(exact.animals, 3);
        QCOMPARE(exact.all.points, 9);
        QCOMPARE_LT(exact.all.mean, 4);
        const QString shifted = test::writeDrawnLabels(m_folder.filePath("shifted"), 3, m_columns, {30, 40});
        QCOMPARE_LE(std::abs(evaluate(shifted, models, {}, {}).all.mean - 50), exact.all.mean);

        const ErrorStatistics statistics = ErrorStatistics::of({7, 1, 1, 7, 1, 1, 7, 7});
        QCOMPARE((std::vector{statistics.mean, statistics.median, statistics.rootMeanSquare}),
                 (std::vector{4., 4., 5.}));
    }

    void aTrainedFolderWorksAsAModel() {
        TrainOptions options = quickOptions("my <model>");
        options.videos = {m_folder.filePath("clip.mp4")};
        options.videoFrames = 3;
        options.inputSize = 144;
        options.previewPath = m_folder.filePath("preview.png");
        writeSampleVideo(options.videos[0], {.frames = 9}, {});
        const TrainSummary summary = train(options, {});
        QVERIFY(!summary.stopped);
        QCOMPARE(summary.record["sources"][1]["pictures"].toInt(), 3);
        QVERIFY(!readImage(options.previewPath).empty());

        const ModelFolder folder{options.outputFolder};
        QVERIFY(readFile(folder.posePath(), 1 << 24) != readFile(ModelFolder{m_starter}.posePath(), 1 << 24));
        PUGMARK_CONTAINS(readFile(folder.cardPath(), 1 << 16), "# my \\<model\\>");
        PUGMARK_CONTAINS(readFile(folder.cardPath(), 1 << 16), "model-labelled");
        Models models = loadModels({.model = folder.path});
        QCOMPARE(models.pose->spec().framing.inputSize, 144);
        QCOMPARE_LT(evaluate(m_labels, models, {}, {}).all.mean, 5);
        PUGMARK_CONTAINS(test::errorOf([&] { train(options, {}); }), "not empty");
    }

    void aBackboneFileAndMouseNamesGiveAMouseModelAndAStopKeepsIt() {
        TrainOptions options = quickOptions("transferred");
        options.method = TrainMethod::Transfer;
        options.steps = 1000;
        options.backbone = ModelFolder{m_starter}.posePath();
        PUGMARK_CONTAINS(test::errorOf([&] { train(options, {}); }), "Leave one out");
        options.model.clear();
        const TrainSummary summary = train(options, stopAfter(3));
        QVERIFY(summary.stopped);
        QCOMPARE(summary.steps, 3);
        QCOMPARE(inspectModel(options.outputFolder).keypoints, 27);
    }

    void transferMergesTheLabelsOwnPoints() {
        TrainOptions options = quickOptions("merged");
        options.method = TrainMethod::Transfer;
        options.labels << test::writeDrawnLabels(m_folder.filePath("second"), 2,
                                                 {{"nose", "nose"}, {"rump", "tail_base"}, {"wing", "neck"}});
        options.tables[options.labels[1]] = {{"rump", "TailBase"}};
        options.inputSize = 64;
        train(options, {});
        const PoseSpec spec = loadModels({.model = options.outputFolder}).pose->spec();
        QCOMPARE(spec.skeleton.keypoints, (QStringList{"Snout", "TailBase", "left-ear", "paw", "tailtip", "wing"}));
        QCOMPARE(spec.framing.inputSize, 64);
        QCOMPARE(RunRecord::read(options.outputFolder).value().table.value("nose"), "Snout");
    }

    void aNewKeypointIsLearntAndTheOthersStay() {
        TrainOptions options = quickOptions("extended");
        options.source.table = {{"paw", "+paw"}};
        options.steps = 40;
        options.learningRate = 1e-3F;
        options.detectorSteps = kAutomatic;
        const TrainSummary summary = train(options, {});
        QCOMPARE(summary.detectorSteps, 0);
        QVERIFY(summary.record["frozen_statistics"].toBool());
        QCOMPARE_LT(summary.bestError.value(), summary.startError.value() / 2);
        Models models = loadModels({.model = options.outputFolder});
        QCOMPARE(models.skeleton().keypoints, topViewMouseSkeleton().keypoints + QStringList{"paw"});
        const QString others =
            test::writeDrawnLabels(m_folder.filePath("others"), 3, {{"neck", "neck"}, {"tail1", "tail1"}});
        QCOMPARE_LT(evaluate(others, models, {}, {}).all.mean, 8);
    }

    void aResumedRunEndsAsAnUnbrokenOne() {
        TrainOptions options = quickOptions("unbroken");
        options.steps = 6;
        options.learningRate = 1e-3F;
        const auto weightsOf = [](const QString& folder) {
            return readFile(ModelFolder{folder}.posePath(), 1 << 24) +
                   readFile(ModelFolder{folder}.detectorPath(), 1 << 24);
        };
        train(options, {});
        const QByteArray unbroken = weightsOf(options.outputFolder);
        QVERIFY(!canResumeTraining(options.outputFolder));
        PUGMARK_CONTAINS(test::errorOf([&] { resumeTraining(options.outputFolder, {}); }), "no unfinished");

        options.outputFolder = m_folder.filePath("broken");
        QVERIFY(train(options, stopAfter(3)).stopped);
        QVERIFY(weightsOf(options.outputFolder) != unbroken);
        QCOMPARE(resumeTraining(options.outputFolder, stopAfter(4)).detectorSteps, 1);
        int points = 0;
        QVERIFY(!resumeTraining(options.outputFolder, {}, [&](const CurvePoint&) { ++points; }).stopped);
        QCOMPARE(points, 1 + 6 + 2);
        QVERIFY(weightsOf(options.outputFolder) == unbroken);
        QVERIFY(!QFileInfo::exists(options.outputFolder + "/resume"));

        options.outputFolder = m_folder.filePath("reseeded");
        options.seed = 1;
        train(options, {});
        QVERIFY(weightsOf(options.outputFolder) != unbroken);
    }

    void changedLabelsCannotBeResumed() {
        TrainOptions options = quickOptions("changed");
        options.labels = {test::writeDrawnLabels(m_folder.filePath("changing"), 2, m_columns)};
        train(options, stopAfter(1));
        test::writeDrawnLabels(m_folder.filePath("changing"), 2, m_columns, {1, 0});
        PUGMARK_CONTAINS(test::errorOf([&] { resumeTraining(options.outputFolder, {}); }), "have changed");
    }

    void divergenceIsExplainedAndLeavesNoModel() {
        TrainOptions options = quickOptions("diverged");
        options.steps = 30;
        options.learningRate = 10;
        PUGMARK_CONTAINS(test::errorOf([&] { train(options, {}); }), "diverged at step");
        QVERIFY(!QFileInfo::exists(options.outputFolder));
    }

    void anHrnetIsTrainedIntoAFolderThatRuns() {
        TrainOptions options = quickOptions("hrnet");
        options.model = m_folder.filePath("hrnet.pt");
        writeTorchCheckpoint(options.model, test::seededWeights("hrnet_w32"));
        options.detector = m_starter;
        options.source.table = {{"paw", "+paw"}};
        options.steps = options.batch = 1;
        options.validationShare = 0;
        train(options, {});
        const ModelContents contents = inspectModel(options.outputFolder);
        QCOMPARE(contents.architecture, "hrnet_w32");
        QCOMPARE(contents.keypoints, 28);
        const std::string name = "backbone.model.conv1.weight";
        QVERIFY(readTorchCheckpoint(options.outputFolder + "/pose.pt").at(name).values !=
                test::seededWeights("hrnet_w32").at(name).values);
        PUGMARK_CONTAINS(readFile(options.outputFolder + "/pytorch_config.yaml", 1 << 16), "paw");
    }

    void theFlipTestGivesMirrorImagesMirroredPoses() {
        PoseSpec spec = ModelFolder{m_starter}.readSpec();
        spec.flipTest = true;
        const std::vector sources{readSource(m_labels, spec, {}, {})};
        std::vector<cv::Mat> crops{Augmenter(spec, sources, {}, 0).forPose().picture, {}};
        cv::flip(crops[0], crops[1], 1);
        const auto seen =
            makePoseNetwork(readWeights(ModelFolder{m_starter}.posePath()), "", spec, {})->estimate(crops, false);
        const Keypoint left = seen[0].pose[spec.skeleton.indexOf("left_ear")];
        const Keypoint right = seen[1].pose[spec.skeleton.indexOf("right_ear")];
        QCOMPARE_GT(left.confidence, 0.3F);
        QCOMPARE_LT(std::hypot(128 - left.x - right.x, left.y - right.y), 1e-3F);

        TrainOptions options = quickOptions("one-sided");
        options.flipTest = true;
        PUGMARK_CONTAINS(test::errorOf([&] { train(options, {}); }), "change sides");
    }

    void labelsThatCannotTrainAreRefusedAtOnce() {
        const auto refusal = [&](const QString& labels) {
            TrainOptions options = quickOptions("never");
            options.labels = {labels};
            return test::errorOf([&] { train(options, {}); });
        };
        const auto drawn = [&](const QString& name, int pictures, const NameTable& columns) {
            return test::writeDrawnLabels(m_folder.filePath(name), pictures, columns);
        };
        PUGMARK_CONTAINS(refusal(drawn("one", 1, m_columns)), "only one frame");
        PUGMARK_CONTAINS(refusal(drawn("blank", 2, {{"nose", ""}, {"neck", ""}})), "Label about ten frames");
        PUGMARK_CONTAINS(refusal(drawn("dots", 2, {{"nose", "nose"}, {"neck", ""}})), "a single point");
        const QString lost = drawn("lost", 3, m_columns);
        QVERIFY(QFile::remove(m_folder.filePath("lost/img1.png")));
        PUGMARK_CONTAINS(refusal(lost), "img1.png");
        QVERIFY(!QFileInfo::exists(m_folder.filePath("never")));
    }

    void labelsOnVideoFramesAreRead() {
        const QString video = m_folder.filePath("frames.mp4");
        writeSampleVideo(video, {.frames = 4}, {});
        QCOMPARE(cv::norm(labelledPicture({.video = video, .frame = 3}), VideoReader::open(video)->read(3)), 0);
    }

    void labelsOutsideTheirPictureAreRefused() {
        TrainOptions options = quickOptions("refused");
        options.labels = {test::writeDrawnLabels(m_folder.filePath("outside"), 2, m_columns, {2000, 0})};
        PUGMARK_CONTAINS(test::errorOf([&] { train(options, {}); }), "img0.png: its labels");
    }
};

PUGMARK_TEST(TrainTest)
#include "train_test.moc"
