#include "app/window/analyze/analyze_workspace.h"

#include "app/window/analyze/analyze_panel.h"
#include "app/window/analyze/region_canvas.h"
#include "app/window/analyze/result_panel.h"
#include "app/window/session/inspector.h"
#include "app/window/session/player_feed.h"
#include "widgets/availability.h"
#include "widgets/confidence_plot.h"
#include "widgets/controls.h"
#include "widgets/display_panel.h"
#include "widgets/figures/save_button.h"
#include "widgets/figures/track_figures.h"
#include "widgets/player.h"
#include "widgets/timeline.h"
#include "widgets/trajectory_plot.h"

#include <QBoxLayout>

namespace pugmark {
namespace {

/// Reads `withPoint` with the followed point's name in it, or `plain` while there are no tracks. Beside it is the
/// button that saves `figureOf` the view.
QWidget* makePlotTitle(const TrackView& view, const QString& plain, const QString& withPoint,
                       Figure (*figureOf)(const TrackView&)) {
    auto* title = new ElidedLabel(TextStyle::Muted);
    title->setFullText(plain);
    auto* save = new SaveFigureButton([&view, figureOf] { return figureOf(view); });
    enableIf(save, view.tracks() != nullptr, AnalyzeWorkspace::tr("Analyze the video first."));
    QObject::connect(&view, &TrackView::changed, title, [title, save, &view, plain, withPoint] {
        const Tracks* tracks = view.tracks();
        enableIf(save, tracks != nullptr, AnalyzeWorkspace::tr("Analyze the video first."));
        title->setFullText(
            tracks != nullptr ? withPoint.arg(tracks->skeleton().keypoints.value(view.options().keypoint)) : plain);
    });
    auto* line = new QWidget;
    auto* row = new QHBoxLayout(line);
    row->setContentsMargins({});
    row->addWidget(title, 1);
    row->addWidget(save);
    return line;
}

} // namespace

AnalyzeWorkspace::AnalyzeWorkspace(Workbench& bench) : AnalyzeWorkspace(bench.session, bench.library) {
    connect(findChild<ResultPanel*>(), &ResultPanel::ethogramRequested, &bench.navigator, &Navigator::showEthogram);
}

AnalyzeWorkspace::AnalyzeWorkspace(Session& session, ModelLibrary& library)
    : m_session(session), m_player(new Player(session.playhead(), session.view(), new RegionCanvas(session.view()))),
      m_panel(new AnalyzePanel(session, library)) {
    layOutWorkspace(*this, makeMiddle(), makeInspector());
    setFocusProxy(m_player);
    m_panel->useCanvas(static_cast<RegionCanvas&>(m_player->canvas()));
    feedPlayer(session, *m_player);
    connect(m_panel, &AnalyzePanel::started, this, [this] {
        if (isVisible()) {
            m_player->setFocus();
        }
    });
}

QWidget* AnalyzeWorkspace::makeMiddle() {
    auto* middle = new QWidget;
    setRole(middle, "panel");
    auto* title = new QHBoxLayout;
    title->setContentsMargins(kTimeAxisLeft, 4, kTimeAxisRight, 0);
    title->addWidget(makePlotTitle(m_session.view(), tr("Confidence by frame"), tr("Confidence of %1 by frame"),
                                   confidenceFigureOf));
    auto* layout = new QVBoxLayout(middle);
    layout->setContentsMargins(0, 0, 0, 2);
    layout->setSpacing(0);
    layout->addWidget(m_player, 1);
    layout->addLayout(title);
    layout->addWidget(new ConfidencePlot(m_session.playhead(), m_session.view()));
    return middle;
}

QWidget* AnalyzeWorkspace::makeInspector() {
    auto* name = new ElidedLabel(TextStyle::Strong);
    auto* facts = new ElidedLabel(TextStyle::Muted);
    connect(&m_session, &Session::changed, this, [this, name, facts] {
        if (const VideoPointer& video = m_session.current()) {
            name->setFullText(video->name());
            facts->setFullText(video->facts());
        }
    });
    auto* result = new ResultPanel(m_session);
    connect(m_panel, &AnalyzePanel::settingsChanged, result, &ResultPanel::refresh);
    auto* display = new DisplayPanel(m_session.view());

    auto* content = new QWidget;
    auto* layout = new QVBoxLayout(content);
    layout->setContentsMargins(14, 14, 14, 4);
    layout->setSpacing(10);
    auto* heading = new QVBoxLayout;
    heading->setSpacing(3);
    heading->addWidget(name);
    heading->addWidget(facts);
    layout->addLayout(heading);
    layout->addWidget(m_panel);
    for (const auto& [title, panel] : {std::pair<QString, QWidget*>{tr("Results"), result}, {tr("Display"), display}}) {
        layout->addWidget(makeRule());
        layout->addWidget(makeLabel(title, TextStyle::Heading));
        layout->addWidget(panel);
    }
    layout->addWidget(makeRule());
    layout->addWidget(makePlotTitle(m_session.view(), tr("Path (px)"), tr("Path of %1 (px)"), trajectoryFigureOf));
    layout->addWidget(new TrajectoryPlot(m_session.playhead(), m_session.view()), 1);
    return content;
}

} // namespace pugmark
