#pragma once

#include "core/video/video_reader.h"
#include "tests/support/test.h"

#include <QTemporaryDir>

namespace pugmark::test {

inline constexpr int kClipFrames = 60;

/// A moving texture under a row of black and white blocks that spell `number`, so a frame tells which one it is.
cv::Mat numberedPicture(int number, cv::Size size = {96, 64});
/// -1 for an empty picture.
int numberOn(const cv::Mat& picture);

bool identical(const cv::Mat& a, const cv::Mat& b);
/// The mean absolute difference, in grey levels; infinite if the sizes differ.
double difference(const cv::Mat& a, const cv::Mat& b);

/// Runs the ffmpeg program and returns its standard output.
QByteArray runFfmpeg(const QStringList& arguments);

struct Recipe {
    QString name;
    QString options;
};

/// A folder in which the ffmpeg program makes videos.
class Clips {
public:
    QString path(const QString& name) const { return m_folder.filePath(name); }
    /// kClipFrames numbered pictures at 25 a second.
    QString encode(const QString& name, const QString& options, cv::Size size = {96, 64}) const;
    /// In one run, since starting the program takes longer than the work.
    void encodeAll(const std::vector<Recipe>& recipes, cv::Size size = {96, 64}) const;
    /// Gives the test a row for each, under its name.
    static void addRows(const std::vector<Recipe>& recipes);
    QString ofThisRow() const { return path(QTest::currentDataTag()); }

private:
    QTemporaryDir m_folder;
};

std::vector<cv::Mat> readInOrder(VideoReader& reader);
/// A frame that looks different when it is reached backwards or by a jump; -1 if there is none.
int frameThatSeekingChanges(VideoReader& reader, const std::vector<cv::Mat>& inOrder);

} // namespace pugmark::test
