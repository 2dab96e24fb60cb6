#pragma once

#include "core/base/atomic_file.h"
#include "core/project/project.h"
#include "tests/support/test.h"

#include <QTemporaryDir>

#include <cstring>

#ifdef Q_OS_UNIX
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#endif

namespace pugmark::test {

inline Skeleton threePoints() {
    return {{"nose", "left ear", "right ear"}, {{0, 1}, {0, 2}}, {{1, 2}}};
}

/// Two individuals, whose x is the frame and whose y tells individual and point. The last point is always missing.
inline Tracks numberedTracks(std::int64_t frames, std::int64_t firstFrame = 0) {
    Tracks tracks(threePoints(), {"a", "b"}, firstFrame);
    tracks.scorer = "network";
    for (std::int64_t frame = firstFrame; frame < firstFrame + frames; ++frame) {
        const auto x = static_cast<float>(frame);
        tracks.append(std::vector<Pose>{{{x, 0, 0.9F}, {x, 1, 0.2F}, {}}, {{x, 10, 0.9F}, {x, 11, 0.2F}, {}}});
    }
    return tracks;
}

inline bool sameTracks(const Tracks& a, const Tracks& b) {
    bool same = a.skeleton() == b.skeleton() && a.individuals() == b.individuals() && a.scorer == b.scorer &&
                a.rowNames == b.rowNames && a.firstFrame() == b.firstFrame() && a.endFrame() == b.endFrame();
    for (std::int64_t frame = a.firstFrame(); same && frame < a.endFrame(); ++frame) {
        for (int individual = 0; individual < a.individualCount(); ++individual) {
            const auto pose = a.pose(frame, individual);
            same = same && std::memcmp(pose.data(), b.pose(frame, individual).data(), pose.size_bytes()) == 0;
        }
    }
    return same;
}

/// Makes a file that is no real video or picture: a project never looks inside.
inline QString touch(const QString& path) {
    writeFile(path, "not a video");
    return path;
}

#ifdef Q_OS_UNIX
/// While it lives, no file of this process grows past `bytes`. Print nothing meanwhile: the log may be a file.
class FileSizeLimit {
public:
    explicit FileSizeLimit(qint64 bytes) : m_handler(std::signal(SIGXFSZ, SIG_IGN)) {
        getrlimit(RLIMIT_FSIZE, &m_before);
        const rlimit limit{static_cast<rlim_t>(bytes), m_before.rlim_max};
        setrlimit(RLIMIT_FSIZE, &limit);
    }
    ~FileSizeLimit() {
        setrlimit(RLIMIT_FSIZE, &m_before);
        std::signal(SIGXFSZ, m_handler);
    }

private:
    rlimit m_before{};
    void (*m_handler)(int);
};

struct ChildResult {
    QString said;
    int signal = 0; ///< That ended it; 0 if none did.
};
using Say = std::function<void(const QString&)>;

/// Runs `action` in a forked process, to its end. An exception's message counts as said.
inline ChildResult inChild(const std::function<void(const Say&)>& action) {
    int ends[2];
    PUGMARK_CHECK(pipe(ends) == 0);
    const pid_t child = fork();
    PUGMARK_CHECK(child >= 0);
    if (child == 0) {
        const Say say = [&](const QString& text) {
            const QByteArray line = text.toUtf8() + '\n';
            if (write(ends[1], line.constData(), line.size()) != line.size()) {
                _exit(1);
            }
        };
        try {
            action(say);
        } catch (const std::exception& error) {
            say(error.what());
        }
        _exit(0);
    }
    close(ends[1]);
    QFile output;
    output.open(ends[0], QIODevice::ReadOnly, QFileDevice::AutoCloseHandle);
    ChildResult result{QString::fromUtf8(output.readAll())};
    int status = 0;
    waitpid(child, &status, 0);
    result.signal = WIFSIGNALED(status) ? WTERMSIG(status) : 0;
    return result;
}

/// For a child: permissions do not bind root.
inline void becomeOrdinaryUser() {
    constexpr int kNobody = 65534;
    PUGMARK_CHECK(geteuid() != 0 || (setgid(kNobody) == 0 && setuid(kNobody) == 0));
}

inline void setMode(const QString& path, int mode) {
    std::filesystem::permissions(QFile(path).filesystemFileName(), static_cast<std::filesystem::perms>(mode));
}
#endif

} // namespace pugmark::test
