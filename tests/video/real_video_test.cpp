#include "tests/video/clips.h"

namespace pugmark::test {

/// The expected counts and sizes are those of the data's own index.
class RealVideoTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() { PUGMARK_NEED_REAL_DATA(); }

    void countsAndSeeks_data() {
        QTest::addColumn<int>("frames");
        QTest::addColumn<QSize>("size");
        QTest::newRow("images/openfield/videos/m3v1mp4.mp4") << 2330 << QSize(640, 480);
        QTest::newRow("images/video-superanimal-maushaus/dummy_maushaus.mp4") << 5 << QSize(800, 600);
        QTest::newRow("images/video-sleap-2mice/mice.mp4") << 1410 << QSize(1024, 768);
        QTest::newRow("images/video-mabe-3mice/EGS8X2MN4SSUGFWAV976.mp4") << 1801 << QSize(512, 512);
        QTest::newRow("images/video-tracktor-mouse/mouse_video.mp4") << 10000 << QSize(640, 480);
        QTest::newRow("images/mirror-mouse/videos/test_vid.mp4") << 994 << QSize(396, 406);
        QTest::newRow("images/video-horse-walk/BrownHorseinShadow.mp4") << 308 << QSize(288, 162);
        QTest::newRow("tracks/fly-pair/clip.mp4") << 1500 << QSize(1024, 1024);
        QTest::newRow("images/openfield/labeled-data/m4s1") << 116 << QSize(640, 480);
    }

    void countsAndSeeks() {
        const auto reader = VideoReader::open(realDataPath(QTest::currentDataTag()));
        const VideoInfo& info = reader->info();
        QTEST(static_cast<int>(info.frames), "frames");
        QTEST(QSize(info.width, info.height), "size");
        const std::int64_t target = std::min<std::int64_t>(info.frames - 1, 20);
        cv::Mat inOrder;
        for (std::int64_t frame = 0; frame <= target; ++frame) {
            inOrder = reader->read(frame);
            QVERIFY(!inOrder.empty());
        }
        QVERIFY(!reader->read(info.frames - 1).empty());
        QVERIFY(identical(reader->read(target), inOrder));
    }

    void showsWhatFfmpegShows() {
        const QString path = realDataPath("images/openfield/videos/m3v1mp4.mp4");
        const auto reader = VideoReader::open(path);
        QVERIFY(std::abs(reader->info().fps - 30) < 0.01);
        QByteArray bytes = runFfmpeg({"-i", path, "-vf", "select='eq(n,300)'", "-frames:v", "1", "-vsync", "vfr", "-f",
                                      "rawvideo", "-pix_fmt", "rgb24", "-"});
        QCOMPARE(bytes.size(), 640 * 480 * 3);
        QVERIFY(identical(reader->read(300), cv::Mat(480, 640, CV_8UC3, bytes.data())));
    }
};

PUGMARK_TEST(RealVideoTest)

} // namespace pugmark::test

#include "real_video_test.moc"
