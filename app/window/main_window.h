#pragma once

#include "app/window/log.h"
#include "app/window/quit_guard.h"
#include "app/window/session/workbench.h"
#include "app/window/window_memory.h"

#include <QMainWindow>

namespace pugmark {

class FileCommands;
class Pages;

/// The one window: it lays out the sidebar, the header, the messages and the pages, and passes on what happens to it.
class MainWindow : public QMainWindow {
    Q_OBJECT
public:
    MainWindow();
    ~MainWindow() override;

    Session& session() { return m_bench.session; }
    Workbench& bench() { return m_bench; }

    /// Opens videos and queues their analysis.
    void openAndAnalyze(const QStringList& paths);
    /// The same for the synthetic sample.
    void trySample();
    /// Stops every job, and closes once they have saved what they have done.
    void stopAndQuit() { m_quitGuard.stopAndQuit(); }

protected:
    bool event(QEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dragLeaveEvent(QDragLeaveEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void layOut();

    Workbench m_bench;
    LogKeeper m_log{m_bench.session};
    QuitGuard m_quitGuard{*this, m_bench.session.jobs()};
    std::optional<WindowMemory> m_memory;
    Pages* m_pages = nullptr;
    FileCommands* m_files = nullptr;
};

} // namespace pugmark
