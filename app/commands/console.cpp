#include "app/commands/console.h"

#include "app/commands/command.h"

#include <QElapsedTimer>

#include <atomic>
#include <csignal>
#include <iostream>

#ifdef Q_OS_WIN
#include <io.h>
#else
#include <sys/ioctl.h>
#include <unistd.h>
#endif

namespace pugmark {
namespace {

std::atomic<bool> stopSignalled = false;

void requestStop(int signal) {
    stopSignalled = true;
    std::signal(signal, SIG_DFL);
}

int terminalColumns() {
#ifndef Q_OS_WIN
    if (winsize size{}; ioctl(fileno(stderr), TIOCGWINSZ, &size) == 0 && size.ws_col > 0) {
        return size.ws_col;
    }
#endif
    return 80;
}

/// Names come from files, and must not be able to command the terminal.
QByteArray printable(QString text) {
    for (QChar& character : text) {
        if (character.category() == QChar::Other_Control && character != '\n' && character != '\t') {
            character = QChar::ReplacementCharacter;
        }
    }
    return text.toLocal8Bit();
}

QString clockTime(double seconds) {
    const qint64 whole = qRound64(seconds);
    return QString::asprintf("%lld:%02lld:%02lld", whole / 3600, whole / 60 % 60, whole % 60);
}

class ProgressLine {
public:
    void show(const Progress& progress) {
        const bool fresh = progress.stage != m_first.stage || progress.done < m_lastDone;
        m_lastDone = progress.done;
        if (fresh) {
            m_first = progress;
            m_sinceFirst.start();
        } else if (!m_sinceShown.hasExpired(m_redraws ? 200 : 10'000)) {
            return;
        }
        m_sinceShown.start();
        const QString numbers = describeCount(progress);
        if (!m_redraws) {
            std::fputs(printable(progress.stage + numbers + '\n').constData(), stderr);
            return;
        }
        // A line that wraps could not be redrawn.
        const qsizetype room = terminalColumns() - 1;
        const QString stage = progress.stage.left(std::max<qsizetype>(0, room - numbers.size()));
        const QByteArray line = printable((stage + numbers).left(room));
        std::fprintf(stderr, "\r%s\033[K", line.constData());
        m_visible = true;
    }

    void clear() {
        if (std::exchange(m_visible, false)) {
            std::fputs("\r\033[K", stderr);
        }
    }

private:
    /// What follows the name of the stage.
    QString describeCount(const Progress& progress) const {
        if (progress.total <= 0) {
            return progress.done > 0 ? ": " + QString::number(progress.done) : QString();
        }
        QString count = ": " + Text::tr("%1 of %2").arg(progress.done).arg(progress.total);
        const double seconds = static_cast<double>(m_sinceFirst.elapsed()) / 1000;
        if (seconds < 1 || progress.done == m_first.done) {
            return count;
        }
        const double rate = static_cast<double>(progress.done - m_first.done) / seconds;
        const double left = static_cast<double>(std::max<std::int64_t>(0, progress.total - progress.done)) / rate;
        return Text::tr("%1, %2/s, %3 left").arg(count, QString::number(rate, 'f', rate < 1 ? 2 : 1), clockTime(left));
    }

    bool m_redraws = isTerminal(stderr) && qgetenv("TERM") != "dumb";
    bool m_visible = false;
    Progress m_first;
    std::int64_t m_lastDone = 0;
    QElapsedTimer m_sinceFirst;
    QElapsedTimer m_sinceShown;
};

ProgressLine& progressLine() {
    static ProgressLine line;
    return line;
}

} // namespace

bool isTerminal(std::FILE* stream) {
    return isatty(fileno(stream)) != 0;
}

JobControl consoleControl() {
    std::signal(SIGINT, requestStop);
    std::signal(SIGTERM, requestStop);
#ifndef Q_OS_WIN
    std::signal(SIGPIPE, SIG_IGN); // A reader of the messages that leaves must not end the work.
    if (std::signal(SIGHUP, requestStop) == SIG_IGN) {
        std::signal(SIGHUP, SIG_IGN); // Under nohup.
    }
#endif
    return {.onProgress = [](const Progress& progress) { progressLine().show(progress); },
            .onWarning = [](const QString& message) { printMessage(Text::tr("Warning: %1").arg(message)); },
            .shouldStop = [] { return stopSignalled.load(); }};
}

void printMessage(const QString& message) {
    progressLine().clear();
    std::fputs(printable(message + '\n').constData(), stderr);
}

bool printResult(const QString& text) {
    progressLine().clear();
    return text.isEmpty() || (std::fputs(printable(text + '\n').constData(), stdout) >= 0 && std::fflush(stdout) == 0);
}

bool askYesOrNo(const QString& question) {
    if (!isTerminal(stdin)) {
        return false;
    }
    progressLine().clear();
    std::fputs(printable(Text::tr("%1 [y/N] ").arg(question)).constData(), stderr);
    const auto handler = std::signal(SIGINT, SIG_DFL); // Nobody polls for a stop while we wait.
    std::string line;
    std::getline(std::cin, line);
    std::signal(SIGINT, handler);
    const QString answer = QString::fromStdString(line).trimmed().toLower();
    return answer == "y" || answer == "yes" || answer == Text::tr("yes");
}

} // namespace pugmark
