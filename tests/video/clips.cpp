#include "tests/video/clips.h"

#include "core/base/atomic_file.h"

#include <QProcess>
#include <opencv2/core.hpp>

#include <numeric>
#include <random>

namespace pugmark::test {
namespace {

constexpr int kNumberBits = 8;
constexpr int kBlockSide = 12;

cv::Rect blockOf(int bit) {
    return {bit * kBlockSide, 0, kBlockSide, kBlockSide};
}

} // namespace

cv::Mat numberedPicture(int number, cv::Size size) {
    cv::Mat3b picture(size);
    for (int y = 0; y < size.height; ++y) {
        for (int x = 0; x < size.width; ++x) {
            const double wave = 60 * std::sin((x + number) / 3.0) * std::cos((y - number) / 4.0);
            picture(y, x) = cv::Vec3d(160 + wave, 80 + y + wave, 70 + wave);
        }
    }
    for (int bit = 0; bit < kNumberBits; ++bit) {
        picture(blockOf(bit)).setTo(cv::Scalar::all((number >> bit & 1) * 255));
    }
    return picture;
}

int numberOn(const cv::Mat& picture) {
    if (picture.empty()) {
        return -1;
    }
    int number = 0;
    for (int bit = 0; bit < kNumberBits; ++bit) {
        number |= cv::mean(picture(blockOf(bit)))[1] > 128 ? 1 << bit : 0;
    }
    return number;
}

bool identical(const cv::Mat& a, const cv::Mat& b) {
    return (a.empty() && b.empty()) || difference(a, b) == 0;
}

double difference(const cv::Mat& a, const cv::Mat& b) {
    return a.size() == b.size() && a.type() == b.type() && !a.empty()
               ? cv::norm(a, b, cv::NORM_L1) / static_cast<double>(a.total() * a.channels())
               : std::numeric_limits<double>::infinity();
}

QByteArray runFfmpeg(const QStringList& arguments) {
    QProcess ffmpeg;
    ffmpeg.start("ffmpeg", QStringList{"-nostdin", "-y", "-v", "error"} + arguments);
    if (!ffmpeg.waitForFinished(-1) || ffmpeg.exitCode() != 0) {
        qFatal("The ffmpeg program, which these tests need, failed: %s", ffmpeg.readAllStandardError().constData());
    }
    return ffmpeg.readAllStandardOutput();
}

QString Clips::encode(const QString& name, const QString& options, cv::Size size) const {
    encodeAll({{name, options}}, size);
    return path(name);
}

void Clips::addRows(const std::vector<Recipe>& recipes) {
    QTest::addColumn<QString>("options");
    for (const Recipe& recipe : recipes) {
        QTest::newRow(qPrintable(recipe.name)) << recipe.options;
    }
}

void Clips::encodeAll(const std::vector<Recipe>& recipes, cv::Size size) const {
    const QString dimensions = QStringLiteral("%1x%2").arg(size.width).arg(size.height);
    const QString raw = path(dimensions + ".rgb");
    if (!QFile::exists(raw)) {
        QByteArray bytes;
        for (int frame = 0; frame < kClipFrames; ++frame) {
            bytes.append(numberedPicture(frame, size).ptr<char>(), qsizetype{3} * size.area());
        }
        writeFile(raw, bytes);
    }
    QStringList arguments{"-f", "rawvideo", "-pix_fmt", "rgb24", "-s", dimensions, "-r", "25", "-i", raw};
    for (const Recipe& recipe : recipes) {
        arguments << "-threads"
                  << "1" << QProcess::splitCommand(recipe.options) << path(recipe.name);
    }
    runFfmpeg(arguments);
}

std::vector<cv::Mat> readInOrder(VideoReader& reader) {
    std::vector<cv::Mat> pictures;
    for (std::int64_t frame = 0; frame < reader.info().frames; ++frame) {
        pictures.push_back(reader.read(frame));
    }
    return pictures;
}

int frameThatSeekingChanges(VideoReader& reader, const std::vector<cv::Mat>& inOrder) {
    std::vector<int> backwards(inOrder.size());
    std::iota(backwards.rbegin(), backwards.rend(), 0);
    std::vector<int> frames = backwards;
    std::ranges::shuffle(frames, std::mt19937(1));
    frames.insert(frames.end(), backwards.begin(), backwards.end());
    const auto changed =
        std::ranges::find_if(frames, [&](int frame) { return !identical(reader.read(frame), inOrder[frame]); });
    return changed == frames.end() ? -1 : *changed;
}

} // namespace pugmark::test
