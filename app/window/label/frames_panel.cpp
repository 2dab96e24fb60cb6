#include "app/window/label/frames_panel.h"

#include "app/window/session/tasks.h"
#include "core/proofing/suggestion_reasons.h"
#include "widgets/availability.h"
#include "widgets/controls.h"
#include "widgets/queue_panel.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QPushButton>
#include <QSpinBox>

namespace pugmark {

FramesPanel::FramesPanel(Labelling& labelling)
    : m_labelling(labelling), m_session(labelling.session()), m_method(makeComboBox("suggestMethod")),
      m_count(new QSpinBox), m_suggest(makeButton(tr("Suggest"), "suggest")),
      m_clear(makeButton(tr("Clear"), "clearQueue")),
      m_queue(new QueuePanel(
          tr("Frames to label"),
          tr("A few varied frames teach a model more than many alike. Suggested ones are listed here."))) {
    m_method->addItems({tr("Evenly spaced"), tr("Most varied in appearance"), tr("Worst predictions")});
    m_method->setAccessibleName(tr("How to choose frames"));
    m_count->setObjectName("suggestCount");
    m_count->setAccessibleName(tr("Number of frames to suggest"));
    m_count->setToolTip(m_count->accessibleName());
    m_count->setRange(1, 500);
    m_count->setValue(SuggestOptions().count);
    m_clear->setToolTip(tr("Empty the list. Labels stay."));
    m_queue->setObjectName("frameQueue");
    auto* row = new QHBoxLayout;
    row->addWidget(m_count);
    row->addWidget(m_suggest, 1);
    row->addWidget(m_clear);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_method);
    layout->addLayout(row);
    layout->addWidget(m_queue, 1);

    connect(m_suggest, &QPushButton::clicked, this, &FramesPanel::suggest);
    connect(m_clear, &QPushButton::clicked, this,
            [this] { m_session.document().setSuggestions(m_session.current()->id, {}); });
    connect(m_queue, &QueuePanel::activated, this,
            [this](int index) { m_session.playhead().jump(m_suggestions.at(index).frame); });
    connect(&labelling, &Labelling::marksChanged, this, &FramesPanel::load);
    connect(&m_session.document(), &ProjectDocument::suggestionsChanged, this, &FramesPanel::load);
    connect(&m_session.playhead(), &Playhead::frameChanged, this, &FramesPanel::followPlayhead);
    connect(&m_session.jobs(), &JobQueue::changed, this, &FramesPanel::updateControls);
}

void FramesPanel::load() {
    const VideoPointer& video = m_session.current();
    m_suggestions =
        video && video->id != 0 ? m_session.document().suggestions(video->id) : std::vector<FrameSuggestion>();
    m_labelled = m_labelling.labelledFrames();
    std::vector<QueuePanel::Entry> entries;
    for (const auto& [frame, reason] : m_suggestions) {
        entries.push_back(
            {tr("Frame %1").arg(frame), translatedReason(reason), std::ranges::binary_search(m_labelled, frame)});
    }
    m_queue->setEntries(entries);
    followPlayhead();
    updateControls();
}

void FramesPanel::followPlayhead() {
    const auto here = std::ranges::find(m_suggestions, m_session.playhead().frame(), &FrameSuggestion::frame);
    if (here != m_suggestions.end()) {
        m_queue->setCurrent(static_cast<int>(here - m_suggestions.begin()));
    }
}

void FramesPanel::updateControls() {
    enableIf(m_suggest, !busy(), tr("Frames are being chosen."));
    enableIf(m_clear, !m_suggestions.empty(), tr("No frames are suggested."));
    Q_EMIT changed();
}

int FramesPanel::waiting() const {
    return static_cast<int>(std::ranges::count_if(m_suggestions, [this](const FrameSuggestion& suggestion) {
        return !std::ranges::binary_search(m_labelled, suggestion.frame);
    }));
}

std::optional<std::int64_t> FramesPanel::nextWaiting() const {
    const std::size_t start = std::max(0, m_queue->current());
    for (std::size_t step = 0; step < m_suggestions.size(); ++step) {
        const std::int64_t frame = m_suggestions[(start + step) % m_suggestions.size()].frame;
        if (frame != m_session.playhead().frame() && !std::ranges::binary_search(m_labelled, frame)) {
            return frame;
        }
    }
    return std::nullopt;
}

void FramesPanel::suggest() {
    const VideoPointer video = m_session.current();
    if (!video || m_session.playhead().frames() == 0 || busy()) {
        return;
    }
    const auto options =
        std::make_shared<SuggestOptions>(SuggestOptions{m_count->value(), {m_labelled.begin(), m_labelled.end()}});
    for (const FrameSuggestion& suggestion : m_suggestions) {
        options->skip.insert(suggestion.frame);
    }
    const auto keep = [this, video](const std::vector<FrameSuggestion>& found) { append(video, found); };
    const auto method = static_cast<Method>(m_method->currentIndex());
    if (method == Method::Uniform) {
        keep(suggestUniform(m_session.playhead().frames(), *options));
    } else if (method == Method::Appearance) {
        m_search = options;
        queueTask(
            m_session, tr("Choosing varied frames"),
            [path = video->path, options](const JobControl& control) {
                return suggestByAppearance(*VideoReader::open(path, control), *options, control);
            },
            keep);
    } else if (video->tracks && video->idle()) {
        m_search = options;
        queueTask(
            m_session, tr("Finding the worst predictions"),
            [loan = TrackLoan::of(m_session), options](const JobControl& control) {
                std::vector<FrameSuggestion> found;
                loan->read(control, [&](const Tracks& tracks, const JobControl& guarded) {
                    found = suggestWorst(tracks, *options, guarded);
                });
                return found;
            },
            keep);
    } else {
        Q_EMIT m_labelling.remarked(tr("The worst predictions need a finished analysis. Ctrl+Enter starts one."));
    }
}

void FramesPanel::append(const VideoPointer& video, const std::vector<FrameSuggestion>& found) {
    if (found.empty()) {
        Q_EMIT m_labelling.remarked(tr("There are no more frames to suggest in this way."));
        return;
    }
    const bool listed = std::ranges::find(m_session.videos(), video) != m_session.videos().end();
    const VideoId id = listed ? m_labelling.project().join(video) : 0;
    if (id == 0) {
        return;
    }
    std::vector<FrameSuggestion> queue = m_session.document().suggestions(id);
    queue.insert(queue.end(), found.begin(), found.end());
    if (m_session.document().setSuggestions(id, queue) && video == m_session.current()) {
        m_session.playhead().jump(found.front().frame);
    }
}

} // namespace pugmark
