#include "app/window/session/frame_source.h"

#include "app/window/queue/background.h"

#include <QDeadlineTimer>

#include <cmath>
#include <utility>

namespace pugmark {
namespace {

/// In the format that Qt draws fastest.
QImage toDisplayImage(const cv::Mat& rgb) {
    if (rgb.empty()) {
        return {};
    }
    const QImage borrowed(std::as_const(rgb.data), rgb.cols, rgb.rows, static_cast<qsizetype>(rgb.step),
                          QImage::Format_RGB888);
    return borrowed.convertToFormat(QImage::Format_RGB32);
}

} // namespace

FrameSource::FrameSource() {
    m_worker.setMaxThreadCount(1);
}

FrameSource::~FrameSource() {
    ++m_generation;
    m_worker.waitForDone();
}

void FrameSource::deliver(int generation, const std::function<void()>& action) {
    QMetaObject::invokeMethod(
        this,
        [this, generation, action] {
            if (generation == m_generation) {
                action();
            }
        },
        Qt::QueuedConnection);
}

void FrameSource::open(const QString& path) {
    m_wanted = -1;
    m_decoding = false;
    m_worker.start([this, path, generation = ++m_generation] { openOnWorker(path, generation); });
}

void FrameSource::openOnWorker(const QString& path, int generation) {
    m_reader.reset();
    if (path.isEmpty() || generation != m_generation) {
        return;
    }
    constexpr int kReportMilliseconds = 250;
    QDeadlineTimer nextReport(kReportMilliseconds);
    JobControl control;
    control.onProgress = [&](const Progress& progress) {
        if (nextReport.hasExpired()) {
            nextReport.setRemainingTime(kReportMilliseconds);
            deliver(generation, [this, progress] { Q_EMIT counting(progress.done, progress.total); });
        }
    };
    control.onWarning = [&](const QString& message) {
        deliver(generation, [this, message] { Q_EMIT warned(message); });
    };
    control.shouldStop = [&] { return generation != m_generation; };
    const QString failure = failureOf([&] { m_reader = VideoReader::open(path, control); });
    if (m_reader) {
        deliver(generation, [this, info = m_reader->info()] { Q_EMIT opened(info); });
    } else {
        deliver(generation, [this, failure] { Q_EMIT openFailed(failure); });
    }
}

void FrameSource::request(std::int64_t frame) {
    m_wanted = frame;
    decodeWanted();
}

void FrameSource::decodeWanted() {
    if (m_decoding || m_wanted < 0) {
        return;
    }
    m_decoding = true;
    m_worker.start([this, frame = std::exchange(m_wanted, -1), generation = m_generation.load()] {
        QImage picture;
        double seconds = std::nan("");
        const QString failure = failureOf([&] {
            if (m_reader && frame < m_reader->info().frames) {
                seconds = m_reader->timestamp(frame);
                picture = toDisplayImage(m_reader->read(frame));
            }
        });
        deliver(generation, [this, frame, picture, seconds, failure] {
            m_decoding = false;
            decodeWanted();
            if (!failure.isEmpty()) {
                Q_EMIT warned(failure);
            }
            Q_EMIT frameReady(frame, picture, seconds);
        });
    });
}

} // namespace pugmark
