#include "core/base/atomic_file.h"
#include "tests/video/clips.h"

namespace pugmark::test {

class DamageTest : public QObject {
    Q_OBJECT

    static constexpr int kGroup = 6;
    Clips m_clips;

    /// A letter a frame: "=" the very picture of the whole video, "_" empty, "X" any other picture.
    static QString compared(const std::vector<cv::Mat>& pictures, const QString& wholePath) {
        const std::vector<cv::Mat> whole = readInOrder(*VideoReader::open(wholePath));
        QString letters;
        for (std::size_t frame = 0; frame < pictures.size(); ++frame) {
            letters += pictures[frame].empty()                                            ? '_'
                       : frame < whole.size() && identical(pictures[frame], whole[frame]) ? '='
                                                                                          : 'X';
        }
        return letters;
    }

    static std::vector<Recipe> containers() {
        const QString h264 = "-c:v libx264 -pix_fmt yuv420p -qp 10 -bf 2 -b_strategy 0 -sc_threshold 0 -g 6";
        return {{"h264.mp4", h264 + " -movflags faststart"},
                {"h264.mkv", h264 + " -cluster_time_limit 200"},
                {"h264.avi", h264},
                {"h264.ts", h264},
                {"mpeg4.avi", "-c:v mpeg4 -q:v 2 -bf 2 -g 6"},
                {"mjpeg.mov", "-c:v mjpeg -q:v 2 -movflags faststart"}};
    }

private Q_SLOTS:
    void initTestCase() { m_clips.encodeAll(containers()); }

    void aDamagedStretchIsEmpty_data() { Clips::addRows(containers()); }

    void aDamagedStretchIsEmpty() {
        const QByteArray whole = readFile(m_clips.ofThisRow(), 1 << 22);
        for (const int percent : {30, 41, 52, 63}) {
            QByteArray bytes = whole;
            std::fill_n(bytes.begin() + bytes.size() * percent / 100, bytes.size() / 12, '\0');
            writeFile(m_clips.path("damaged"), bytes);
            QString warnings;
            const auto reader = VideoReader::open(m_clips.path("damaged"),
                                                  {.onWarning = [&](const QString& text) { warnings += text; }});
            // Without an index of all frames, the count of the lost ones is an inference, which the user is told.
            QCOMPARE(warnings.contains("Going by the frame rate"),
                     m_clips.ofThisRow().endsWith(".mkv") || m_clips.ofThisRow().endsWith(".ts"));
            const std::vector<cv::Mat> pictures = readInOrder(*reader);
            const QString letters = compared(pictures, m_clips.ofThisRow());
            const QByteArray note = QByteArray::number(percent) + "% " + letters.toLatin1();
            QVERIFY2(letters.size() == kClipFrames && !letters.contains('X'), note);
            QVERIFY2(letters.count('_') > 0 && letters.count('_') <= kClipFrames / 12 + 2 * kGroup + 2, note);
            QCOMPARE(frameThatSeekingChanges(*reader, pictures), -1);
        }
    }

    void aCutFileKeepsItsStart_data() { Clips::addRows(containers()); }

    void aCutFileKeepsItsStart() {
        const QByteArray whole = readFile(m_clips.ofThisRow(), 1 << 22);
        for (const int percent : {50, 57, 64, 71}) {
            writeFile(m_clips.path("cut"), whole.left(whole.size() * percent / 100 | 1)); // Never between blocks.
            QString warnings;
            const auto reader =
                VideoReader::open(m_clips.path("cut"), {.onWarning = [&](const QString& text) { warnings += text; }});
            const std::vector<cv::Mat> pictures = readInOrder(*reader);
            const QString letters = compared(pictures, m_clips.ofThisRow());
            const QByteArray note = QByteArray::number(percent) + "% " + letters.toLatin1();
            QVERIFY2(letters.startsWith(QString(kClipFrames * percent / 100 - 2 * kGroup, '=')), note);
            QVERIFY2(letters.size() < kClipFrames && !letters.contains('X'), note);
            PUGMARK_CONTAINS(warnings, "cut: the file is cut short");
            QCOMPARE(frameThatSeekingChanges(*reader, pictures), -1);
        }
    }

    void whatIsNoVideoIsNamed() {
        const auto errorFor = [&](const QString& name, const QByteArray& content) {
            writeFile(m_clips.path(name), content);
            return errorOf([&] { VideoReader::open(m_clips.path(name)); });
        };
        PUGMARK_CONTAINS(errorOf([&] { VideoReader::open(m_clips.path("gone.mp4")); }),
                         "gone.mp4: there is no such file");
        PUGMARK_CONTAINS(errorFor("a.mp4", ""), "a.mp4: this file is empty");
        PUGMARK_CONTAINS(errorFor("a.txt", QByteArray("Some notes.\n").repeated(500)), "a.txt: this is not a video");
        PUGMARK_CONTAINS(errorFor("a.png", "Some notes."), "a.png: this is not a picture");
        PUGMARK_CONTAINS(errorFor("huge.y4m", "YUV4MPEG2 W20000 H100 F25:1 C420\nFRAME\n"), "over the limit");

        const QByteArray indexLast = readFile(m_clips.encode("whole.mp4", ""), 1 << 22);
        PUGMARK_CONTAINS(errorFor("a.mp4", indexLast.left(indexLast.size() / 2)), "header is damaged or missing");
        PUGMARK_CONTAINS(errorFor("list.mp4", "ffconcat version 1.0\nfile whole.mp4\n"), "this is not a video");

        runFfmpeg({"-f", "lavfi", "-i", "sine=d=0.2", m_clips.path("sound.mp4")});
        PUGMARK_CONTAINS(errorOf([&] { VideoReader::open(m_clips.path("sound.mp4")); }), "no picture track");
        QVERIFY(QDir().mkdir(m_clips.path("folder")));
        PUGMARK_CONTAINS(errorOf([&] { VideoReader::open(m_clips.path("folder")); }), "holds no images");
    }

    void countingCanBeStopped() {
        const QString path = m_clips.path("long.avi");
        runFfmpeg({"-f", "lavfi", "-i", "color=s=2x2:d=100", "-c:v", "rawvideo", path});
        std::int64_t total = 0;
        QCOMPARE(
            VideoReader::open(path, {.onProgress = [&](const Progress& now) { total = now.total; }})->info().frames,
            2500);
        QCOMPARE(total, 2500);
        PUGMARK_CONTAINS(errorOf([&] { VideoReader::open(path, {.shouldStop = [] { return true; }}); }), "stopped");
    }
};

PUGMARK_TEST(DamageTest)

} // namespace pugmark::test

#include "damage_test.moc"
