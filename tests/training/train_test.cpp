#include "core/base/atomic_file.h"
#include "core/inference/model_folder.h"
#include "core/pose/vocabularies.h"
#include "core/training/evaluate.h"
#include "core/training/pseudo_labels.h"
#include "core/training/sample_video.h"
#include "core/training/train.h"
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
        QCOMPARE_LT(evaluate(m_labels, models, {}, {}).all.mean, 5);
        PUGMARK_CONTAINS(test::errorOf([&] { train(options, {}); }), "not empty");
    }

    void transferStartsFromABackboneAndAStopKeepsTheModel() {
        TrainOptions options = quickOptions("transferred");
        options.method = TrainMethod::Transfer;
        options.model.clear();
        options.steps = 1000;
        PUGMARK_CONTAINS(test::errorOf([&] { train(options, {}); }), "--backbone");
        options.backbone = ModelFolder{m_starter}.posePath();
        bool stop = false;
        const TrainSummary summary =
            train(options, {.onProgress = [&](const Progress& now) { stop = now.total == 1000 && now.done == 2; },
                            .shouldStop = [&] { return stop; }});
        QVERIFY(summary.stopped);
        QCOMPARE(summary.steps, 3);
        QCOMPARE(inspectModel(options.outputFolder).keypoints, 27);
    }

    void labelsOnVideoFramesAreExplained() {
        PUGMARK_CONTAINS(test::errorOf([] { labelledPicture({.video = "cage.mp4", .frame = 3}); }), "--to dlc-project");
    }

    void labelsOutsideTheirPictureAreRefused() {
        TrainOptions options = quickOptions("refused");
        options.labels = {test::writeDrawnLabels(m_folder.filePath("outside"), 1, m_columns, {2000, 0})};
        PUGMARK_CONTAINS(test::errorOf([&] { train(options, {}); }), "img0.png: its labels");
    }
};

PUGMARK_TEST(TrainTest)
#include "train_test.moc"
