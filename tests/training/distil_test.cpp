#include "core/base/atomic_file.h"
#include "core/inference/model_folder.h"
#include "core/labelsets/label_source.h"
#include "core/training/distil.h"
#include "core/training/sample_video.h"
#include "tests/support/test.h"

#include <QDir>
#include <QJsonArray>

using namespace pugmark;

class DistilTest : public QObject {
    Q_OBJECT

    const QString m_starter = test::sourcePath("resources/models/starter-mouse");
    QTemporaryDir m_folder;

    DistilOptions tinyOptions(const QString& name) const {
        return {.videos = {m_folder.filePath("clip.mp4")},
                .outputFolder = m_folder.filePath(name),
                .model = m_starter,
                .frames = 5,
                .steps = 2};
    }

    /// The starter under other names, which makes it a teacher with a skeleton that no compact model knows.
    QString renamedStarter() const {
        const ModelFolder copy{m_folder.filePath("renamed")};
        const ModelFolder starter{m_starter};
        writeFile(copy.descriptionPath(), readFile(starter.descriptionPath(), 1 << 20).replace("\"nose\"", "\"beak\""));
        writeFile(copy.posePath(), readFile(starter.posePath(), 1 << 24));
        writeFile(copy.detectorPath(), readFile(starter.detectorPath(), 1 << 24));
        return copy.path;
    }

private Q_SLOTS:
    void initTestCase() { writeSampleVideo(tinyOptions({}).videos[0], {.frames = 10}, {}); }

    void aPupilIsJudgedOnLaterFramesAndCalledModelLabelled() {
        const DistilOptions options = tinyOptions("pupil");
        const DistilSummary summary = distil(options, {});
        QVERIFY(!summary.stopped);
        QCOMPARE(summary.agreement.images, 1);
        QCOMPARE(summary.agreement.missed, 0);
        QVERIFY(summary.agreement.all.median > 0 && summary.agreement.all.median < 0.1 * summary.animalSize);
        QCOMPARE(RunRecord::read(options.outputFolder).value().trainedImages.size(), 4);
        QCOMPARE_LT(readLabelSource(options.outputFolder + "/model-labelled.slp").images.back().frame,
                    readLabelSource(options.outputFolder + "/model-labelled-held-out.slp").images.front().frame);
        QVERIFY(summary.training.record["sources"][0]["model_labelled"].toBool());
        const QByteArray card = readFile(ModelFolder{options.outputFolder}.cardPath(), 1 << 16);
        PUGMARK_CONTAINS(card, "predictions of local-starter-mouse");
        PUGMARK_CONTAINS(card, "did not learn from");
    }

    void anySkeletonIsTaughtAndAStoppedRunResumes() {
        DistilOptions options = tinyOptions("other");
        options.model = renamedStarter();
        options.detectorSteps = 1;
        bool stop = false;
        QVERIFY(distil(options, {.shouldStop = [&] { return stop; }}, [&](const CurvePoint&) { stop = true; }).stopped);
        const TrainSummary resumed = resumeTraining(options.outputFolder, {});
        QCOMPARE(resumed.record["teacher"].toString(), "renamed");
        QCOMPARE(resumed.record["method"].toString(), "transfer");
        QCOMPARE(ModelFolder{options.outputFolder}.readSpec().skeleton.keypoints,
                 ModelFolder{options.model}.readSpec().skeleton.keypoints);
    }

    void aTeacherThatIsNeverSureOrABadVideoLeavesNothing() {
        DistilOptions options = tinyOptions("none");
        options.threshold = 1.01F;
        PUGMARK_CONTAINS(test::errorOf([&] { distil(options, {}); }), "in only 0 frames");
        options.videos << m_folder.filePath("lost.mp4");
        PUGMARK_CONTAINS(test::errorOf([&] { distil(options, {}); }), "lost.mp4");
        QVERIFY(!QFileInfo::exists(options.outputFolder));
    }
};

PUGMARK_TEST(DistilTest)
#include "distil_test.moc"
