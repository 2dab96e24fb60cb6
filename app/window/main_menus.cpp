#include "app/window/analyze_panel.h"
#include "app/window/analyze_workspace.h"
#include "app/window/appearance.h"
#include "app/window/cluster/cluster_dialog.h"
#include "app/window/exporting.h"
#include "app/window/label_workspace.h"
#include "app/window/main_window.h"
#include "app/window/models_page.h"
#include "app/window/page_history.h"
#include "app/window/project_search.h"
#include "app/window/tab_strip.h"
#include "widgets/player.h"

#include <QDir>
#include <QMenuBar>
#include <QPointer>
#include <QStackedWidget>

namespace pugmark {
namespace {

/// A user's text, in which an ampersand is no mnemonic.
QString asMenuText(QString text) {
    return text.replace('&', "&&");
}

} // namespace

void MainWindow::buildMenus() {
    buildFileMenu(*menuBar()->addMenu(tr("&File")));
    QMenu* edit = menuBar()->addMenu(tr("&Edit"));
    buildAnalysisMenu(*menuBar()->addMenu(tr("&Analysis")));
    const QList<QAction*> history = addHistoryActions(*edit);
    edit->addSeparator();
    m_label->fillMenus(*edit, *menuBar()->addMenu(tr("&Label")), history);

    buildViewMenus();

    QMenu* help = menuBar()->addMenu(tr("&Help"));
    QAction* keys = help->addAction(tr("Labelling &shortcuts"), this, &MainWindow::showShortcuts);
    keys->setShortcuts({Qt::Key_F1, Qt::Key_Question});
    connect(&m_session, &Session::changed, keys, [this, keys] { keys->setEnabled(m_session.current() != nullptr); });
    keys->setEnabled(false);
    help->addAction(tr("&About Pugmark"), this, [this] { showAbout(this); });
}

/// Each workspace has a player of its own, and the menus show the commands of one.
void MainWindow::buildViewMenus() {
    QMenu* playback = menuBar()->addMenu(tr("&Playback"));
    QMenu* view = menuBar()->addMenu(tr("&View"));
    for (int tab = 0; tab < std::ssize(m_tabs); ++tab) {
        view->addAction(tr("&%1 %2 workspace").arg(tab + 1).arg(m_tabs.at(tab).title),
                        Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + tab), this,
                        [this, tab] { showWorkspace(static_cast<Workspace>(tab)); });
    }
    view->addSeparator();
    QAction* end = view->addSeparator();
    addThemeActions(*view);
    const auto showCommands = [this, playback, view, end, shown = QList<QPointer<QAction>>()]() mutable {
        for (QAction* action : std::as_const(shown)) {
            playback->removeAction(action);
            view->removeAction(action);
        }
        const auto* own = m_pages->currentWidget()->findChild<Player*>();
        const Player& player = own != nullptr ? *own : m_analyze->player();
        const QList<QAction*> ofView = own == &m_label->player() ? m_label->viewActions() : player.viewActions();
        playback->addActions(player.playbackActions());
        view->insertActions(end, ofView);
        const QList<QAction*> all = player.playbackActions() + ofView;
        shown = {all.begin(), all.end()};
    };
    connect(m_pages, &QStackedWidget::currentChanged, this, showCommands);
    Q_EMIT m_pages->currentChanged(m_pages->currentIndex());
}

void MainWindow::buildFileMenu(QMenu& file) {
    ProjectDocument& document = m_session.document();
    file.addAction(tr("&Open…"), QKeySequence::Open, this, &MainWindow::chooseFiles);
    file.addAction(tr("Open a &folder…"), Qt::CTRL | Qt::SHIFT | Qt::Key_O, this, &MainWindow::chooseFolder);
    QMenu* recent = file.addMenu(tr("&Recent projects"));
    connect(&file, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        for (const QString& path : recentProjects().mid(0, 10)) {
            recent->addAction(asMenuText(QDir::toNativeSeparators(path)), this,
                              [this, path] { m_session.open({path}); });
        }
        recent->setEnabled(!recent->isEmpty());
    });
    file.addAction(tr("Try the synthetic &sample"), this, &MainWindow::trySample);
    file.addSeparator();
    QAction* saveAs = file.addAction(tr("Save the project &as…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, this,
                                     [this] { chooseProjectFile(false); });
    saveAs->setObjectName("saveProjectAs");
    QAction* saveCopy = file.addAction(tr("Save a cop&y…"), this, [this] { chooseProjectFile(true); });
    saveCopy->setObjectName("saveProjectCopy");
    addExportActions(*file.addMenu(tr("&Export")), m_session, this);
    file.addSeparator();
    QAction* closeVideo = file.addAction(tr("&Close the video"), Qt::CTRL | Qt::Key_W, this,
                                         [this] { m_session.close(m_session.current()); });
    QAction* removeVideo = file.addAction(tr("Re&move the video from the project"), this, [this, &document] {
        const VideoPointer video = m_session.current();
        if (document.removeVideo(video->id)) {
            m_session.report(
                Message::Kind::Note,
                tr("%1 and its labels have left the project. Ctrl+Z brings them back.").arg(video->name()));
        }
    });
    removeVideo->setObjectName("removeVideo");
    QAction* closeProject = file.addAction(tr("Close the &project"), &m_project, &ProjectLink::close);
    file.addSeparator();
    file.addAction(tr("&Quit"), Qt::CTRL | Qt::Key_Q, this, &QWidget::close);

    // There is nothing to save, but the habit deserves an answer.
    connect(addAction(tr("Save"), QKeySequence::Save), &QAction::triggered, this, [this, &document] {
        m_session.report(Message::Kind::Note,
                         m_project.writable()
                             ? tr("Every edit is saved already, in %1").arg(QDir::toNativeSeparators(document.path()))
                             : tr("There are no edits to save."));
    });
    const auto enable = [=, this, &document] {
        closeVideo->setEnabled(m_session.current() != nullptr);
        removeVideo->setEnabled(m_project.writable() && m_session.current() && m_session.current()->id != 0);
        saveAs->setEnabled(m_session.current() || !document.path().isEmpty());
        saveCopy->setEnabled(!document.path().isEmpty());
        closeProject->setEnabled(!document.path().isEmpty());
    };
    connect(&m_session, &Session::changed, this, enable);
    connect(&document, &ProjectDocument::pathChanged, this, enable);
    enable();
}

PageHistory* MainWindow::pageHistory() const {
    return m_pages->currentWidget()->findChild<PageHistory*>(QString(), Qt::FindDirectChildrenOnly);
}

void MainWindow::describeHistory() {
    const ProjectDocument& document = m_session.document();
    const PageHistory* own = pageHistory();
    const QString undone = own != nullptr ? own->undoText() : document.canUndo() ? document.undoText() : QString();
    const QString redone = own != nullptr ? own->redoText() : document.canRedo() ? document.redoText() : QString();
    m_undo->setEnabled(own != nullptr ? !undone.isEmpty() : document.canUndo());
    m_undo->setText(undone.isEmpty() ? tr("&Undo") : tr("&Undo: %1").arg(asMenuText(undone)));
    m_redo->setEnabled(own != nullptr ? !redone.isEmpty() : document.canRedo());
    m_redo->setText(redone.isEmpty() ? tr("&Redo") : tr("&Redo: %1").arg(asMenuText(redone)));
}

QList<QAction*> MainWindow::addHistoryActions(QMenu& edit) {
    ProjectDocument& document = m_session.document();
    const auto travel = [this, &document](bool (ProjectDocument::*way)(), void (PageHistory::*ownWay)()) {
        return [this, &document, way, ownWay] {
            if (PageHistory* own = pageHistory()) {
                return (own->*ownWay)();
            }
            // So that no edit is undone out of sight. Behavior has edits of its own.
            if (m_workspaces->current() != static_cast<int>(Workspace::Behavior)) {
                showWorkspace(Workspace::Label);
            }
            (document.*way)();
        };
    };
    m_undo =
        edit.addAction(tr("&Undo"), Qt::CTRL | Qt::Key_Z, this, travel(&ProjectDocument::undo, &PageHistory::undo));
    m_redo = edit.addAction(tr("&Redo"), this, travel(&ProjectDocument::redo, &PageHistory::redo));
    m_undo->setObjectName("undo");
    m_redo->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    connect(&document, &ProjectDocument::historyChanged, this, &MainWindow::describeHistory);
    connect(&document, &ProjectDocument::replaced, this, &MainWindow::describeHistory);
    connect(m_pages, &QStackedWidget::currentChanged, this, &MainWindow::describeHistory);
    describeHistory();
    return {m_undo, m_redo};
}

void MainWindow::buildAnalysisMenu(QMenu& analysis) {
    QAction* analyze = analysis.addAction(tr("&Analyze"), &m_analyze->panel(), &AnalyzePanel::analyzeCurrent);
    analyze->setShortcuts({Qt::CTRL | Qt::Key_Return, Qt::CTRL | Qt::Key_Enter});
    QAction* stop =
        analysis.addAction(tr("&Stop all jobs"), Qt::CTRL | Qt::Key_Period, &m_session.jobs(), &JobQueue::stopAll);
    QAction* cluster = analysis.addAction(tr("Run on a &cluster…"), this, [this] {
        QStringList paths;
        for (const VideoPointer& video : m_session.videos()) {
            if (!video->posesOnly() && video->problem.isEmpty()) {
                paths.append(video->path);
            }
        }
        auto* dialog = findChild<ClusterDialog*>();
        (dialog != nullptr ? dialog : new ClusterDialog(this))->propose(paths, m_analyze->panel().options());
    });
    cluster->setObjectName("runOnCluster");
    analysis.addSeparator();
    analysis.addAction(tr("&Models"), Qt::CTRL | Qt::Key_M, this, [this] {
        if (m_pages->currentWidget() == m_models) {
            showVideos();
        } else {
            showPage(m_models);
        }
    });
    const auto enable = [this, analyze, stop] {
        analyze->setEnabled(m_session.current() && m_session.current()->idle());
        stop->setEnabled(m_session.jobs().busy());
    };
    connect(&m_session, &Session::changed, this, enable);
    connect(&m_session.jobs(), &JobQueue::changed, this, enable);
    enable();
}

} // namespace pugmark
