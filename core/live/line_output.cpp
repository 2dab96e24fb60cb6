#include "core/live/line_output.h"

#include "core/base/error.h"

#include <QDir>
#include <QFileInfo>

#include <fcntl.h>
#include <filesystem>
#include <poll.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <thread>
#include <unistd.h>

namespace pugmark {
namespace {

bool isChannel(const QFileInfo& file) {
    std::error_code ignored;
    const auto status = std::filesystem::status(file.filesystemFilePath(), ignored);
    return is_fifo(status) || is_character_file(status);
}

} // namespace

void checkLinesPath(const QString& path) {
    const QFileInfo file(path);
    if ((file.exists() || file.isSymLink()) && !isChannel(file)) {
        throw Error(path, Text::tr("this name is taken, and live poses never replace a file. Choose another name."));
    }
}

std::unique_ptr<LineOutput> LineOutput::standardOutput() {
    return std::make_unique<LineOutput>(fcntl(STDOUT_FILENO, F_DUPFD_CLOEXEC, 0), Text::tr("Standard output"));
}

std::unique_ptr<LineOutput> LineOutput::open(const QString& path, const JobControl& control) {
    checkLinesPath(path);
    const QFileInfo file(path);
    QDir().mkpath(file.absolutePath());
    const int flags = O_WRONLY | O_CLOEXEC | O_NOCTTY | (isChannel(file) ? O_NONBLOCK : O_CREAT | O_EXCL);
    while (!control.stopRequested()) {
        if (const int descriptor = ::open(QFile::encodeName(path).constData(), flags, 0666); descriptor >= 0) {
            return std::make_unique<LineOutput>(descriptor, path);
        }
        const int cause = errno;
        if (std::error_code ignored; cause != ENXIO || !std::filesystem::is_fifo(file.filesystemFilePath(), ignored)) {
            throw Error(
                path,
                Text::tr("cannot be created (%1). Choose a place where you may write.").arg(qt_error_string(cause)));
        }
        control.progress(Text::tr("Waiting for a program to read %1").arg(path), 0, 0);
        std::this_thread::sleep_for(std::chrono::milliseconds(50));
    }
    throw Error(path, Text::tr("stopped before any program read this pipe."));
}

LineOutput::LineOutput(int descriptor, QString name) : m_descriptor(descriptor), m_name(std::move(name)) {
    struct stat status = {};
    if (fstat(descriptor, &status) == 0 && (S_ISFIFO(status.st_mode) || S_ISSOCK(status.st_mode))) {
        m_unreadQuery = S_ISFIFO(status.st_mode) ? FIONREAD : TIOCOUTQ;
    }
}

LineOutput::~LineOutput() {
    close(m_descriptor);
}

short LineOutput::events() const {
    pollfd request{.fd = m_descriptor, .events = POLLOUT};
    return poll(&request, 1, 0) > 0 ? request.revents : short{0};
}

bool LineOutput::hasRoom() const {
    return m_descriptor < 0 || events() != 0; // A failure needs no waiting either, and write() will name it.
}

bool LineOutput::caughtUp() const {
    int unread = 0;
    if (m_unreadQuery != 0 && ioctl(m_descriptor, m_unreadQuery, &unread) == 0 && unread > 0) {
        return (events() & (POLLERR | POLLHUP)) != 0; // What a reader has left behind will never be taken.
    }
    return hasRoom();
}

bool LineOutput::write(QByteArray line) {
    constexpr int kPatienceMilliseconds = 5000;
    line += '\n';
    for (QByteArrayView rest = line; !rest.empty();) {
        const ssize_t written = ::write(m_descriptor, rest.data(), rest.size());
        const int cause = errno;
        if (written >= 0) {
            rest = rest.sliced(written);
        } else if (cause == EPIPE || cause == ECONNRESET) {
            return false;
        } else if (pollfd request{.fd = m_descriptor, .events = POLLOUT};
                   cause != EINTR && (cause != EAGAIN || poll(&request, 1, kPatienceMilliseconds) == 0)) {
            throw Error(m_name, Text::tr("cannot be written (%1). Free some space or send the poses elsewhere.")
                                    .arg(qt_error_string(cause)));
        }
    }
    return true;
}

} // namespace pugmark
