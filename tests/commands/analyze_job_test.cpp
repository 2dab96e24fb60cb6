#include "app/jobs/analyze.h"
#include "app/jobs/labeled_video.h"
#include "core/base/version.h"
#include "core/checkpoint/safetensors.h"
#include "core/formats/read.h"
#include "tests/commands/fixtures.h"
#include "tests/support/test.h"
#include "tests/zoo/scratch_store.h"

#include <opencv2/core.hpp>

namespace pugmark {
namespace {

/// Finds the same animal in every frame, until it has been asked `failAfter` times.
class FixedDetector final : public Detector {
public:
    explicit FixedDetector(int failAfter) : m_left(failAfter) {}
    std::vector<Detection> detect(const cv::Mat& /*frame*/) override {
        if (m_left-- == 0) {
            throw Error("The detector broke.");
        }
        return {{{20, 10, 32, 32}, 0.75F}};
    }
    int cost() const override { return 1; }

private:
    int m_left;
};

/// A confident nose and a doubtful tail.
class FixedPoseNetwork final : public PoseNetwork {
public:
    const PoseSpec& spec() const override { return m_spec; }
    int preferredBatch() const override { return 1; }
    std::vector<CropPose> estimate(std::span<const cv::Mat> crops, bool /*keepHeatmaps*/) override {
        const cv::Mat maps(std::vector{2, 3, 4}, CV_32F, cv::Scalar(0.5));
        return {crops.size(), CropPose{{{8, 8, 0.875F}, {28, 24, 0.125F}}, maps}};
    }

private:
    PoseSpec m_spec{.skeleton = {{"nose", "tail"}, {{0, 1}}}, .framing = {.inputSize = 32}};
};

} // namespace

class AnalyzeJobTest : public QObject {
    Q_OBJECT

    AnalyzeSummary run(const JobControl& control = {}, const AnalyzeObserver& observer = {}, int failAfter = -1) {
        Models models{.name = "fixed",
                      .detectorName = "boxes",
                      .pose = std::make_unique<FixedPoseNetwork>(),
                      .detector = std::make_unique<FixedDetector>(failAfter)};
        return analyze(m_options, models, control, observer);
    }
    AnalyzeSummary runAndStopAfter(int frames) {
        return run({.shouldStop = [&] { return frames == 0; }}, {.onFrame = [&](const FrameResult&) { --frames; }});
    }
    QString runError(int failAfter = -1) {
        return test::errorOf([&] { run({}, {}, failAfter); });
    }

    const QStringList m_complete{"souris é_pugmark.csv", "souris é_pugmark.h5", "souris é_pugmark.json"};
    std::optional<test::ScratchStore> m_folder;
    AnalyzeOptions m_options;

private Q_SLOTS:
    void init() {
        m_folder.emplace();
        m_options = {.input = test::writeBlackVideo(m_folder->path("souris é.mp4"), 6),
                     .outputFolder = m_folder->path("out"),
                     .exact = true};
    }

    void writesBothTablesAndTheRecord() {
        m_options.animals = 2;
        const AnalyzeSummary summary = run();
        QVERIFY(summary.complete);
        QCOMPARE(m_folder->names("out"), m_complete);
        for (const QString& path : {summary.files.csv, summary.files.h5}) {
            const Tracks tracks = readTracks(path);
            QCOMPARE(tracks.scorer, "pugmark_fixed");
            QCOMPARE(tracks.frameCount(), 6);
            QCOMPARE(tracks.individuals(), (QStringList{"animal0", "animal1"}));
            QCOMPARE(tracks.pose(5, 0)[0].x, 28.0F);
            QCOMPARE(tracks.pose(5, 0)[1].confidence, 0.125F);
            QVERIFY(!tracks.pose(5, 1)[0].present());
        }
        const QJsonValue record = test::readJson(summary.files.record);
        QCOMPARE(record["format_version"], 1);
        QCOMPARE(record["pugmark_version"], version());
        QCOMPARE(record["model"], "fixed");
        QCOMPARE(record["detector"], "boxes");
        QCOMPARE(record["device"], "cpu");
        QCOMPARE(record["complete"], true);
        QCOMPARE(record["frames"], 6);
        QCOMPARE(record["detector_runs"], 6);
        QCOMPARE(record["settings"]["animals"], 2);
        QCOMPARE(record["input"]["path"], m_options.input);
        QCOMPARE(record["files"]["h5"], "souris é_pugmark.h5");
    }

    void aRangeKeepsTheVideosFrameNumbers() {
        m_options.firstFrame = 4;
        m_options.endFrame = 100;
        m_options.timestamps = m_options.singleAnimalLayout = true;
        const AnalyzeSummary summary = run();
        QVERIFY(summary.complete);
        QCOMPARE(readTracks(summary.files.csv).firstFrame(), 4);
        QVERIFY(!readFile(summary.files.csv, 1 << 20).contains("individuals"));
        QCOMPARE(readFile(summary.files.timestamps, 1 << 20), "frame,seconds\n4,0.160000\n5,0.200000\n");
        m_options.firstFrame = 6;
        PUGMARK_CONTAINS(runError(), "no frame 6");
    }

    void imagesGetARowUnderTheirName() {
        writeImage(m_folder->path("day.1/img10.png"), test::blackPicture(200, 100));
        writeImage(m_folder->path("day.1/img2.png"), test::blackPicture());
        m_options.input = m_folder->path("day.1/");
        m_options.labeledVideo = true;
        const AnalyzeSummary summary = run();
        QCOMPARE(readTracks(m_folder->path("out/day.1_pugmark.h5")).rowNames, (QStringList{"img2.png", "img10.png"}));
        QCOMPARE(VideoReader::open(summary.files.labeledVideo)->info().frames, 2);
    }

    void aStopKeepsWhatIsDoneBesideAnEarlierResult() {
        run();
        const QByteArray earlier = m_folder->content("out/" + m_complete[0]);
        m_options.labeledVideo = true;
        const AnalyzeSummary stopped = runAndStopAfter(2);
        QVERIFY(!stopped.complete);
        QCOMPARE(readTracks(m_folder->path("out/souris é_pugmark_partial.h5")).frameCount(), 2);
        QCOMPARE(VideoReader::open(stopped.files.labeledVideo)->info().frames, 2);
        QCOMPARE(test::readJson(stopped.files.record)["complete"], false);
        QCOMPARE(m_folder->content("out/" + m_complete[0]), earlier);

        m_options.labeledVideo = false;
        m_options.endFrame = 1;
        run();
        QVERIFY(QFile::exists(stopped.files.csv));
        m_options.endFrame.reset();
        run();
        QCOMPARE(m_folder->names("out"), m_complete);
    }

    void aStopBeforeTheFirstFrameLeavesNothing() {
        QVERIFY(runAndStopAfter(0).track.stopped);
        QCOMPARE(m_folder->names("out"), QStringList{});
    }

    void aFailureKeepsTheFramesBeforeIt() {
        QCOMPARE(runError(0), "The detector broke.");
        QCOMPARE(m_folder->names("out"), QStringList{});
        PUGMARK_CONTAINS(runError(3), "souris é_pugmark_partial.csv");
        QCOMPARE(readTracks(m_folder->path("out/souris é_pugmark_partial.csv")).frameCount(), 3);
        const QJsonValue record = test::readJson(m_folder->path("out/souris é_pugmark_partial.json"));
        QCOMPARE(record["error"], "The detector broke.");
        QVERIFY(record["detector_runs"].isNull());
    }

    void refusesAnUnusableTargetBeforeTheWork() {
        m_folder->put("out/souris é_pugmark.h5/file");
        PUGMARK_CONTAINS(runError(0), "a result needs this name");
        m_options.outputFolder = m_folder->put("plain file");
        PUGMARK_CONTAINS(runError(0), "results cannot be written");
        m_options.stem = QString(250, 'a');
        PUGMARK_CONTAINS(runError(0), "too long");
    }

    void warnsBeforeReplacingAnotherVideosResult() {
        QStringList warnings;
        const JobControl control{.onWarning = [&](const QString& text) { warnings << text; }};
        run(control);
        run(control);
        QCOMPARE(warnings, QStringList{});
        m_options.input = test::writeBlackVideo(m_folder->path("day 2/souris é.mp4"), 1);
        run(control);
        PUGMARK_CONTAINS(warnings.join(' '), "will be replaced");
    }

    void dumpsBoxesAndHeatmaps() {
        m_options.rawFolder = m_folder->path("raw");
        run();
        const Weights raw = readSafetensors(m_folder->path("raw/000005.safetensors"));
        QCOMPARE(raw.at("boxes").values, (std::vector<float>{20, 10, 32, 32, 0.75}));
        QCOMPARE(raw.at("heatmaps").shape, (std::vector<std::int64_t>{1, 2, 3, 4}));
        QCOMPARE(raw.at("heatmaps").values, std::vector<float>(24, 0.5));
    }

    void theLabeledVideoShowsOnlyConfidentPoints() {
        m_options.labeledVideo = true;
        const auto video = VideoReader::open(run().files.labeledVideo);
        QCOMPARE(video->info().frames, 6);
        const cv::Mat picture = video->read(5);
        QVERIFY(picture.at<cv::Vec3b>(18, 28)[0] > 120);
        QVERIFY(picture.at<cv::Vec3b>(34, 48)[0] < 30);
    }

    void bridgedPointsAreHollowAndGreyAtAnyCutoff() {
        cv::Mat picture = test::blackPicture();
        const Pose pose{{10.5, 10.5, 0}, {50.5, 10.5, 0}};
        drawPoses(picture, FixedPoseNetwork().spec().skeleton, {&pose, 1}, 0);
        QVERIFY(picture.at<cv::Vec3b>(10, 10) == cv::Vec3b());
        QVERIFY(picture.at<cv::Vec3b>(10, 30) == cv::Vec3b());
        const cv::Scalar ink = cv::sum(picture);
        QVERIFY(ink[0] > 0 && ink[0] == ink[1] && ink[1] == ink[2]);
    }
};

PUGMARK_TEST(AnalyzeJobTest)

} // namespace pugmark

#include "analyze_job_test.moc"
