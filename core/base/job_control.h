#pragma once

#include <QString>

#include <cstdint>
#include <functional>

namespace pugmark {

struct Progress {
    QString stage; ///< What is being done, for the user to read. A new stage restarts the count.
    std::int64_t done = 0;
    std::int64_t total = 0; ///< 0 while unknown.
};

/// A blocking job's link to whoever runs it. Every callback may be empty, and is called on the job's own thread.
struct JobControl {
    std::function<void(const Progress&)> onProgress;
    std::function<void(const QString&)> onWarning;
    std::function<bool()> shouldStop;

    void progress(const QString& stage, std::int64_t done, std::int64_t total) const {
        if (onProgress) {
            onProgress({stage, done, total});
        }
    }
    void warn(const QString& message) const {
        if (onWarning) {
            onWarning(message);
        }
    }
    bool stopRequested() const { return shouldStop && shouldStop(); }
};

} // namespace pugmark
