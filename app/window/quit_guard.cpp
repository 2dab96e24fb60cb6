#include "app/window/quit_guard.h"

#include "app/window/queue/job_queue.h"

#include <QMessageBox>
#include <QPushButton>

namespace pugmark {

QuitGuard::QuitGuard(QWidget& window, JobQueue& jobs) : m_window(window), m_jobs(jobs) {
    // Queued, so that whoever hears of a job's end has been served before the window closes.
    connect(&jobs, &JobQueue::changed, this, &QuitGuard::goOnQuitting, Qt::QueuedConnection);
}

bool QuitGuard::allowsClosing() {
    if (m_jobs.busy() && !m_quitting && (m_question == nullptr || !m_question->isVisible())) {
        ask();
    }
    return !m_jobs.busy();
}

void QuitGuard::stopAndQuit() {
    m_quitting = true;
    if (m_question != nullptr) {
        m_question->close();
    }
    goOnQuitting();
}

void QuitGuard::goOnQuitting() {
    if (!m_quitting) {
        return;
    }
    m_jobs.stopAll();
    if (!m_jobs.busy() && m_window.isVisible()) {
        m_window.close();
    }
}

void QuitGuard::ask() {
    m_question =
        new QMessageBox(QMessageBox::NoIcon, tr("Quit Pugmark?"), tr("A job is still running."), {}, &m_window);
    m_question->setInformativeText(tr("If you quit now it is stopped, and what it has done so far is kept."));
    m_question->setAttribute(Qt::WA_DeleteOnClose);
    QPushButton* quit = m_question->addButton(tr("Stop and quit"), QMessageBox::AcceptRole);
    quit->setObjectName("stopAndQuit");
    QPushButton* stay = m_question->addButton(tr("Keep running"), QMessageBox::RejectRole);
    stay->setObjectName("keepRunning");
    m_question->setDefaultButton(stay);
    connect(quit, &QPushButton::clicked, this, &QuitGuard::stopAndQuit, Qt::QueuedConnection);
    m_question->open();
}

} // namespace pugmark
