#include "app/jobs/analyze.h"
#include "core/checkpoint/safetensors.h"
#include "core/formats/read.h"
#include "core/inference/int8_trial.h"
#include "core/inference/model_folder.h"
#include "core/training/sample_video.h"
#include "core/video/video_writer.h"
#include "tests/support/made_video.h"
#include "tests/support/test.h"

#include <QTemporaryDir>

using namespace pugmark;

namespace {

constexpr int kInt8Frames = 6;

/// The same network in float32, but one channel's values are so large that a byte leaves nothing of the others.
void writeLopsidedStarter(const QString& path) {
    const ModelFolder starter{test::sourcePath("resources/models/starter-mouse")};
    Weights pose = readSafetensors(starter.posePath());
    constexpr float kGain = 4096;
    for (const std::string block : {"layer1.0", "layer1.1", "layer2.0", "layer2.1", "layer3.0", "layer3.1"}) {
        pose.at(block + ".bn1.weight").values[0] *= kGain;
        pose.at(block + ".bn1.bias").values[0] *= kGain;
        Array& next = pose.at(block + ".conv2.weight");
        for (std::int64_t out = 0; out < next.shape[0]; ++out) {
            for (int tap = 0; tap < 9; ++tap) {
                next.values[out * next.shape[1] * 9 + tap] /= kGain;
            }
        }
    }
    ModelFolder{path}.write(starter.readSpec(), pose, readSafetensors(starter.detectorPath()), {});
}

} // namespace

class Int8Test : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    QStringList m_warnings;

    JobControl noting() {
        return {.onWarning = [this](const QString& message) { m_warnings << message; }};
    }

    AnalyzeSummary run(const QString& model, const QString& precision, const QString& out) {
        return analyze({.input = m_folder.filePath("mouse.mp4"),
                        .outputFolder = m_folder.filePath(out),
                        .model = model,
                        .runtime = {"cpu", precision},
                        .skipFinished = true},
                       noting());
    }

    static double meanDistance(const AnalyzeSummary& first, const AnalyzeSummary& second) {
        const Tracks one = readTracks(first.files.h5, {});
        const Tracks other = readTracks(second.files.h5, {});
        double sum = 0;
        for (int frame = 0; frame < kInt8Frames; ++frame) {
            for (int point = 0; point < one.skeleton().size(); ++point) {
                const Keypoint from = one.pose(frame, 0)[point];
                const Keypoint to = other.pose(frame, 0)[point];
                sum += std::hypot(to.x - from.x, to.y - from.y);
            }
        }
        return sum / kInt8Frames / one.skeleton().size();
    }

private Q_SLOTS:
    void initTestCase() {
        const SampleFilm film(1);
        const cv::Size size = film.frame(0).picture.size();
        VideoWriter writer(m_folder.filePath("mouse.mp4"), size.width, size.height, 30);
        for (int frame = 0; frame < kInt8Frames; ++frame) {
            writer.write(film.frame(frame).picture);
        }
        writer.finish();
    }

    void init() { m_warnings.clear(); }

    void staysNearFloat32AndIsRecorded() {
        const AnalyzeSummary plain = run("starter-mouse", "float32", "plain");
        const AnalyzeSummary rounded = run("starter-mouse", "int8", "rounded");
        QCOMPARE(m_warnings, QStringList());
        QCOMPARE(rounded.start.runtime.precisionName(), "int8");
        QCOMPARE_GT(meanDistance(plain, rounded), 0);
        QCOMPARE_LT(meanDistance(plain, rounded), 1);

        const AnalyzeSummary again = run("starter-mouse", "int8", "rounded");
        QVERIFY(again.skipped);
        QCOMPARE(again.start.runtime.precisionName(), "int8");
        QVERIFY(!run("starter-mouse", "float32", "rounded").skipped);
    }

    void fallsBackWhenThePointsMove() {
        const QString model = m_folder.filePath("lopsided");
        writeLopsidedStarter(model);
        const AnalyzeSummary guarded = run(model, "int8", "guarded");
        PUGMARK_CONTAINS(m_warnings.join('\n'), "int8 moved the points");
        QCOMPARE(guarded.start.runtime.precisionName(), "float32");
        QCOMPARE(meanDistance(run(model, "float32", "unguarded"), guarded), 0);
    }

    void calibratesAfreshForEachVideo() {
        Models models = loadModels({.model = "starter-mouse", .runtime = {"cpu", "int8"}});
        const auto shiftOn = [&](VideoReader& video) { return Int8Trial(models, video, {}, noting()).shift(); };
        const std::unique_ptr<VideoReader> mouse = VideoReader::open(m_folder.filePath("mouse.mp4"));
        const std::optional<float> first = shiftOn(*mouse);
        QVERIFY(first > 0);
        QCOMPARE(models.runtime.precisionName(), "float32");

        test::MadeVideo empty(2, [](int) { return cv::Mat(120, 160, CV_8UC3, cv::Scalar::all(170)); });
        QVERIFY(!shiftOn(empty));
        PUGMARK_CONTAINS(m_warnings.join('\n'), "too few of the sampled frames show an animal");

        const SampleFilm crowd(3);
        test::MadeVideo other(2, [&](int frame) { return crowd.frame(frame).picture; });
        QVERIFY(shiftOn(other) != first);
        QCOMPARE(shiftOn(*mouse), first);
    }
};

PUGMARK_TEST(Int8Test)
#include "int8_test.moc"
