#include "core/base/atomic_file.h"
#include "core/video/video_writer.h"
#include "tests/video/clips.h"

#include <QtEndian>
#include <opencv2/core.hpp>

namespace pugmark::test {

class PicturesTest : public QObject {
    Q_OBJECT

    const cv::Size kOdd{97, 65};
    Clips m_clips;

    /// The first frame as the ffmpeg program shows it.
    static cv::Mat asFfmpegShows(const QString& path, cv::Size size) {
        QByteArray bytes = runFfmpeg({"-i", path, "-frames:v", "1", "-f", "rawvideo", "-pix_fmt", "rgb24", "-"});
        return bytes.size() == qsizetype{3} * size.area() ? cv::Mat(size, CV_8UC3, bytes.data()).clone() : cv::Mat();
    }

    static cv::Mat greyOf(const cv::Mat& rgb) {
        cv::Mat grey;
        cv::transform(rgb, grey, cv::repeat(cv::Mat(cv::Matx13f(0.299F, 0.587F, 0.114F)), 3, 1));
        return grey;
    }

private Q_SLOTS:
    void pixelFormats_data() {
        const std::vector<Recipe> recipes{{"rgb.mkv", "-c:v ffv1 -pix_fmt bgr0"},
                                          {"grey.avi", "-c:v rawvideo -pix_fmt gray"},
                                          {"grey 16-bit.mkv", "-c:v ffv1 -pix_fmt gray16le"},
                                          {"grey h264.mp4", "-c:v libx264 -qp 0 -pix_fmt gray"},
                                          {"10-bit.mp4", "-c:v libx264 -qp 0 -pix_fmt yuv444p10le"},
                                          {"subsampled.mkv", "-c:v ffv1 -pix_fmt yuv420p"},
                                          {"full range.avi", "-c:v mjpeg -q:v 1 -qmin 1 -pix_fmt yuvj444p"}};
        m_clips.encodeAll(recipes, kOdd);
        Clips::addRows(recipes);
    }

    void pixelFormats() {
        QFETCH(QString, options);
        const double tolerance = options.contains("420") ? 4 : 2;
        const auto reader = VideoReader::open(m_clips.ofThisRow());
        QCOMPARE(reader->info().frames, kClipFrames);
        QCOMPARE(cv::Size(reader->info().width, reader->info().height), kOdd);
        const cv::Mat source = numberedPicture(5, kOdd);
        const double error = difference(reader->read(5), options.contains("gray") ? greyOf(source) : source);
        QVERIFY2(error <= tolerance, qPrintable(QString::number(error)));
    }

    /// swscale's quick conversions write whole groups of pixels only.
    void keepsTheLastColumns() {
        for (const int width : {98, 110}) {
            const cv::Size size(width, 64);
            const auto reader =
                VideoReader::open(m_clips.encode("wide.mp4", "-qp 0 -pix_fmt yuv420p -frames:v 1", size));
            QVERIFY(difference(reader->read(0).col(width - 1), numberedPicture(0, size).col(width - 1)) < 6);
        }
    }

    /// DeepLabCut sees videos through swscale, so the quicker conversion of full chroma must not differ from it.
    void convertsFullChromaAsFfmpegDoes() {
        const cv::Size size(301, 64);
        const QString path = m_clips.encode("444.mkv", "-c:v ffv1 -vf format=yuv444p,noise=alls=40 -frames:v 1", size);
        QVERIFY(identical(VideoReader::open(path)->read(0), asFfmpegShows(path, size)));
    }

    void honoursRotationTags() {
        const QString upright = m_clips.encode("upright.mp4", "-pix_fmt yuv420p -frames:v 3");
        const QByteArray bytes = readFile(upright, 1 << 20);
        constexpr qint32 kOne = 1 << 16;
        // Quarter turns, and a mirror. The matrix lies 44 bytes into the track header.
        for (const auto& [a, b, c, d] :
             {std::array{0, kOne, -kOne, 0}, {-kOne, 0, 0, -kOne}, {0, -kOne, kOne, 0}, {-kOne, 0, 0, kOne}}) {
            QByteArray tagged = bytes;
            const std::array<qint32, 5> matrix{a, b, 0, c, d};
            qToBigEndian<qint32>(matrix.data(), matrix.size(), tagged.data() + tagged.lastIndexOf("tkhd") + 44);
            writeFile(m_clips.path("turned.mp4"), tagged);
            const auto reader = VideoReader::open(m_clips.path("turned.mp4"));
            const cv::Size size = a == 0 ? cv::Size(64, 96) : cv::Size(96, 64);
            QCOMPARE(cv::Size(reader->info().width, reader->info().height), size);
            QVERIFY(difference(reader->read(0), asFfmpegShows(reader->path(), size)) < 1);
            QVERIFY(difference(reader->read(0), numberedPicture(0)) > 10);
        }
    }

    void readsPictureFiles() {
        const QString one = "-frames:v 1 -q:v 2";
        m_clips.encodeAll({{"a.png", one}, {"a.tif", one}, {"a.bmp", one}, {"a.jpg", one}});
        for (const char* name : {"a.png", "a.tif", "a.bmp"}) {
            QVERIFY2(identical(readImage(m_clips.path(name)), numberedPicture(0)), name);
        }
        QByteArray jpeg = readFile(m_clips.path("a.jpg"), 1 << 20);
        const cv::Mat stored = readImage(m_clips.path("a.jpg"));
        QVERIFY(difference(stored, numberedPicture(0)) < 3);

        // An EXIF block with the one tag: turn a quarter clockwise.
        jpeg.insert(
            2, QByteArray::fromHex("ffe1 0022 457869660000 4d4d002a00000008 0001 011200030000000100060000 00000000"));
        writeFile(m_clips.path("turned.jpg"), jpeg);
        cv::Mat turned;
        cv::rotate(stored, turned, cv::ROTATE_90_CLOCKWISE);
        QVERIFY(identical(readImage(m_clips.path("turned.jpg")), turned));

        for (const char* name : {"a.jpg", "a.png", "a.tif"}) {
            const QByteArray whole = readFile(m_clips.path(name), 1 << 20);
            writeFile(m_clips.path("half"), whole.left(whole.size() / 2));
            PUGMARK_CONTAINS(errorOf([&] { readImage(m_clips.path("half")); }), "half: this picture is damaged");
        }
    }

    void warnsOfTiffStacks() {
        QString warnings;
        const JobControl control{.onWarning = [&](const QString& warning) { warnings += warning; }};
        const QString path = m_clips.encode("stack.tif", "-frames:v 1");
        VideoReader::open(path, control);
        QCOMPARE(warnings, "");
        // The page's directory ends the file. A copy of it becomes the second page.
        QByteArray bytes = readFile(path, 1 << 20);
        const QByteArray directory = bytes.mid(qFromLittleEndian<quint32>(bytes.data() + 4));
        qToLittleEndian<quint32>(bytes.size(), bytes.data() + bytes.size() - 4);
        writeFile(path, bytes + directory);
        QCOMPARE(VideoReader::open(path, control)->info().frames, 1);
        PUGMARK_CONTAINS(warnings, "stack.tif: only the first page");
    }

    void readsFoldersOfImages() {
        const QString folder = m_clips.path("Mäuse 1");
        writeImage(folder + "/img10.png", numberedPicture(10, {120, 30}));
        writeImage(folder + "/IMG2.PNG", numberedPicture(2));
        writeFile(folder + "/img1.png", "broken");
        writeFile(folder + "/._img2.png", "a Mac's notes");
        writeFile(folder + "/notes.txt", "");
        const auto reader = VideoReader::open(folder);
        QCOMPARE(reader->info().imageNames, QStringList({"img1.png", "IMG2.PNG", "img10.png"}));
        QCOMPARE(reader->info().frames, 3);
        QCOMPARE(reader->info().width, 96);
        QVERIFY(reader->read(0).empty());
        QVERIFY(identical(reader->read(2), numberedPicture(10, {120, 30})));
        QVERIFY(std::isnan(reader->timestamp(1)));
        QCOMPARE(numberOn(VideoReader::open(folder + "/IMG2.PNG")->read(0)), 2);
    }

    void writesVideos() {
        // FFmpeg would take parts of this name for a protocol and a pattern.
        const QString path = m_clips.path("cage 3: é 鼠 %03d.mp4");
        VideoWriter writer(path, kOdd.width, kOdd.height, 30000.0 / 1001);
        for (int frame = 0; frame < 20; ++frame) {
            writer.write(numberedPicture(frame, kOdd));
        }
        QVERIFY(!QFile::exists(path));
        writer.finish();
        const auto reader = VideoReader::open(path);
        QCOMPARE(reader->info().frames, 20);
        QCOMPARE(reader->info().fps, 30000.0 / 1001);
        QCOMPARE(cv::Size(reader->info().width, reader->info().height), cv::Size(98, 66));
        for (int frame = 0; frame < 20; ++frame) {
            QCOMPARE(numberOn(reader->read(frame)), frame);
            QVERIFY(difference(reader->read(frame)(cv::Rect({}, kOdd)), numberedPicture(frame, kOdd)) < 6);
        }
    }

    void anUnfinishedVideoLeavesNothing() {
        const QString path = m_clips.path("unfinished/a.mp4");
        VideoWriter(path, 96, 64, 25).write(numberedPicture(0));
        PUGMARK_CONTAINS(errorOf([&] { VideoWriter(path, 96, 64, 25).finish(); }), "no frames to write");
        QVERIFY(QFileInfo(path).dir().isEmpty());
    }
};

PUGMARK_TEST(PicturesTest)

} // namespace pugmark::test

#include "pictures_test.moc"
