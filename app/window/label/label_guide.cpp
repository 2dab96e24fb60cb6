#include "app/window/label/label_guide.h"

#include "app/window/label/frames_panel.h"
#include "app/window/label/swap_panel.h"
#include "widgets/availability.h"
#include "widgets/controls.h"
#include "widgets/queue_panel.h"

#include <QBoxLayout>
#include <QPushButton>

namespace pugmark {

LabelGuide::LabelGuide(Labelling& labelling, FramesPanel& frames, SwapPanel& swaps)
    : m_labelling(labelling), m_frames(frames), m_swaps(swaps), m_hint(makeParagraph()),
      m_button(makePrimaryButton({}, "proceed")) {
    m_hint->setObjectName("hint");
    m_hint->setAlignment(Qt::AlignLeading | Qt::AlignVCenter);
    m_hint->setFixedHeight(3 * fontMetrics().lineSpacing() + 2); // So that nothing moves while one works.
    m_button->setMinimumHeight(38);
    m_button->setToolTip(tr("G does the same."));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_hint);
    layout->addWidget(m_button);

    Session& session = labelling.session();
    const auto forget = [this] {
        m_remark.clear();
        refresh();
    };
    connect(&session.playhead(), &Playhead::frameChanged, this, forget);
    connect(&session.document(), &ProjectDocument::historyChanged, this, forget);
    connect(&labelling, &Labelling::remarked, this, [this](const QString& text) {
        m_remark = text;
        refresh();
    });
    connect(&labelling.view(), &LabelView::changed, this, &LabelGuide::refresh);
    connect(&session, &Session::changed, this, &LabelGuide::refresh);
    connect(&frames, &FramesPanel::changed, this, &LabelGuide::refresh);
    connect(&swaps, &SwapPanel::changed, this, &LabelGuide::refresh);
    connect(m_button, &QPushButton::clicked, this, &LabelGuide::proceed);
}

void LabelGuide::setTopic(Topic topic) {
    m_topic = topic;
    m_remark.clear();
    refresh();
}

void LabelGuide::proceed() {
    if (const Step now = step(); isVisible() && now.action) {
        Q_EMIT proceeded();
        now.action();
    }
}

void LabelGuide::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void LabelGuide::refresh() {
    if (isVisible()) {
        const Step now = step();
        m_hint->setText(m_remark.isEmpty() ? now.hint : m_remark);
        m_button->setText(now.button);
        enableIf(m_button, static_cast<bool>(now.action), now.obstacle.isEmpty() ? now.hint : now.obstacle);
    }
}

LabelGuide::Step LabelGuide::step() {
    Session& session = m_labelling.session();
    LabelView& view = m_labelling.view();
    const VideoPointer video = session.current();
    if (video && !video->problem.isEmpty()) {
        return {tr("Show where this video is now, or a copy of it that works."), tr("Find the video…"),
                [this, video] { Q_EMIT m_labelling.project().relinkRequested(video); }};
    }
    if (session.document().readOnly()) {
        return {tr("This project is read-only here. You can look at it and export it."), tr("Save a copy to edit…"),
                [this] { Q_EMIT saveAsRequested(); }};
    }
    if (m_topic == Topic::Swaps) {
        return proofreadingStep();
    }
    const bool pointless = session.document().skeleton().size() == 0;
    if (m_topic == Topic::Skeleton) {
        return pointless
                   ? Step{tr("Type a name for each point, such as nose, and press Enter."), tr("Go on to label"), {}}
                   : Step{tr("Add, rename, order and link points. Labels follow their points."), tr("Go on to label"),
                          [] {}};
    }
    if (pointless) {
        return {tr("Labels need points, and the project has none yet."), tr("Choose the points"), [] {}};
    }
    if (view.animal().origin == PoseOrigin::Carried) {
        return {tr("Carried here by optical flow. Step on to check; Enter takes this frame alone."),
                tr("Accept %1 carried frames").arg(m_labelling.carriedFrames().size()),
                [this] { m_labelling.acceptCarried(); }};
    }
    if (view.animal().origin == PoseOrigin::Predicted) {
        return {tr("This is a prediction. Drag the points that are wrong, or press Enter if none is."),
                tr("Adopt the prediction"), [&view] { view.adopt(); }};
    }
    Step onward = onwardStep();
    onward.hint = labellingHint();
    return onward;
}

QString LabelGuide::labellingHint() const {
    const LabelView& view = m_labelling.view();
    const bool begun = view.animal().origin == PoseOrigin::Labelled;
    if (!view.editable() || !m_labelling.session().current()) { // The view hears late that the last video has gone.
        return {};
    }
    if (!begun && m_frames.suggestions().empty() && m_labelling.session().current()->labelled == 0 &&
        view.nextPoint() == 0) {
        return tr("Click on %1 in the picture, or first let Pugmark pick frames to label.")
            .arg(view.skeleton().keypoints.first());
    }
    if (view.nextPoint() >= 0) {
        return tr("Click on %1 in the picture. Right-click if it is hidden; S skips it.")
            .arg(view.skeleton().keypoints.at(view.nextPoint()));
    }
    if (!begun) {
        return tr("Choose a point in the list to place it, or press C for the last pose.");
    }
    if (!m_frames.suggestions().empty() && m_frames.waiting() == 0) {
        return tr("All %1 suggested frames have labels. File > Export writes them out.")
            .arg(m_frames.suggestions().size());
    }
    return tr("Saved. Drag a point to correct it, or press G to go on.");
}

LabelGuide::Step LabelGuide::onwardStep() const {
    Playhead& playhead = m_labelling.session().playhead();
    LabelView& view = m_labelling.view();
    const auto guessed = std::ranges::find_if(view.animals(), &ShownAnimal::guessed);
    if (view.animal().origin == PoseOrigin::Labelled && guessed != view.animals().end()) {
        return {.button = tr("Next animal"),
                .action = [&view, index = static_cast<int>(guessed - view.animals().begin())] { view.select(index); }};
    }
    if (const auto frame = m_frames.nextWaiting()) {
        return {.button = tr("Next frame (%1 to go)").arg(m_frames.waiting()),
                .action = [&playhead, frame] { playhead.jump(*frame); }};
    }
    if (m_frames.busy() || m_frames.waiting() > 0) {
        return m_frames.busy() ? Step{.button = tr("Choosing frames…"), .obstacle = tr("Frames are being chosen.")}
                               : Step{.button = tr("This is the last one"),
                                      .obstacle = tr("No other suggested frame is left to label.")};
    }
    if (playhead.frames() > 0 && ((playhead.fps() == 0 && m_frames.suggestions().empty()) ||
                                  m_labelling.session().current()->labelled == playhead.frames())) {
        return {.button = playhead.frame() + 1 < playhead.frames() ? tr("Next frame") : tr("Back to the first frame"),
                .action = [&playhead] { playhead.jump((playhead.frame() + 1) % playhead.frames()); }};
    }
    return {.button = m_frames.suggestions().empty() ? tr("Suggest frames to label") : tr("Suggest more frames"),
            .action = [this] { m_frames.suggest(); }};
}

LabelGuide::Step LabelGuide::proofreadingStep() const {
    if (!m_swaps.usable()) {
        return {tr("Swaps can be corrected once two or more animals have been analyzed."), tr("Find likely swaps"), {}};
    }
    if (m_swaps.frames().empty()) {
        Step search{m_swaps.searched() ? tr("No likely swap was found. Ctrl+T swaps at any frame.")
                                       : tr("Look for the frames in which two animals took each other's names."),
                    tr("Find likely swaps"),
                    {}};
        if (!m_swaps.busy()) {
            search.action = [this] { m_swaps.findLikely(); };
        }
        search.obstacle = tr("The search is running.");
        return search;
    }
    return {tr("Step back and forth. If the colours change animals here, press Ctrl+T."), tr("Next likely swap"),
            [this] { m_swaps.queue().next(); }};
}

} // namespace pugmark
