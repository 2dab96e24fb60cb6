#pragma once

#include <QObject>
#include <QPointer>

class QMessageBox;
class QWidget;

namespace pugmark {

class JobQueue;

/// Keeps a window open until its jobs have ended, so that each can save what it has done.
class QuitGuard : public QObject {
    Q_OBJECT
public:
    QuitGuard(QWidget& window, JobQueue& jobs);

    /// For the window's close event. While there are jobs it says no, and asks the user what to do.
    bool allowsClosing();
    /// Stops every job, also those that are queued from now on, and closes the window when the last has ended.
    void stopAndQuit();

private:
    void ask();
    void goOnQuitting();

    QWidget& m_window;
    JobQueue& m_jobs;
    QPointer<QMessageBox> m_question;
    bool m_quitting = false;
};

} // namespace pugmark
