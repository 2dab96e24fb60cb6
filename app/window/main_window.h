#pragma once

#include "app/window/workspaces.h"

#include <QMainWindow>

#include <map>

class QStackedWidget;

namespace pugmark {

class AnalyzeWorkspace;
class DropZone;
class ElidedLabel;
class LabelWorkspace;
class ModelsPage;
class PageHistory;
class TabStrip;

/// The one window: the sidebar, the messages, and one page at a time. A workspace is a page that works on the Session.
class MainWindow : public QMainWindow {
    Q_OBJECT
public:
    MainWindow();
    ~MainWindow() override;

    Session& session() { return m_session; }
    Workbench& bench() { return m_bench; }

    /// Opens videos and queues their analysis.
    void openAndAnalyze(const QStringList& paths);
    /// The same for the synthetic sample.
    void trySample();
    /// Stops every job, and closes once they have saved what they have done.
    void stopAndQuit();

protected:
    bool event(QEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dragLeaveEvent(QDragLeaveEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void buildPages();
    QWidget* makeHeader();
    void connectProject();
    void describeProject();

    // In main_menus.cpp.
    void buildMenus();
    void buildViewMenus();
    void buildFileMenu(QMenu& file);
    void buildAnalysisMenu(QMenu& analysis);
    QList<QAction*> addHistoryActions(QMenu& edit);
    /// That of the page on show; null if its edits are the project's.
    PageHistory* pageHistory() const;
    void describeHistory();

    QWidget* pageOf(Workspace workspace);
    void showWorkspace(Workspace workspace);
    void showShortcuts();
    void chooseProjectFile(bool copyOnly);
    void chooseMovedVideo(const VideoPointer& video);
    void showPage(QWidget* page);
    void showVideos();
    void openPaths(const QStringList& paths);
    void chooseFiles();
    void chooseFolder();
    QString startFolder() const;
    void askToQuit();

    Workbench m_bench;
    Session& m_session = m_bench.session;
    ProjectLink& m_project = m_bench.project;
    ModelLibrary& m_library = m_bench.library;
    std::vector<WorkspacePage> m_tabs = workspacePages();
    std::map<Workspace, QWidget*> m_built;
    TabStrip* m_workspaces = nullptr;
    ElidedLabel* m_projectNote = nullptr;
    QStackedWidget* m_pages = nullptr;
    DropZone* m_dropZone = nullptr;
    AnalyzeWorkspace* m_analyze = nullptr;
    LabelWorkspace* m_label = nullptr;
    ModelsPage* m_models = nullptr;
    QAction* m_undo = nullptr;
    QAction* m_redo = nullptr;
    int m_awaitedAnalyses = 0; ///< Videos are being opened to be analysed, so Analyze stays on show.
    bool m_preparingSample = false;
    bool m_quitWhenIdle = false;
};

} // namespace pugmark
