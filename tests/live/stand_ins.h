#pragma once

#include "core/base/atomic_file.h"
#include "core/live/line_output.h"
#include "core/live/live.h"
#include "tests/inference/dots.h"
#include "tests/support/test.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <atomic>
#include <thread>

// Nothing in these tests is timed: where one thing must come before another, the later one waits for it.
namespace pugmark::test {

/// Throws if `condition` does not come true within a minute, as it would only through a bug.
inline void waitUntil(const std::function<bool()>& condition) {
    const LiveClock::time_point limit = LiveClock::now() + std::chrono::minutes(1);
    while (!condition()) {
        PUGMARK_CHECK(LiveClock::now() < limit);
        std::this_thread::sleep_for(std::chrono::milliseconds(1));
    }
}

/// Where the walker's green dot is.
inline float walkerX(std::int64_t frame) {
    return 60 + static_cast<float>(frame);
}

inline cv::Mat drawWalker(std::int64_t frame) {
    return drawDots({{{walkerX(frame), 120}}});
}

/// A camera of 25 frames a second that films the walker, and sends each frame once the test allows it.
class HandCamera final : public LiveSource {
public:
    explicit HandCamera(std::int64_t frames) : m_info{"hand", drawWalker(0), 25, frames} {}

    const Info& info() const override { return m_info; }
    std::optional<LiveFrame> next(const std::stop_token& stop) override {
        asked = m_next;
        waitUntil([&] { return m_next == m_info.frames || m_next < allowed || stop.stop_requested(); });
        if (m_next == m_info.frames || stop.stop_requested()) {
            return std::nullopt;
        }
        const std::int64_t number = m_next++;
        // A real camera's count and clock do not start with the session either.
        return LiveFrame{draw(number), 500 + number, 20 + static_cast<double>(number) / 25, LiveClock::now()};
    }

    std::function<cv::Mat(std::int64_t)> draw = drawWalker;
    std::atomic<std::int64_t> allowed = 1; ///< So many frames in all.
    std::atomic<std::int64_t> asked = 0;   ///< The frame last asked for, so all before it have been handed on.

private:
    Info m_info;
    std::int64_t m_next = 0;
};

/// The dots' networks, twice.
struct DotRig {
    CropLog log;
    CropLog searchLog;
    Models models = dotModels(log);
    Models second = dotModels(searchLog);
};

/// Every line must be a whole JSON object.
inline std::vector<QJsonValue> parseLines(const QByteArray& text) {
    PUGMARK_CHECK(text.isEmpty() || text.endsWith('\n'));
    std::vector<QJsonValue> lines;
    for (const QByteArray& line : text.split('\n').mid(0, text.count('\n'))) {
        const QJsonDocument document = QJsonDocument::fromJson(line);
        PUGMARK_CHECK(document.isObject());
        lines.emplace_back(document.object());
    }
    return lines;
}

inline std::vector<QJsonValue> readLines(const QString& path) {
    return parseLines(readFile(path, 1 << 24));
}

/// The values that the pose lines have for a key.
inline QList<int> column(const std::vector<QJsonValue>& lines, const char* key) {
    QList<int> values;
    for (const QJsonValue& line : lines) {
        if (line["type"] == "pose") {
            values << line[key].toInt(-1);
        }
    }
    return values;
}

} // namespace pugmark::test
