#pragma once

#include "core/base/job_control.h"

#include <QFile>
#include <QUrl>

#include <chrono>

namespace pugmark {

/// Four times the largest published checkpoint, so that a wrong server cannot fill the disk.
inline constexpr qint64 kMaxDownloadBytes = 700'000'000;

struct TransferResult {
    enum class End {
        Complete,
        Redirected,  ///< To `location`.
        Interrupted, ///< By `problem`; asking again may get further.
        Refused,     ///< By `problem`; asking again would not help.
        Restart,     ///< The server cannot go on from what the file holds.
        Stopped,
    };
    End end = End::Complete;
    QUrl location;
    QString problem;
    QString linkedSha256; ///< The hub's X-Linked-Etag, if that is a SHA-256.
};

/// One HTTP request for the rest of `file`, which is open for appending. A server that sends everything instead
/// replaces its content. Reports progress as `stage`. Throws Error if the file cannot be written.
TransferResult transferRest(const QUrl& url, QFile& file, std::chrono::milliseconds stallTimeout, const QString& stage,
                            const JobControl& control);

} // namespace pugmark
