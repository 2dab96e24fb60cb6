#pragma once

#include <QObject>

// The window's log: what it told the user, its jobs, and Qt's warnings. A full file takes the place of the one before,
// so the two never hold much more than twice kMostLogBytes. A log that cannot be written is done without.
namespace pugmark {

class Session;

inline constexpr qint64 kMostLogBytes = 512 * 1024;

/// In the user's data folder. It need not exist.
QString logPath();
/// Appends an entry with the time. It is on the disk at once, so that it outlasts a crash. Safe on any thread.
void writeLog(const char* kind, const QString& text);
/// The last lines of both files.
QString readLog(int mostLines);

/// Logs a session, and Qt's warnings, for as long as it lives.
class LogKeeper : public QObject {
public:
    explicit LogKeeper(Session& session);
    ~LogKeeper() override;
};

} // namespace pugmark
