#include "app/window/label/label_workspace.h"

#include "app/window/label/frames_panel.h"
#include "app/window/label/label_guide.h"
#include "app/window/label/skeleton_panels.h"
#include "app/window/label/swap_panel.h"
#include "app/window/session/inspector.h"
#include "app/window/session/player_feed.h"
#include "app/window/session/tab_strip.h"
#include "widgets/availability.h"
#include "widgets/controls.h"
#include "widgets/label_canvas.h"
#include "widgets/picture_panel.h"
#include "widgets/player.h"
#include "widgets/point_panel.h"
#include "widgets/queue_panel.h"
#include "widgets/timeline.h"

#include <QActionGroup>
#include <QBoxLayout>
#include <QCheckBox>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QSlider>
#include <QStackedWidget>

namespace pugmark {

LabelWorkspace::LabelWorkspace(Session& session, ProjectLink& project, ModelLibrary& library)
    : m_session(session), m_labelling(session, project), m_canvas(new LabelCanvas(session.view(), m_labelling.view())),
      m_player(new Player(session.playhead(), session.view(), m_canvas)), m_frames(new FramesPanel(m_labelling)),
      m_swaps(new SwapPanel(m_labelling)), m_guide(new LabelGuide(m_labelling, *m_frames, *m_swaps)),
      m_commands(new QActionGroup(this)), m_tabs(new TabStrip(2)), m_pages(new QStackedWidget) {
    m_commands->setExclusive(false);
    addCommands();
    enableIf(m_commands, false, tr("Open a video and go to Label first."));
    auto* middle = new QWidget;
    setRole(middle, "panel");
    auto* layout = new QVBoxLayout(middle);
    layout->setContentsMargins(0, 0, 0, 6);
    layout->addWidget(m_player);
    layOutWorkspace(*this, middle, makeInspector(library));
    setFocusProxy(m_player);
    feedPlayer(session, *m_player);

    connect(m_tabs, &TabStrip::chosen, this, &LabelWorkspace::showTab);
    connect(m_guide, &LabelGuide::saveAsRequested, this, &LabelWorkspace::saveAsRequested);
    connect(m_guide, &LabelGuide::proceeded, this, [this] {
        if (m_tabs->current() == kSkeleton || (m_tabs->current() == kFrames && !hasPoints())) {
            showTab(kPoints);
        }
        m_canvas->setFocus();
    });
    connect(&session.document(), &ProjectDocument::schemeChanged, this, &LabelWorkspace::showStage);
    connect(&m_labelling, &Labelling::marksChanged, this, &LabelWorkspace::markTimeline);
    connect(m_frames, &FramesPanel::changed, this, &LabelWorkspace::markTimeline);
    connect(m_swaps, &SwapPanel::changed, this, &LabelWorkspace::markTimeline);
    connect(&session.document(), &ProjectDocument::replaced, this, [this] { showTab(kPoints); });
    showStage();
}

LabelWorkspace::~LabelWorkspace() {
    m_labelling.disconnect();
    m_labelling.view().disconnect();
    qDeleteAll(findChildren<QWidget*>(Qt::FindDirectChildrenOnly)); // The panels refer to a member that would go first.
}

QAction* LabelWorkspace::addCommand(const char* name, const QString& text, const QKeySequence& key,
                                    const std::function<void()>& command) {
    QAction* action = m_commands->addAction(text);
    action->setObjectName(name);
    action->setShortcut(key);
    connect(action, &QAction::triggered, this, command);
    addAction(action);
    return action;
}

void LabelWorkspace::addCommands() {
    Labelling* labelling = &m_labelling;
    const auto call = [this](void (Labelling::*command)()) {
        return [this, command] {
            if (m_tabs->current() == kSwaps) {
                showTab(kPoints);
            }
            (m_labelling.*command)();
        };
    };
    m_poseActions = {
        addCommand("copyPose", tr("&Copy the pose"), QKeySequence::Copy, call(&Labelling::copy)),
        addCommand("pastePose", tr("&Paste the pose"), QKeySequence::Paste, call(&Labelling::paste)),
        addCommand("copyLast", tr("Take the &last labelled pose"), Qt::Key_C, call(&Labelling::copyFromEarlier)),
        addCommand("newAnimal", tr("Add an an&imal"), Qt::CTRL | Qt::Key_I, call(&Labelling::addAnimal)),
    };
    const auto queue = [this]() -> QueuePanel& {
        return m_tabs->current() == kSwaps ? m_swaps->queue() : m_frames->queue();
    };
    const auto step = [this](int by) {
        return [this, by] { m_session.playhead().jump(m_session.playhead().frame() + by); };
    };
    m_walkActions = {
        addCommand("goOn", tr("&Go on (the blue button)"), Qt::Key_G, [this] { m_guide->proceed(); }),
        addCommand("nextListed", tr("&Next in the list"), Qt::Key_PageDown, [queue] { queue().next(); }),
        addCommand("previousListed", tr("&Previous in the list"), Qt::Key_PageUp, [queue] { queue().previous(); }),
        addCommand("nextLabelled", tr("Next &labelled frame"), Qt::ALT | Qt::Key_Right,
                   [labelling] { labelling->stepToLabelled(1); }),
        addCommand("previousLabelled", tr("Previous labelled frame"), Qt::ALT | Qt::Key_Left,
                   [labelling] { labelling->stepToLabelled(-1); }),
        addCommand("frameOn", tr("Next frame"), Qt::Key_D, step(1)),
        addCommand("frameBack", tr("Previous frame"), Qt::Key_A, step(-1)),
        addCommand("lastEdit", tr("&Back to the last edit"), Qt::Key_B, call(&Labelling::returnToLastEdit)),
    };
    const auto inTab = [this](Tab tab, const std::function<void()>& command) {
        return [this, tab, command] {
            showTab(tab);
            command();
        };
    };
    m_aidActions = {
        addCommand("carry", tr("&Carry the pose forward"), Qt::Key_F, call(&Labelling::carry)),
        addCommand("acceptCarried", tr("&Accept all carried poses"), Qt::SHIFT | Qt::Key_F,
                   call(&Labelling::acceptCarried)),
        addCommand("discardCarried", tr("&Discard the carried poses"), {}, call(&Labelling::discardCarried)),
        addCommand("suggestFrames", tr("Suggest &frames"), {}, inTab(kFrames, [this] { m_frames->suggest(); })),
        addCommand("findLikelySwaps", tr("Find likely s&waps"), {}, inTab(kSwaps, [this] { m_swaps->findLikely(); })),
        addCommand("swapFromHere", tr("&Swap from here on"), Qt::CTRL | Qt::Key_T,
                   inTab(kSwaps, [this] { m_swaps->swapFromHere(); })),
        addCommand("editSkeleton", tr("Edit the s&keleton"), Qt::CTRL | Qt::Key_K, [this] { showTab(kSkeleton); }),
    };
}

void LabelWorkspace::fillMenus(QMenu& edit, QMenu& label, const QList<QAction*>& history) {
    QList<QAction*> pointActions = m_canvas->editActions();
    for (QAction* action : viewActions()) {
        pointActions.removeAll(action);
    }
    edit.addActions(m_poseActions);
    edit.addSeparator();
    QMenu* move = nullptr;
    for (QAction* action : std::as_const(pointActions)) {
        if (action->objectName().startsWith("nudge") || action->objectName().startsWith("rotate")) {
            move = move != nullptr ? move : edit.addMenu(tr("&Nudge and rotate"));
            move->addAction(action);
        } else {
            edit.addAction(action);
        }
    }
    label.addActions(m_walkActions);
    label.addSeparator();
    label.addActions(m_aidActions);
    m_sheet = new ShortcutSheet({LabelCanvas::gestures(), ShortcutGroup::of(tr("Points"), pointActions),
                                 ShortcutGroup::of(tr("Poses"), history + m_poseActions + m_aidActions),
                                 ShortcutGroup::of(tr("Frames"), m_walkActions),
                                 ShortcutGroup::of(tr("View"), viewActions())},
                                this);
}

QList<QAction*> LabelWorkspace::viewActions() const {
    return m_player->viewActions() + QList{m_canvas->action("magnifier"), m_canvas->action("hideMarks")};
}

void LabelWorkspace::toggleShortcuts() {
    m_sheet->toggle();
}

QWidget* LabelWorkspace::makeInspector(ModelLibrary& library) {
    auto* start = new SkeletonStart(m_labelling, library);
    connect(start, &SkeletonStart::ownRequested, this, [this] { showTab(kSkeleton); });
    m_start = start;
    m_points = makePointsPage();
    auto* first = new QWidget;
    auto* both = new QVBoxLayout(first);
    both->setContentsMargins({});
    both->addWidget(m_start);
    both->addWidget(m_points);
    m_tabs->addTab("points", tr("Points"), tr("The points of the selected animal"));
    m_tabs->addTab("frames", tr("Frames"), tr("Suggested frames to label"));
    m_tabs->addTab("swaps", tr("Swaps"), tr("Correct the identities in predictions"));
    m_tabs->addTab("skeleton", tr("Skeleton"), tr("Add, rename and link points"));
    for (QWidget* page : std::initializer_list<QWidget*>{first, m_frames, m_swaps, makeSkeletonPanel(m_labelling)}) {
        m_pages->addWidget(page);
    }

    auto* content = new QWidget;
    auto* layout = new QVBoxLayout(content);
    layout->setContentsMargins(14, 4, 14, 8);
    layout->setSpacing(0);
    layout->addWidget(m_tabs);
    layout->addWidget(makeRule());
    layout->addSpacing(4);
    layout->addWidget(m_guide);
    layout->addSpacing(10);
    layout->addWidget(m_pages, 1);
    return content;
}

QWidget* LabelWorkspace::makePointsPage() {
    auto* points = new PointPanel(m_labelling.view());
    connect(points, &PointPanel::addAnimalRequested, &m_labelling, &Labelling::addAnimal);
    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins({});
    layout->addWidget(points, 1);
    layout->addWidget(makeTools());
    layout->addWidget(new FoldSection(tr("Brightness and display"), makeDisplayControls()));
    return page;
}

QWidget* LabelWorkspace::makeTools() {
    QPushButton* last = makeButton(tr("Last pose"), "takeLastPose");
    last->setToolTip(tr("Copy this animal from the last labelled frame (C)"));
    connect(last, &QPushButton::clicked, &m_labelling, &Labelling::copyFromEarlier);
    QPushButton* carry = makeButton(tr("Carry forward"), "carryForward");
    carry->setToolTip(tr("Follow this animal's points through the next %1 frames (F)").arg(Labelling::kCarriedFrames));
    connect(carry, &QPushButton::clicked, &m_labelling, &Labelling::carry);
    auto* tools = new QWidget;
    auto* row = new QHBoxLayout(tools);
    row->setContentsMargins({});
    row->addWidget(last);
    row->addWidget(carry);
    return tools;
}

QWidget* LabelWorkspace::makeDisplayControls() {
    TrackView& view = m_session.view();
    auto* picture = new PicturePanel;
    connect(picture, &PicturePanel::changed, m_canvas, &VideoCanvas::setAdjustment);
    auto* cutoff = new QSlider(Qt::Horizontal);
    cutoff->setObjectName("labelCutoff");
    cutoff->setRange(0, 100);
    cutoff->setFocusPolicy(Qt::TabFocus);
    cutoff->setAccessibleName(tr("Confidence cut-off"));
    cutoff->setToolTip(tr("Less confident predicted points are neither shown nor adopted."));
    QLabel* value = makeLabel();
    QCheckBox* names = makeCheckBox(tr("Names"), "labelNames", tr("Show each point's name (N)"));
    QCheckBox* lens = makeCheckBox(tr("Magnifier"), "lens", tr("Enlarge what is under the cursor (M)"));
    const auto load = [&view, cutoff, value, names] {
        cutoff->setValue(qRound(100 * view.options().cutoff));
        value->setText(QLocale().toString(view.options().cutoff, 'f', 2));
        names->setChecked(view.options().names);
    };
    load();
    connect(&view, &TrackView::changed, cutoff, load);
    connect(cutoff, &QSlider::valueChanged, &view, [&view](int percent) {
        DisplayOptions options = view.options();
        options.cutoff = static_cast<float>(percent) / 100;
        view.setOptions(options);
    });
    connect(names, &QCheckBox::clicked, m_player->findChild<QAction*>("toggleNames"), &QAction::trigger);
    connect(lens, &QCheckBox::clicked, m_canvas->action("magnifier"), &QAction::trigger);
    connect(m_canvas->action("magnifier"), &QAction::toggled, lens, &QCheckBox::setChecked);

    auto* confidence = new QHBoxLayout;
    confidence->addWidget(makeLabel(tr("Confidence")));
    confidence->addWidget(cutoff, 1);
    confidence->addWidget(value);
    auto* boxes = new QHBoxLayout;
    boxes->addWidget(names);
    boxes->addWidget(lens);
    auto* controls = new QWidget;
    auto* layout = new QVBoxLayout(controls);
    layout->setContentsMargins({});
    layout->setSpacing(3);
    layout->addWidget(picture);
    layout->addLayout(confidence);
    layout->addLayout(boxes);
    return controls;
}

void LabelWorkspace::showTab(int tab) {
    m_tabs->setCurrent(tab);
    m_pages->setCurrentIndex(tab);
    using Topic = LabelGuide::Topic;
    m_guide->setTopic(std::array{Topic::Labels, Topic::Labels, Topic::Swaps, Topic::Skeleton}.at(tab));
    m_labelling.setProofreading(tab == kSwaps);
    m_canvas->setHintsShown(tab != kSwaps);
    showStage();
    if (tab == kSkeleton && !hasPoints()) {
        m_pages->findChild<QLineEdit*>("newPoint")->setFocus();
    } else if (isVisible()) {
        m_canvas->setFocus();
    }
}

bool LabelWorkspace::hasPoints() const {
    return m_session.document().skeleton().size() > 0;
}

void LabelWorkspace::showStage() {
    const bool begun = hasPoints();
    m_start->setVisible(!begun);
    m_points->setVisible(begun);
    m_guide->setVisible(begun || m_tabs->current() != kPoints);
}

void LabelWorkspace::markTimeline() {
    if (!isVisible()) {
        return;
    }
    TimelineMarks marks{
        .labelled = m_labelling.labelledFrames(), .carried = m_labelling.carriedFrames(), .swaps = m_swaps->frames()};
    for (const FrameSuggestion& suggestion : m_frames->suggestions()) {
        marks.suggested.push_back(suggestion.frame);
    }
    std::ranges::sort(marks.suggested);
    for (const char* name : {"acceptCarried", "discardCarried"}) {
        enableIf(m_commands->findChild<QAction*>(name), !marks.carried.empty(), tr("Carry a pose forward first."));
    }
    m_player->timeline().setMarks(std::move(marks));
}

void LabelWorkspace::showEvent(QShowEvent* /*event*/) {
    enableIf(m_commands, true, {});
    m_labelling.setActive(true);
}

void LabelWorkspace::hideEvent(QHideEvent* /*event*/) {
    enableIf(m_commands, false, tr("Open a video and go to Label first."));
    m_labelling.setActive(false);
}

} // namespace pugmark
