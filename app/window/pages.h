#pragma once

#include "app/window/workspaces.h"

#include <QStackedWidget>

#include <map>

namespace pugmark {

class AnalyzeWorkspace;
class DropZone;
class LabelWorkspace;
class ModelsPage;
class PageHistory;

/// The window's pages, one at a time: a workspace, the drop zone in its place while it lacks a video, or the models.
/// It follows the session and the navigator, and must go before its Workbench.
class Pages : public QStackedWidget {
    Q_OBJECT
public:
    explicit Pages(Workbench& bench);
    ~Pages() override;

    /// In the order of Workspace.
    const std::vector<WorkspacePage>& tabs() const { return m_tabs; }
    /// The chosen one, even while another page is on show.
    Workspace workspace() const { return m_workspace; }
    bool showsModels() const;
    /// That of the page on show; null if its edits are the project's.
    PageHistory* history() const;

    DropZone& dropZone() const { return *m_dropZone; }
    AnalyzeWorkspace& analyze() const { return *m_analyze; }
    LabelWorkspace& label() const { return *m_label; }

    void showWorkspace(Workspace workspace);
    /// The chosen workspace, or the drop zone.
    void showVideos();
    void showModels();
    /// Goes from Analyze to Label, and stays in any other workspace.
    void showLabels();
    void toggleShortcuts();

Q_SIGNALS:
    void workspaceChanged();
    /// Of any page that has its own.
    void historyChanged();

private:
    QWidget* pageOf(Workspace workspace);
    void showPage(QWidget* page);

    Workbench& m_bench;
    std::vector<WorkspacePage> m_tabs = workspacePages();
    std::map<Workspace, QWidget*> m_built;
    Workspace m_workspace = Workspace::Analyze;
    DropZone* m_dropZone = nullptr;
    AnalyzeWorkspace* m_analyze = nullptr;
    LabelWorkspace* m_label = nullptr;
    ModelsPage* m_models = nullptr;
};

} // namespace pugmark
