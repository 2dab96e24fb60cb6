#include "app/window/pages.h"

#include "app/window/analyze/analyze_workspace.h"
#include "app/window/label/label_workspace.h"
#include "app/window/models_page.h"
#include "app/window/session/page_history.h"
#include "widgets/drop_zone.h"

#include <utility>

namespace pugmark {

Pages::Pages(Workbench& bench) : m_bench(bench) {
    addWidget(m_dropZone = new DropZone);
    m_analyze = qobject_cast<AnalyzeWorkspace*>(pageOf(Workspace::Analyze)); // The menus need these two.
    m_label = qobject_cast<LabelWorkspace*>(pageOf(Workspace::Label));
    addWidget(m_models = new ModelsPage(bench.session, bench.library));

    connect(m_models, &ModelsPage::backRequested, this, &Pages::showVideos);
    connect(&bench.project, &ProjectLink::projectRequested, this, &Pages::showLabels);
    connect(&bench.session, &Session::currentChanged, this, &Pages::showVideos);
    connect(&bench.session, &Session::videoRequested, this, [this] {
        const VideoPointer& video = m_bench.session.current();
        showWorkspace(video && video->posesOnly() ? Workspace::Behavior : m_workspace); // Poses alone allow no more.
    });
    connect(&bench.navigator, &Navigator::workspaceNeeded, this, [this](Workspace workspace) {
        pageOf(workspace); // It must hear the request even while there is no video to show it for.
        showWorkspace(workspace);
    });
}

Pages::~Pages() {
    // The pages go after this object's members, and may change the session as they do.
    disconnect(this, &Pages::currentChanged, nullptr, nullptr);
    for (const QObject* sender :
         std::initializer_list<QObject*>{&m_bench.session, &m_bench.project, &m_bench.navigator}) {
        sender->disconnect(this);
    }
}

bool Pages::showsModels() const {
    return currentWidget() == m_models;
}

PageHistory* Pages::history() const {
    return currentWidget()->findChild<PageHistory*>(QString(), Qt::FindDirectChildrenOnly);
}

void Pages::showWorkspace(Workspace workspace) {
    if (std::exchange(m_workspace, workspace) != workspace) {
        Q_EMIT workspaceChanged();
    }
    showVideos();
}

void Pages::showVideos() {
    const bool ready = m_bench.session.current() || !m_tabs.at(static_cast<std::size_t>(m_workspace)).needsVideo;
    showPage(ready ? pageOf(m_workspace) : m_dropZone);
}

void Pages::showModels() {
    showPage(m_models);
}

void Pages::showLabels() {
    if (m_workspace == Workspace::Analyze) {
        showWorkspace(Workspace::Label);
    }
}

void Pages::toggleShortcuts() {
    showWorkspace(Workspace::Label);
    m_label->toggleShortcuts();
}

QWidget* Pages::pageOf(Workspace workspace) {
    if (!m_built.contains(workspace)) {
        QWidget* page = m_tabs.at(static_cast<std::size_t>(workspace)).make(m_bench);
        addWidget(m_built[workspace] = page);
        if (const auto* own = page->findChild<PageHistory*>()) {
            connect(own, &PageHistory::historyChanged, this, &Pages::historyChanged);
        }
        if (Session& session = m_bench.session; session.playhead().frames() > 0) {
            session.frames().request(session.playhead().frame()); // The page has missed the picture on show.
        }
    }
    return m_built.at(workspace);
}

void Pages::showPage(QWidget* page) {
    if (page != currentWidget() || !isVisible()) {
        setCurrentWidget(page);
        page->setFocus();
    }
}

} // namespace pugmark
