#pragma once

#include "core/base/job_control.h"

#include <QByteArray>

#include <memory>

namespace pugmark {

/// Throws Error if `path` is taken by anything but a named pipe or a device.
void checkLinesPath(const QString& path);

/// Where lines go, each at once and unbuffered. The program must ignore SIGPIPE.
class LineOutput {
public:
    static std::unique_ptr<LineOutput> standardOutput();
    /// A new file, in a new folder if need be; or a named pipe, once it has a reader; or a device. Throws Error, also
    /// on a stop.
    static std::unique_ptr<LineOutput> open(const QString& path, const JobControl& control);

    /// Takes over a file descriptor. `name` is for messages.
    LineOutput(int descriptor, QString name);
    ~LineOutput();
    LineOutput(const LineOutput&) = delete;
    LineOutput& operator=(const LineOutput&) = delete;

    /// Whether a line could be written without waiting.
    bool hasRoom() const;
    /// Also, the reader has taken all that went before. A pipe holds seconds of lines, so one that was merely not full
    /// would let a slow reader lag by that much.
    bool caughtUp() const;
    /// Adds a line break. False if the reader has left. Throws Error for any other failure.
    bool write(QByteArray line);

private:
    short events() const;

    int m_descriptor;
    QString m_name;
    unsigned long m_unreadQuery = 0; ///< The ioctl that counts unread bytes; 0 for a file or a device.
};

} // namespace pugmark
