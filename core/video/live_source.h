#pragma once

#include <QString>
#include <opencv2/core/mat.hpp>

#include <chrono>
#include <optional>
#include <stop_token>

namespace pugmark {

using LiveClock = std::chrono::steady_clock;

/// A source that is further behind than this skips frames, however many a recording would like to have.
inline constexpr std::chrono::milliseconds kStaleAfter{250};

struct LiveFrame {
    cv::Mat picture;         ///< 8-bit RGB; empty if the frame is damaged.
    std::int64_t number = 0; ///< Counts the frames that were skipped too.
    double seconds = 0;      ///< On the source's own clock.
    /// When the frame reached this computer, however much later it was fetched.
    LiveClock::time_point arrival;
};

/// Frames that come at their own pace. Use each source from one thread at a time.
class LiveSource {
public:
    struct Info {
        QString name;
        cv::Mat preview;         ///< A picture from before the start. Every frame has its size.
        double fps = 0;          ///< As stated; 0 if unknown.
        std::int64_t frames = 0; ///< 0 if there is no end.
    };

    virtual ~LiveSource() = default;
    virtual const Info& info() const = 0;
    /// Waits for the next frame. None at the end and on a stop. Throws Error if the source fails.
    virtual std::optional<LiveFrame> next(const std::stop_token& stop) = 0;
};

/// False if it was cut short by a stop.
bool sleepUntil(LiveClock::time_point time, const std::stop_token& stop);

inline LiveClock::duration clockSeconds(double seconds) {
    return std::chrono::duration_cast<LiveClock::duration>(std::chrono::duration<double>(seconds));
}

} // namespace pugmark
