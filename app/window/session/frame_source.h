#pragma once

#include "core/video/video_reader.h"

#include <QImage>
#include <QThreadPool>

#include <atomic>

namespace pugmark {

/// Opens a video and decodes its frames for display, on a thread of its own. Signals arrive on the caller's thread, and
/// only for the video that was opened last.
class FrameSource : public QObject {
    Q_OBJECT
public:
    FrameSource();
    ~FrameSource() override;

    /// Gives up on the video before. An empty path only closes it.
    void open(const QString& path);
    /// While one frame is being decoded, only the latest request is remembered.
    void request(std::int64_t frame);

Q_SIGNALS:
    /// Reading through a long video takes a while. `total` is 0 if unknown.
    void counting(qint64 done, qint64 total);
    void opened(const pugmark::VideoInfo& info);
    void warned(const QString& message);
    void openFailed(const QString& message);
    /// `picture` is null for a damaged frame, and `seconds` NaN for a folder of images.
    void frameReady(qint64 frame, const QImage& picture, double seconds);

private:
    void openOnWorker(const QString& path, int generation);
    void decodeWanted();
    /// Runs `action` on the caller's thread, unless another video has been opened by then.
    void deliver(int generation, const std::function<void()>& action);

    QThreadPool m_worker;
    std::unique_ptr<VideoReader> m_reader; ///< The worker's alone.
    std::atomic<int> m_generation = 0;
    std::int64_t m_wanted = -1;
    bool m_decoding = false;
};

} // namespace pugmark
