#include "app/window/main_menus.h"

#include "app/window/analyze/analyze_panel.h"
#include "app/window/analyze/analyze_workspace.h"
#include "app/window/appearance.h"
#include "app/window/cluster/cluster_dialog.h"
#include "app/window/diagnostics.h"
#include "app/window/label/label_workspace.h"
#include "app/window/log_dialog.h"
#include "app/window/pages.h"
#include "app/window/window_language.h"
#include "widgets/availability.h"
#include "widgets/player.h"

#include <QMenuBar>
#include <QPointer>

namespace pugmark {
namespace {

void proposeCluster(Session& session, Pages& pages) {
    QStringList paths;
    for (const VideoPointer& video : session.videos()) {
        if (!video->posesOnly() && video->problem.isEmpty()) {
            paths.append(video->path);
        }
    }
    auto* dialog = pages.window()->findChild<ClusterDialog*>();
    (dialog != nullptr ? dialog : new ClusterDialog(pages.window()))->propose(paths, pages.analyze().panel().options());
}

QString obstacleToAnalysis(const VideoPointer& video) {
    if (!video) {
        return Text::tr("Open a video first.");
    }
    if (video->posesOnly()) {
        return Text::tr("These poses have no video to analyze.");
    }
    return video->idle() ? video->problem : Text::tr("This video is being analyzed, or waits for it.");
}

void fillAnalysisMenu(QMenu& analysis, Session& session, Pages& pages) {
    QAction* analyze =
        analysis.addAction(Text::tr("&Analyze"), &pages.analyze().panel(), &AnalyzePanel::analyzeCurrent);
    analyze->setObjectName("analyzeCurrent");
    analyze->setShortcuts({Qt::CTRL | Qt::Key_Return, Qt::CTRL | Qt::Key_Enter});
    QAction* stop =
        analysis.addAction(Text::tr("&Stop all jobs"), Qt::CTRL | Qt::Key_Period, &session.jobs(), &JobQueue::stopAll);
    stop->setObjectName("stopAllJobs");
    analysis.addAction(Text::tr("Run on a &cluster…"), &pages, [&session, &pages] { proposeCluster(session, pages); })
        ->setObjectName("runOnCluster");
    analysis.addSeparator();
    analysis.addAction(Text::tr("&Models"), Qt::CTRL | Qt::Key_M, &pages, [&pages] {
        if (pages.showsModels()) {
            pages.showVideos();
        } else {
            pages.showModels();
        }
    });
    const auto enable = [&session, analyze, stop] {
        setObstacle(analyze, obstacleToAnalysis(session.current()));
        enableIf(stop, session.jobs().busy(), Text::tr("No job is running."));
    };
    QObject::connect(&session, &Session::changed, &analysis, enable);
    QObject::connect(&session.jobs(), &JobQueue::changed, &analysis, enable);
    enable();
}

/// Each workspace has a player of its own, and the menus show the commands of one.
void fillViewMenus(QMenu& playback, QMenu& view, Pages& pages) {
    for (int tab = 0; tab < std::ssize(pages.tabs()); ++tab) {
        view.addAction(Text::tr("&%1 %2 workspace").arg(tab + 1).arg(pages.tabs().at(tab).title),
                       Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + tab), &pages,
                       [&pages, tab] { pages.showWorkspace(static_cast<Workspace>(tab)); });
    }
    view.addSeparator();
    QAction* end = view.addSeparator();
    addThemeActions(view);
    const auto showCommands = [&pages, &playback, &view, end, shown = std::make_shared<QList<QPointer<QAction>>>()] {
        for (QAction* action : std::as_const(*shown)) {
            playback.removeAction(action);
            view.removeAction(action);
        }
        const auto* own = pages.currentWidget()->findChild<Player*>();
        const Player& player = own != nullptr ? *own : pages.analyze().player();
        const QList<QAction*> ofView =
            own == &pages.label().player() ? pages.label().viewActions() : player.viewActions();
        playback.addActions(player.playbackActions());
        view.insertActions(end, ofView);
        const QList<QAction*> all = player.playbackActions() + ofView;
        *shown = {all.begin(), all.end()};
    };
    QObject::connect(&pages, &Pages::currentChanged, &view, showCommands);
    showCommands();
}

void fillHelpMenu(QMenu& help, Workbench& bench, Pages& pages) {
    QAction* keys = help.addAction(Text::tr("Labelling &shortcuts"), &pages, &Pages::toggleShortcuts);
    keys->setShortcuts({Qt::Key_F1, Qt::Key_Question});
    const auto enable = [&bench, keys] {
        enableIf(keys, bench.session.current() != nullptr, Text::tr("Open a video first."));
    };
    QObject::connect(&bench.session, &Session::changed, keys, enable);
    enable();
    help.addSeparator();
    help.addAction(Text::tr("Show the &log"), &pages, [&pages] { showLog(*pages.window()); })->setObjectName("showLog");
    help.addAction(Text::tr("Copy &diagnostics"), &pages, [&bench, &pages] { copyDiagnostics(bench, *pages.window()); })
        ->setObjectName("copyDiagnostics");
    help.addSeparator();
    help.addAction(Text::tr("&About Pugmark"), &pages, [&pages] { showAbout(pages.window()); })->setObjectName("about");
}

} // namespace

void fillMenuBar(QMenuBar& bar, Workbench& bench, Pages& pages, FileCommands& files) {
    fillFileMenu(*bar.addMenu(Text::tr("&File")), bench, files);
    QMenu* edit = bar.addMenu(Text::tr("&Edit"));
    fillAnalysisMenu(*bar.addMenu(Text::tr("&Analysis")), bench.session, pages);
    const QList<QAction*> history = addHistoryActions(*edit, bench.session, pages);
    edit->addSeparator();
    pages.label().fillMenus(*edit, *bar.addMenu(Text::tr("&Label")), history);
    QMenu* playback = bar.addMenu(Text::tr("&Playback"));
    QMenu* view = bar.addMenu(Text::tr("&View"));
    fillViewMenus(*playback, *view, pages);
    addLanguageMenu(*view, bench.session);
    fillHelpMenu(*bar.addMenu(Text::tr("&Help")), bench, pages);
    for (QMenu* menu : bar.findChildren<QMenu*>()) {
        menu->setToolTipsVisible(true);
    }
}

} // namespace pugmark
