#include "core/base/atomic_file.h"
#include "tests/video/clips.h"

#include <QtEndian>

namespace pugmark::test {

class SeekingTest : public QObject {
    Q_OBJECT

    const QString kH264 = "-c:v libx264 -pix_fmt yuv420p -g 12 -bf 3 -b_strategy 0 -sc_threshold 0 ";
    Clips m_clips;

    /// The video shows exactly these pictures, however each is reached.
    static void checkFrames(const QString& path, const QList<int>& numbers) {
        QStringList warnings;
        const JobControl control{.onWarning = [&](const QString& warning) { warnings << warning; }};
        const auto reader = VideoReader::open(path, control);
        QCOMPARE(warnings, QStringList());
        const std::vector<cv::Mat> pictures = readInOrder(*reader);
        QList<int> shown;
        std::ranges::transform(pictures, std::back_inserter(shown), numberOn);
        QCOMPARE(shown, numbers);
        QCOMPARE(frameThatSeekingChanges(*VideoReader::open(path), pictures), -1);
    }

    static QList<int> range(int first, int end) {
        QList<int> numbers(end - first);
        std::iota(numbers.begin(), numbers.end(), first);
        return numbers;
    }

private Q_SLOTS:
    void everyFrameIsItself_data() {
        const QString open = kH264 + "-x264-params open-gop=1";
        const std::vector<Recipe> recipes{
            {"h264.mp4", kH264},
            {"h264.mov", kH264},
            {"h264.mkv", kH264},
            {"h264.avi", kH264},
            {"h264.ts", kH264},
            {"bare.h264", kH264},
            {"open groups.mp4", open},
            {"open groups.mkv", open},
            {"open groups.avi", open},
            {"intra refresh.mp4", kH264 + "-intra-refresh 1"},
            {"interlaced.mp4", kH264 + "-flags +ildct"},
            {"fragments.mp4", kH264 + "-movflags frag_keyframe+empty_moov"},
            {"sound.mkv", kH264 + "-filter_complex sine=d=3[sound] -map 0:v -map [sound] -c:a mp2"},
            {"hevc.mp4", "-c:v libx265 -pix_fmt yuv420p -preset ultrafast -x265-params keyint=12:log-level=0"},
            {"mpeg4.avi", "-c:v mpeg4 -q:v 3 -g 12 -bf 2"},
            {"xvid.avi",
             "-c:v libxvid -q:v 3 -g 12 -bf 2 -vf tpad=stop=2:stop_mode=clone"}, // It never writes its last two frames.
            {"mjpeg.avi", "-c:v mjpeg"},
            {"raw.avi", "-c:v rawvideo -pix_fmt bgr24"},
            {"mpeg2.mpg", "-c:v mpeg2video -q:v 3 -g 12 -bf 2"},
            {"wmv2.wmv", "-c:v wmv2 -q:v 3 -g 12"},
            {"vp9.webm", "-c:v libvpx-vp9 -pix_fmt yuv420p -g 12 -deadline realtime -cpu-used 8"}};
        m_clips.encodeAll(recipes);
        Clips::addRows(recipes);
    }

    void everyFrameIsItself() {
        const QString path = m_clips.ofThisRow();
        checkFrames(path, range(0, kClipFrames));
        const auto reader = VideoReader::open(path);
        QCOMPARE(reader->info().fps, 25);
        for (int frame = 0; frame < kClipFrames; ++frame) {
            QVERIFY2(std::abs(reader->timestamp(frame) - frame / 25.0) < 1e-6, qPrintable(QString::number(frame)));
        }
    }

    void variableRate_data() {
        const QString gaps = " -vsync vfr -vf select='not(between(n,20,29)+eq(mod(n,7),5))'";
        const std::vector<Recipe> recipes{{"uneven.mp4", kH264 + gaps},
                                          {"uneven.mov", kH264 + gaps},
                                          {"uneven.mkv", kH264 + gaps},
                                          {"uneven.avi", "-c:v mpeg4 -g 12" + gaps}};
        m_clips.encodeAll(recipes);
        Clips::addRows(recipes);
    }

    /// A camera that drops frames: they are not made up, and the times show the gaps.
    void variableRate() {
        const QString path = m_clips.ofThisRow();
        QList<int> kept = range(0, kClipFrames);
        kept.removeIf([](int number) { return (number >= 20 && number <= 29) || number % 7 == 5; });
        checkFrames(path, kept);
        const auto reader = VideoReader::open(path);
        for (int frame = 0; frame < kept.size(); ++frame) {
            QVERIFY(std::abs(reader->timestamp(frame) - kept[frame] / 25.0) < 1e-6);
        }
        QCOMPARE(reader->info().fps, static_cast<double>(kept.size() - 1) * 25 / kept.last());
    }

    void editLists() {
        const QString whole = m_clips.encode("whole.mp4", kH264);
        for (const char* name : {"trimmed.mov", "trimmed.mp4"}) {
            // Trimming without re-encoding keeps the frames from key 12 on, and hides those before 17.
            runFfmpeg({"-ss", "0.68", "-i", whole, "-c", "copy", m_clips.path(name)});
            checkFrames(m_clips.path(name), range(17, kClipFrames));
            QCOMPARE(VideoReader::open(m_clips.path(name))->timestamp(0), 0);
        }
        // The one edit's length, in milliseconds, follows the box's flags and count.
        QByteArray bytes = readFile(m_clips.path("trimmed.mp4"), 1 << 20);
        qToBigEndian<quint32>(800, bytes.data() + bytes.lastIndexOf("elst") + 12);
        writeFile(m_clips.path("both ends.mp4"), bytes);
        checkFrames(m_clips.path("both ends.mp4"), range(17, 37));
    }

    void cutInsideAGroup() {
        const QString whole = m_clips.encode("whole.mkv", kH264);
        runFfmpeg({"-i", whole, "-ss", "0.2", "-copyinkf", "-c", "copy", m_clips.path("cut.mkv")});
        checkFrames(m_clips.path("cut.mkv"), range(12, kClipFrames));
    }
};

PUGMARK_TEST(SeekingTest)

} // namespace pugmark::test

#include "seeking_test.moc"
