#include "core/live/sources.h"
#include "core/video/video_recorder.h"
#include "tests/live/stand_ins.h"

#include <opencv2/core.hpp>

namespace pugmark {

/// Files and devices as sources, and recordings.
class LiveSourceTest : public QObject {
    Q_OBJECT

    static cv::Mat grey(int frame) { return {240, 320, CV_8UC3, cv::Scalar::all(3 * frame)}; }
    static double brightness(const cv::Mat& picture) { return cv::mean(picture)[0]; }
    static QString refusal(const QString& name, const CaptureOptions& options = {}) {
        return test::errorOf([&] { openLiveSource(name, options, {}); });
    }

    QTemporaryDir m_folder;

private Q_SLOTS:
    void aFileIsNeverEarlyAndSkipsWhatIsStale() {
        const auto source = playInRealTime(std::make_unique<test::MadeVideo>(24, grey));
        std::vector<LiveFrame> frames;
        while (const std::optional<LiveFrame> frame = source->next({})) {
            frames.push_back(*frame);
            QVERIFY(LiveClock::now() >= frame->arrival);
            QCOMPARE(brightness(frame->picture), 3.0 * static_cast<double>(frame->number));
            QCOMPARE(frame->arrival - frames[0].arrival, clockSeconds(static_cast<double>(frame->number) / 30));
            if (frames.size() == 1) {
                std::this_thread::sleep_for(std::chrono::milliseconds(400));
            }
        }
        QCOMPARE(frames[0].number, 0);
        QVERIFY(frames[1].number >= 12);
        QCOMPARE(frames.back().number, 23);
    }

    void theTestPatternComesThroughLibavdevice() {
        const auto source = openLiveSource(kTestPattern, {{160, 120}, 50}, {});
        QCOMPARE(source->info().preview.size(), cv::Size(160, 120));
        QCOMPARE(source->info().fps, 50.0);
        std::this_thread::sleep_for(std::chrono::milliseconds(450));
        const LiveFrame first = source->next({}).value();
        QVERIFY(first.number >= 10); // The earlier ones were stale.
        QVERIFY(cv::norm(first.picture, source->info().preview) > 0);
        for (int count = 0; count < 20; ++count) {
            const LiveFrame frame = source->next({}).value();
            QVERIFY(frame.number > first.number + count && LiveClock::now() >= frame.arrival);
            QVERIFY(std::abs(frame.seconds - static_cast<double>(frame.number) / 50) < 1e-6);
        }
        std::stop_source stop;
        stop.request_stop();
        QVERIFY(!source->next(stop.get_token()));
    }

    void whatIsNoSourceIsNamed() {
        const QString notes = m_folder.filePath("notes.txt");
        writeFile(notes, "no video");
        PUGMARK_CONTAINS(refusal(notes), "notes.txt: this is not a video");
        PUGMARK_CONTAINS(refusal(notes, {.fps = 60}), "at its own size and rate");
        PUGMARK_CONTAINS(refusal(m_folder.filePath("video9")), "video9: there is no such camera or file");
        PUGMARK_CONTAINS(refusal("file://" + notes), "network streams are not read");
        PUGMARK_CONTAINS(refusal("/dev/null"), "/dev/null: this is no camera");
        PUGMARK_CONTAINS(refusal(kTestPattern, {{20000, 20000}}), "over the limit");
    }

    void aRecordingCanBePlayedBeforeItIsFinished_data() {
        QTest::addColumn<QString>("suffix");
        QTest::newRow("Matroska") << "mkv";
        QTest::newRow("MP4") << "MP4";
    }
    void aRecordingCanBePlayedBeforeItIsFinished() {
        QFETCH(QString, suffix);
        const QString path = m_folder.filePath("new folder/12:30 film." + suffix);
        const QString crashed = m_folder.filePath("crashed." + suffix);
        const auto timeOf = [](int frame) { return (frame + (frame >= 10 ? 7 : 0)) / 25.0; };
        VideoRecorder recorder(path, {320, 240}, 25);
        for (int frame = 0; frame < 75; ++frame) {
            recorder.write(grey(frame), timeOf(frame));
        }
        QVERIFY(QFile::copy(path, crashed));
        recorder.finish();
        QCOMPARE(VideoReader::open(path)->info().frames, 75);
        for (const QString& file : {path, crashed}) {
            const auto video = VideoReader::open(file);
            QVERIFY(video->info().frames >= 60);
            for (int frame = 0; frame < video->info().frames; ++frame) {
                QVERIFY(std::abs(video->timestamp(frame) - timeOf(frame)) < 1e-3);
                QVERIFY(std::abs(brightness(video->read(frame)) - 3 * frame) < 2.5);
            }
        }
    }

    void nothingIsReplacedAndNothingEmptyIsLeft() {
        const QString taken = m_folder.filePath("taken.mp4");
        writeFile(taken, "precious");
        const auto record = [](const QString& path) {
            return test::errorOf([&] { VideoRecorder(path, {64, 64}, 25).finish(); });
        };
        PUGMARK_CONTAINS(record(taken), "never replaces");
        PUGMARK_CONTAINS(test::errorOf([&] { LineOutput::open(taken, {}); }), "never replace");
        QCOMPARE(readFile(taken, 100), "precious");
        PUGMARK_CONTAINS(record(m_folder.filePath("film.avi")), ".mp4 or .mkv");
        QCOMPARE(record(m_folder.filePath("empty.mkv")), "");
        QVERIFY(!QFile::exists(m_folder.filePath("empty.mkv")));
    }
};

PUGMARK_TEST(LiveSourceTest)

} // namespace pugmark

#include "source_test.moc"
