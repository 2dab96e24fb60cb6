#include "widgets/player.h"

#include "widgets/availability.h"
#include "widgets/controls.h"
#include "widgets/icons.h"
#include "widgets/timeline.h"
#include "widgets/video_canvas.h"

#include <QActionGroup>
#include <QBoxLayout>
#include <QComboBox>
#include <QSpinBox>
#include <QToolButton>

namespace pugmark {
namespace {

void offerPlayerCommands(QActionGroup* commands, bool inSight) {
    enableIf(commands, inSight, Player::tr("No video is on show."));
}

} // namespace

Player::Player(Playhead& playhead, TrackView& view, VideoCanvas* canvas)
    : m_playhead(playhead), m_canvas(canvas != nullptr ? canvas : new VideoCanvas(view)),
      m_timeline(new Timeline(playhead, view)), m_frame(new QSpinBox), m_caption(new ElidedLabel(TextStyle::Muted)),
      m_commands(new QActionGroup(this)) {
    m_commands->setExclusive(false);
    addPlaybackCommands();
    addViewCommands(view);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_canvas, 1);
    layout->addLayout(makeControls());
    layout->addWidget(m_timeline);
    setFocusProxy(m_canvas);
    offerPlayerCommands(m_commands, false);
}

void Player::setCaption(const QString& caption) {
    m_caption->setFullText(caption);
}

QAction* Player::addCommand(const char* name, const QString& text, const QList<QKeySequence>& keys,
                            const std::function<void()>& command, const QString& icon) {
    QAction* action = m_commands->addAction(text);
    action->setObjectName(name);
    action->setShortcuts(keys);
    action->setToolTip(tr("%1 (%2)").arg(text, keys.first().toString(QKeySequence::NativeText)));
    if (!icon.isEmpty()) {
        action->setIcon(themedIcon(icon));
        action->setIconVisibleInMenu(false);
    }
    connect(action, &QAction::triggered, this, command);
    addAction(action);
    return action;
}

void Player::addPlaybackCommands() {
    const auto step = [this](int frames) { return [this, frames] { m_playhead.jump(m_playhead.frame() + frames); }; };
    QAction* play = addCommand(
        "play", tr("Play or pause"), {Qt::Key_Space}, [this] { m_playhead.setPlaying(!m_playhead.playing()); }, "play");
    connect(&m_playhead, &Playhead::playingChanged, play,
            [play](bool playing) { play->setIcon(themedIcon(playing ? "pause" : "play")); });
    m_playbackActions = {
        play,
        addCommand("previous", tr("Previous frame"), {Qt::Key_Left}, step(-1), "previous"),
        addCommand("next", tr("Next frame"), {Qt::Key_Right}, step(1), "next"),
        addCommand("back", tr("Ten frames back"), {Qt::SHIFT | Qt::Key_Left}, step(-10)),
        addCommand("forward", tr("Ten frames on"), {Qt::SHIFT | Qt::Key_Right}, step(10)),
        addCommand("first", tr("First frame"), {Qt::Key_Home}, [this] { m_playhead.jump(0); }),
        addCommand("last", tr("Last frame"), {Qt::Key_End}, [this] { m_playhead.jump(m_playhead.frames()); }),
        addCommand("goTo", tr("Go to frame"), {Qt::CTRL | Qt::Key_J},
                   [this] {
                       m_playhead.setPlaying(false);
                       m_frame->setFocus();
                       m_frame->selectAll();
                   }),
    };
}

void Player::addViewCommands(TrackView& view) {
    const auto toggle = [&view](bool DisplayOptions::*flag) {
        return [&view, flag] {
            DisplayOptions options = view.options();
            options.*flag = !(options.*flag);
            view.setOptions(options);
        };
    };
    m_viewActions = {
        addCommand(
            "zoomIn", tr("Zoom in"), {Qt::Key_Plus, Qt::Key_Equal}, [this] { m_canvas->zoomIn(); }, "zoom-in"),
        addCommand(
            "zoomOut", tr("Zoom out"), {Qt::Key_Minus}, [this] { m_canvas->zoomOut(); }, "zoom-out"),
        addCommand(
            "fit", tr("Fit the picture"), {Qt::Key_0}, [this] { m_canvas->fit(); }, "fit"),
        addCommand("toggleTrails", tr("Show or hide trails"), {Qt::Key_T}, toggle(&DisplayOptions::trails)),
        addCommand("toggleNames", tr("Show or hide point names"), {Qt::Key_N}, toggle(&DisplayOptions::names)),
    };
    const auto pan = [this](double x, double y) { return [this, x, y] { m_canvas->pan({x / 5, y / 5}); }; };
    addCommand("panLeft", tr("Pan left"), {Qt::CTRL | Qt::Key_Left}, pan(-1, 0));
    addCommand("panRight", tr("Pan right"), {Qt::CTRL | Qt::Key_Right}, pan(1, 0));
    addCommand("panUp", tr("Pan up"), {Qt::CTRL | Qt::Key_Up}, pan(0, -1));
    addCommand("panDown", tr("Pan down"), {Qt::CTRL | Qt::Key_Down}, pan(0, 1));
}

QLayout* Player::makeControls() {
    m_frame->setObjectName("frame");
    m_frame->setAccessibleName(tr("Frame"));
    m_frame->setToolTip(tr("The frame's number, counted from 0 as in the result tables."));
    m_frame->setButtonSymbols(QAbstractSpinBox::NoButtons);
    m_frame->setKeyboardTracking(false);
    m_frame->setAlignment(Qt::AlignCenter);
    m_frame->setFixedWidth(fontMetrics().horizontalAdvance("00000000") + 18);
    const auto showFrame = [this] {
        const QSignalBlocker blocker(m_frame);
        m_frame->setMaximum(static_cast<int>(std::max<std::int64_t>(0, m_playhead.frames() - 1)));
        m_frame->setValue(static_cast<int>(m_playhead.frame()));
    };
    showFrame();
    connect(&m_playhead, &Playhead::frameChanged, this, showFrame);
    connect(m_frame, &QSpinBox::valueChanged, &m_playhead, &Playhead::jump);
    connect(m_frame, &QSpinBox::editingFinished, this, [this] {
        if (m_frame->hasFocus()) {
            m_canvas->setFocus();
        }
    });

    QComboBox* speed = makeComboBox("speed");
    speed->setAccessibleName(tr("Playback speed"));
    speed->setToolTip(speed->accessibleName());
    for (const double factor : {0.1, 0.25, 0.5, 1.0, 2.0, 4.0}) {
        speed->addItem(tr("%L1×").arg(factor), factor);
    }
    speed->setCurrentIndex(speed->findData(1.0));
    connect(speed, &QComboBox::currentIndexChanged, this,
            [this, speed] { m_playhead.setSpeed(speed->currentData().toDouble()); });

    auto* row = new QHBoxLayout;
    row->setContentsMargins(12, 6, kTimeAxisRight - 6, 2);
    row->setSpacing(2);
    const auto addButtons = [&](std::initializer_list<const char*> names) {
        for (const char* name : names) {
            row->addWidget(makeActionButton(m_commands->findChild<QAction*>(name)));
        }
    };
    addButtons({"previous", "play", "next"});
    row->addSpacing(10);
    row->addWidget(makeLabel(tr("Frame"), TextStyle::Muted));
    row->addSpacing(4);
    row->addWidget(m_frame);
    row->addSpacing(10);
    row->addWidget(m_caption, 1);
    row->addWidget(speed);
    row->addSpacing(10);
    addButtons({"zoomOut", "zoomIn", "fit"});
    return row;
}

void Player::showEvent(QShowEvent* /*event*/) {
    offerPlayerCommands(m_commands, true);
}

void Player::hideEvent(QHideEvent* /*event*/) {
    offerPlayerCommands(m_commands, false);
    m_playhead.setPlaying(false);
}

} // namespace pugmark
