#include "app/window/log.h"

#include "app/window/session/session.h"
#include "core/base/version.h"

#include <QDateTime>
#include <QDir>
#include <QStandardPaths>

#include <array>
#include <atomic>
#include <mutex>

namespace pugmark {
namespace {

constexpr int kLongestLogEntry = 4000;

std::recursive_mutex logMutex; ///< Qt may warn while an entry is being written.
std::atomic<QtMessageHandler> handlerBeforeLog = nullptr;
int logKeepers = 0;

QString earlierLogPath() {
    return logPath() + ".1";
}

void logQtMessage(QtMsgType type, const QMessageLogContext& context, const QString& text) {
    if (type != QtDebugMsg && type != QtInfoMsg) {
        writeLog("qt", text);
    }
    if (const QtMessageHandler next = handlerBeforeLog) {
        next(type, context, text);
    }
}

} // namespace

QString logPath() {
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/pugmark/pugmark.log";
}

void writeLog(const char* kind, const QString& text) {
    const QString entry = QString("%1 %2 %3 %4\n")
                              .arg(QDateTime::currentDateTime().toString(Qt::ISODateWithMs),
                                   QString::number(QCoreApplication::applicationPid()), QString(kind).leftJustified(7),
                                   text.left(kLongestLogEntry).replace('\n', "\n    "));
    const std::scoped_lock lock(logMutex);
    // Opened each time, because another window may have begun a new file.
    QFile file(logPath());
    if (!file.exists()) {
        QDir().mkpath(QFileInfo(file).path());
    } else if (file.size() >= kMostLogBytes) {
        QFile::remove(earlierLogPath());
        if (!QFile::rename(logPath(), earlierLogPath())) {
            file.resize(0);
        }
    }
    if (file.open(QIODevice::Append | QIODevice::Text)) {
        file.write(entry.toUtf8());
    }
}

QString readLog(int mostLines) {
    const std::scoped_lock lock(logMutex);
    QStringList lines;
    for (const QString& path : {earlierLogPath(), logPath()}) {
        if (QFile file(path); file.open(QIODevice::ReadOnly | QIODevice::Text)) {
            file.seek(std::max<qint64>(0, file.size() - 2 * kMostLogBytes));
            lines << QString::fromUtf8(file.read(2 * kMostLogBytes)).split('\n', Qt::SkipEmptyParts);
        }
    }
    return lines.last(std::min<qsizetype>(lines.size(), mostLines)).join('\n');
}

LogKeeper::LogKeeper(Session& session) {
    if (logKeepers++ == 0) {
        handlerBeforeLog = qInstallMessageHandler(logQtMessage);
    }
    writeLog("start", QString("Pugmark %1").arg(version()));
    connect(&session, &Session::messagePosted, this, [](const Message& message) {
        writeLog(std::array{"note", "warning", "error"}.at(static_cast<std::size_t>(message.kind)), message.text);
    });
    connect(&session, &Session::currentChanged, this, [&session] {
        if (session.current()) {
            writeLog("show", session.current()->path);
        }
    });
    connect(&session.jobs(), &JobQueue::began, this,
            [](int id, const QString& title) { writeLog("job", QString("%1 began: %2").arg(id).arg(title)); });
    connect(&session.jobs(), &JobQueue::ended, this, [](int id, const QString& title, JobQueue::Outcome outcome) {
        const char* word = std::array{"finished", "stopped", "failed"}.at(static_cast<std::size_t>(outcome));
        writeLog("job", QString("%1 %2: %3").arg(QString::number(id), word, title));
    });
}

LogKeeper::~LogKeeper() {
    writeLog("quit", {});
    if (--logKeepers == 0) {
        qInstallMessageHandler(handlerBeforeLog);
    }
}

} // namespace pugmark
