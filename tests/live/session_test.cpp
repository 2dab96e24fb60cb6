#include "core/live/latencies.h"
#include "core/live/live_tracker.h"
#include "core/live/recording_queue.h"
#include "core/video/video_recorder.h"
#include "tests/live/stand_ins.h"

#include <csignal>
#include <fcntl.h>
#include <sys/socket.h>
#include <unistd.h>

namespace pugmark {

/// Dropping, ordering and endings, with a camera and networks that the test controls.
class LiveSessionTest : public QObject {
    Q_OBJECT

    /// Holds the detector back until it is released.
    class HeldDetector final : public Detector {
    public:
        explicit HeldDetector(std::unique_ptr<Detector> real) : m_real(std::move(real)) {}
        int cost() const override { return 1; }
        std::vector<Detection> detect(const cv::Mat& frame) override {
            test::waitUntil([this] { return !held; });
            return m_real->detect(frame);
        }
        std::atomic<bool> held = false;

    private:
        std::unique_ptr<Detector> m_real;
    };

    /// A pipe or a pair of sockets, with the test as the reader.
    struct Channel {
        explicit Channel(bool sockets = false) {
            PUGMARK_CHECK((sockets ? socketpair(AF_UNIX, SOCK_STREAM, 0, ends.data()) : pipe(ends.data())) == 0);
            fcntl(ends[0], F_SETFL, O_NONBLOCK);
            reader.open(ends[0], QIODevice::ReadOnly | QIODevice::Unbuffered, QFileDevice::AutoCloseHandle);
            output.emplace(ends[1], "pipe");
        }
        std::vector<QJsonValue> drain() {
            QByteArray text(1 << 16, 0);
            text.resize(std::max<ssize_t>(0, read(ends[0], text.data(), text.size())));
            return test::parseLines(text);
        }

        std::array<int, 2> ends{};
        QFile reader;
        std::optional<LineOutput> output;
    };

    /// Runs a session in which the camera sends a frame only after the one before was analysed.
    LiveSummary runInStep(test::HandCamera& camera, LineOutput* lines, VideoRecorder* recorder = nullptr,
                          const std::function<void(std::int64_t)>& afterFrame = {}, double duration = 0) {
        test::DotRig rig;
        const auto onFrame = [&](const LivePoses& found, const LiveCounts&) {
            if (afterFrame) {
                afterFrame(found.frame.number);
            }
            camera.allowed = std::max(camera.allowed.load(), found.frame.number + 2);
        };
        return followSource({camera, rig.models, *rig.second.pose, 2, duration, lines, recorder}, {.onFrame = onFrame},
                            control());
    }
    JobControl control() {
        return {.onWarning = [this](const QString& warning) { m_warnings << warning; },
                .shouldStop = [this] { return m_stop; }};
    }
    QString path(const QString& name) const { return m_folder->filePath(name); }
    std::unique_ptr<LineOutput> file() const { return LineOutput::open(path("poses.jsonl"), {}); }
    std::vector<QJsonValue> written() const { return test::readLines(path("poses.jsonl")); }

    std::optional<QTemporaryDir> m_folder;
    QStringList m_warnings;
    bool m_stop = false;

private Q_SLOTS:
    void init() {
        std::signal(SIGPIPE, SIG_IGN);
        m_folder.emplace();
        m_warnings.clear();
        m_stop = false;
    }

    void eachFrameHasItsLineBeforeTheNextComes() {
        test::HandCamera camera(30);
        QList<int> lastInFile;
        const LiveSummary summary = runInStep(camera, file().get(), nullptr,
                                              [&](std::int64_t) { lastInFile << written().back()["frame"].toInt(-1); });
        const std::vector<QJsonValue> lines = written();
        QCOMPARE(lines.size(), 32U);
        QCOMPARE(lastInFile, test::column(lines, "frame"));
        QCOMPARE(lines.front()["type"], "start");
        QCOMPARE(lines.front()["keypoints"], QJsonArray({"red", "green", "blue"}));
        QCOMPARE(lines.front()["individuals"], QJsonArray({"animal0", "animal1"}));
        for (int frame = 0; frame < 30; ++frame) {
            const QJsonValue& line = lines[frame + 1];
            QCOMPARE(line["version"], 1);
            QCOMPARE(line["frame"], frame);
            QCOMPARE(line["time"].toDouble(-1), frame / 25.0);
            QVERIFY(std::abs(line["poses"][0][1][0].toDouble() - test::walkerX(frame)) < 1.5);
            QCOMPARE(line["poses"][0][1][2], 0.9);
            QVERIFY(line["poses"][1].isNull());
            QVERIFY(line["arrival_monotonic"].toDouble() >= lines[frame]["arrival_monotonic"].toDouble());
        }
        QCOMPARE(lines.back()["ending"], "finished");
        QCOMPARE(lines.back()["with_animal"], 30);
        QCOMPARE(summary.counts.dropped(), 0);
    }

    void lateFramesAreDroppedButRecorded() {
        test::HandCamera camera(12);
        VideoRecorder recorder(path("film.mkv"), {320, 240}, 25);
        const LiveSummary summary = runInStep(camera, file().get(), &recorder, [&](std::int64_t frame) {
            if (frame == 2) { // Six more frames come while this one is at work.
                camera.allowed = 9;
                test::waitUntil([&] { return camera.asked == 9; });
            }
        });
        const std::vector<QJsonValue> lines = written();
        QCOMPARE(test::column(lines, "frame"), QList({0, 1, 2, 8, 9, 10, 11}));
        QCOMPARE(test::column(lines, "dropped"), QList({0, 0, 0, 5, 0, 0, 0}));
        QCOMPARE(test::column(lines, "recorded_frame"), test::column(lines, "frame"));
        QVERIFY(std::abs(lines[4]["poses"][0][1][0].toDouble() - test::walkerX(8)) < 1.5);
        QCOMPARE(summary.counts.dropped(), 5);
        QCOMPARE(VideoReader::open(path("film.mkv"))->info().frames, 12);
    }

    void aSlowReaderGetsTheNewestLine_data() {
        QTest::addColumn<bool>("sockets");
        QTest::newRow("pipe") << false;
        QTest::newRow("sockets") << true;
    }
    void aSlowReaderGetsTheNewestLine() {
        QFETCH(bool, sockets);
        Channel channel(sockets);
        test::HandCamera camera(30);
        QList<QList<int>> reads;
        const LiveSummary summary = runInStep(camera, &*channel.output, nullptr, [&](std::int64_t frame) {
            if (frame % 10 == 5) {
                reads << test::column(channel.drain(), "frame");
            }
        });
        // The first read finds only the start. After that, one line lies ready, from the time of the read before.
        QCOMPARE(reads.size(), 3);
        QVERIFY(reads[0].isEmpty());
        QVERIFY(reads[1] == QList{5} || reads[1] == QList{6});
        QVERIFY(reads[2] == QList{15} || reads[2] == QList{16});
        const std::vector<QJsonValue> rest = channel.drain();
        QCOMPARE(test::column(rest, "frame").back(), 29);
        QCOMPARE(rest.back()["type"], "end");
        QCOMPARE(summary.counts.analyzed, 30);
        QCOMPARE(summary.counts.withAnimal, 30);
        QCOMPARE(summary.counts.delivered, 4);
    }

    void aReaderThatLeavesEndsTheSessionUnlessItRecords() {
        for (const bool records : {false, true}) {
            Channel channel;
            test::HandCamera camera(20);
            test::DotRig rig;
            VideoRecorder recorder(path(QString("film%1.mp4").arg(records ? 1 : 0)), {320, 240}, 25);
            const auto leave = [&](const LiveStart&) {
                channel.reader.close();
                camera.allowed = records ? 20 : 1;
            };
            const LiveSummary summary = followSource(
                {camera, rig.models, *rig.second.pose, 1, 0, &*channel.output, records ? &recorder : nullptr},
                {.onStart = leave}, control());
            QCOMPARE(summary.ending, records ? LiveSummary::Ending::Finished : LiveSummary::Ending::ReaderLeft);
            QCOMPARE(summary.counts.recorded, records ? 20 : 0);
            QCOMPARE(summary.failure, "");
            QCOMPARE(m_warnings.size(), records ? 1 : 0);
        }
    }

    void aFullDiskIsNamed() {
        test::HandCamera camera(3);
        const LiveSummary summary = runInStep(camera, LineOutput::open("/dev/full", {}).get());
        QCOMPARE(summary.ending, LiveSummary::Ending::Failed);
        PUGMARK_CONTAINS(summary.failure, "/dev/full: cannot be written");
        QCOMPARE(summary.counts.delivered, 0);
    }

    void aCameraThatFailsLeavesWholeFiles() {
        test::HandCamera camera(20);
        camera.draw = [&](std::int64_t frame) {
            if (frame == 8) {
                throw Error("unplugged");
            }
            if (frame == 3) {
                camera.allowed = 5;
            }
            return frame == 3 ? cv::Mat() : test::drawWalker(frame);
        };
        VideoRecorder recorder(path("film.mp4"), {320, 240}, 25);
        QCOMPARE(runInStep(camera, file().get(), &recorder).failure, "unplugged");
        const std::vector<QJsonValue> lines = written();
        QCOMPARE(test::column(lines, "frame"), QList({0, 1, 2, 4, 5, 6, 7}));
        QCOMPARE(test::column(lines, "recorded_frame"), QList({0, 1, 2, 3, 4, 5, 6}));
        QCOMPARE(lines.back()["ending"], "failed");
        QCOMPARE(lines.back()["error"], "unplugged");
        QCOMPARE(lines.back()["damaged"], 1);
        QCOMPARE(VideoReader::open(path("film.mp4"))->timestamp(3), 4 / 25.0);
    }

    void endsOnAStopOrAfterItsDuration() {
        test::HandCamera stopped(100);
        const LiveSummary summary =
            runInStep(stopped, nullptr, nullptr, [&](std::int64_t frame) { m_stop = frame == 4; });
        QCOMPARE(summary.ending, LiveSummary::Ending::Stopped);
        QCOMPARE(summary.counts.delivered, 5);
        m_stop = false;
        test::HandCamera timed(100);
        QCOMPARE(runInStep(timed, nullptr, nullptr, {}, 0.4).counts.frames, 10);
    }

    void posesGoOnWhileTheDetectorRuns() {
        test::DotRig rig;
        auto held = std::make_unique<HeldDetector>(std::move(rig.models.detector));
        HeldDetector& detector = *held;
        rig.models.detector = std::move(held);
        const int threads = networkThreads();
        {
            LiveTracker tracker(rig.models, *rig.second.pose, 2);
            tracker.warmUp(test::drawWalker(0));
            detector.held = true;
            // A second animal enters and sits down, while the first walks on by more than its length.
            const auto scene = [](int frame) { return test::drawDots({{{test::walkerX(frame), 120}}, {{270, 30}}}); };
            for (int frame = 0; frame < 100; ++frame) {
                const std::vector<Pose> poses = tracker.find(scene(frame));
                QVERIFY(std::abs(poses[0][1].x - test::walkerX(frame)) < 1.5);
                QVERIFY(!poses[1][1].present());
            }
            QCOMPARE(tracker.detectorRuns(), 2);
            detector.held = false;
            std::vector<Pose> poses;
            test::waitUntil([&] { return (poses = tracker.find(scene(100)))[1][1].present(); });
            QVERIFY(std::abs(poses[0][1].x - test::walkerX(100)) < 1.5); // Not where the detector saw it.
            QVERIFY(std::abs(poses[1][1].x - 270) < 1.5);
            QCOMPARE(tracker.detectorRuns(), 2);
        }
        QCOMPARE(networkThreads(), threads);
    }

    void aSlowOrFailingRecordingHoldsNothingUp() {
        std::atomic<bool> held = true;
        QList<std::int64_t> numbers;
        RecordingQueue queue(
            [&](const LiveFrame& frame) {
                test::waitUntil([&] { return !held; });
                if (frame.number == 9) {
                    throw Error("full");
                }
                numbers << frame.number;
            },
            2);
        const auto add = [&](std::int64_t number) { return queue.add({.number = number}).value_or(-1); };
        QCOMPARE(QList({add(0), add(1), add(2)}), QList<std::int64_t>({0, 1, -1}));
        held = false;
        test::waitUntil([&] { return queue.written() == 2; });
        QCOMPARE(QList({add(3), add(9)}), QList<std::int64_t>({2, 3}));
        test::waitUntil([&] { return queue.failure() != nullptr; });
        QCOMPARE(add(10), -1);
        queue.finish();
        QCOMPARE(numbers, QList<std::int64_t>({0, 1, 3}));
    }

    void percentilesAreRanksRoundedUp() {
        Latencies latencies;
        QVERIFY(std::isnan(latencies.percentile(50)));
        for (int milliseconds = 200; milliseconds > 0; --milliseconds) {
            latencies.add(std::chrono::microseconds(1000 * milliseconds + 10));
        }
        QCOMPARE(latencies.percentile(50), 100.1);
        QCOMPARE(latencies.percentile(99), 198.1);
        QCOMPARE(latencies.percentile(100), 200.1);
    }
};

PUGMARK_TEST(LiveSessionTest)

} // namespace pugmark

#include "session_test.moc"
