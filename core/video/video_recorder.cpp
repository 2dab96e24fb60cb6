#include "core/video/video_recorder.h"

#include "core/base/disk_flush.h"
#include "core/base/error.h"
#include "core/video/video_encoder.h"

#include <QDir>
#include <QFileInfo>

#include <cerrno>

namespace pugmark {

void checkRecordingPath(const QString& path) {
    const QFileInfo info(path);
    if (!QStringList{"mkv", "mp4"}.contains(info.suffix(), Qt::CaseInsensitive)) {
        throw Error(path, Text::tr("a recording is an MP4 or Matroska file. Give a name that ends in .mp4 or .mkv."));
    }
    if (info.exists() || info.isSymLink()) {
        throw Error(path, Text::tr("this file exists, and a recording never replaces one. Choose another name."));
    }
}

VideoRecorder::VideoRecorder(const QString& path, cv::Size size, double fps) : m_file(path) {
    checkRecordingPath(path);
    const QFileInfo info(path);
    QDir().mkpath(info.absolutePath());
    if (!m_file.open(QIODevice::WriteOnly | QIODevice::NewOnly)) {
        throw Error(path,
                    Text::tr("cannot be created (%1). Choose a place where you may write.").arg(m_file.errorString()));
    }
    const char* container = info.suffix().toLower() == "mkv" ? "matroska" : "mp4";
    try {
        m_encoder = std::make_unique<VideoEncoder>(VideoEncoder::Options{path, path, size, fps, container, true});
    } catch (...) {
        m_file.remove();
        throw;
    }
}

VideoRecorder::~VideoRecorder() {
    m_encoder.reset();
    if (m_lastTime < 0) {
        m_file.remove();
    }
}

void VideoRecorder::write(const cv::Mat& rgb, double seconds) {
    constexpr int kMillisecondsBetweenFlushes = 2000;
    m_lastTime = std::max<std::int64_t>(m_lastTime + 1, std::llround(1000 * seconds));
    m_encoder->write(rgb, m_lastTime);
    if (m_lastTime - m_flushedTime >= kMillisecondsBetweenFlushes) {
        flushToDisk();
    }
}

void VideoRecorder::finish() {
    if (m_lastTime >= 0) {
        m_encoder->finish();
        flushToDisk();
    }
}

void VideoRecorder::flushToDisk() {
    m_flushedTime = m_lastTime;
    // Some file systems do not know the call.
    checkWritten(m_file.fileName(), pugmark::flushToDisk(m_file) || errno == EINVAL ? 0 : AVERROR(errno));
}

} // namespace pugmark
