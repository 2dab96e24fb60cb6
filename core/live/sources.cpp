#include "core/live/sources.h"

#include "core/base/error.h"

#include <QFileInfo>

#include <filesystem>

namespace pugmark {
namespace {

class Playback final : public LiveSource {
public:
    explicit Playback(std::unique_ptr<VideoReader> video) : m_video(std::move(video)) {
        const VideoInfo& info = m_video->info();
        if (info.isImageFolder()) {
            throw Error(m_video->path(), Text::tr("images have no frame rate to be played at. Choose a video or a "
                                                  "camera, or use `pugmark analyze`."));
        }
        m_first = m_video->read(0);
        m_info = {m_video->path(), m_first, info.fps, info.frames};
        if (m_first.empty()) {
            m_info.preview = cv::Mat::zeros(info.height, info.width, CV_8UC3);
        }
    }

    const Info& info() const override { return m_info; }

    std::optional<LiveFrame> next(const std::stop_token& stop) override {
        if (m_next == m_info.frames) {
            return std::nullopt;
        }
        const LiveClock::time_point now = LiveClock::now();
        if (m_next == 0) {
            m_start = now;
        } else if (now - dueTime(m_next) > kStaleAfter) {
            while (m_next + 1 < m_info.frames && dueTime(m_next + 1) <= now) {
                ++m_next;
            }
        }
        // Decoded while it is not yet due.
        LiveFrame frame{m_next == 0 ? m_first : m_video->read(m_next), m_next, m_video->timestamp(m_next),
                        dueTime(m_next)};
        ++m_next;
        if (!sleepUntil(frame.arrival, stop)) {
            return std::nullopt;
        }
        return frame;
    }

private:
    LiveClock::time_point dueTime(std::int64_t frame) const {
        constexpr double kLongestVideo = 1e9; // A damaged timestamp must not overflow the clock.
        return m_start + clockSeconds(std::min(m_video->timestamp(frame), kLongestVideo));
    }

    std::unique_ptr<VideoReader> m_video;
    Info m_info;
    cv::Mat m_first;
    LiveClock::time_point m_start;
    std::int64_t m_next = 0;
};

} // namespace

std::unique_ptr<LiveSource> playInRealTime(std::unique_ptr<VideoReader> video) {
    return std::make_unique<Playback>(std::move(video));
}

std::unique_ptr<LiveSource> openLiveSource(const QString& name, const CaptureOptions& options,
                                           const JobControl& control) {
    const QFileInfo file(name);
    if (name == kTestPattern && !file.isFile()) {
        return openTestPattern(options, control);
    }
    if (name == kFirstCamera && !file.isFile()) {
        const std::vector<ListedCamera> cameras = listCameras();
        if (cameras.empty()) {
            throw Error(Text::tr("No camera was found. Plug one in, and check that you are in the group \"video\"."));
        }
        return openCamera(cameras.front().path, options, control);
    }
    if (std::error_code ignored; std::filesystem::is_character_file(file.filesystemFilePath(), ignored)) {
        return openCamera(name, options, control);
    }
    if (!file.exists()) {
        throw Error(name, name.contains("://")
                              ? Text::tr("network streams are not read. Name a camera on this computer, or a video.")
                              : Text::tr("there is no such camera or file. Check the name; `pugmark live --list` shows "
                                         "the cameras."));
    }
    if (options != CaptureOptions{}) {
        throw Error(name, Text::tr("a video is played at its own size and rate. Leave out the camera's settings."));
    }
    return playInRealTime(VideoReader::open(name, control));
}

} // namespace pugmark
