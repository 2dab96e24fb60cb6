#pragma once

#include "app/window/model_library.h"

#include <QMainWindow>

class QStackedWidget;

namespace pugmark {

class AnalyzeWorkspace;
class DropZone;
class ModelsPage;

/// The one window: the sidebar, the messages, and one page at a time. A workspace is a page that works on the Session.
class MainWindow : public QMainWindow {
    Q_OBJECT
public:
    MainWindow();
    ~MainWindow() override;

    Session& session() { return m_session; }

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
    void buildMenus();
    void showPage(QWidget* page);
    void showVideos();
    void chooseFiles();
    void chooseFolder();
    QString startFolder() const;
    void askToQuit();

    Session m_session;
    ModelLibrary m_library;
    QStackedWidget* m_pages = nullptr;
    DropZone* m_dropZone = nullptr;
    AnalyzeWorkspace* m_analyze = nullptr;
    ModelsPage* m_models = nullptr;
    bool m_preparingSample = false;
    bool m_quitWhenIdle = false;
};

} // namespace pugmark
