#include "app/window/label/swap_panel.h"

#include "app/window/session/tasks.h"
#include "widgets/availability.h"
#include "widgets/controls.h"
#include "widgets/queue_panel.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QPushButton>
#include <QToolButton>

namespace pugmark {
namespace {

constexpr int kMostSwapsListed = 100;

int afterSwap(int individual, const IdentitySwap& swap, std::int64_t frame) {
    if (swap.frame > frame || (individual != swap.first && individual != swap.second)) {
        return individual;
    }
    return individual == swap.first ? swap.second : swap.first;
}

} // namespace

SwapPanel::SwapPanel(Labelling& labelling)
    : m_labelling(labelling), m_session(labelling.session()), m_run(makeComboBox("run")),
      m_removeRun(makeIconButton("delete", tr("Remove these predictions from the project"))),
      m_first(makeComboBox("swapFirst")), m_second(makeComboBox("swapSecond")),
      m_swap(makeButton(tr("Swap from here on"), "swap")),
      m_queue(new QueuePanel(tr("Likely swaps"),
                             tr("Where two animals may have taken each other's names, likeliest first."))) {
    m_run->setAccessibleName(tr("Predictions on show"));
    m_run->setToolTip(m_run->accessibleName());
    m_run->setPlaceholderText(tr("No predictions"));
    m_first->setAccessibleName(tr("First animal to swap"));
    m_second->setAccessibleName(tr("Second animal to swap"));
    m_swap->setToolTip(tr("Exchange their predictions from this frame to the end (Ctrl+T). Labels stay."));
    m_queue->setObjectName("swapQueue");
    auto* runs = new QHBoxLayout;
    runs->addWidget(m_run, 1);
    runs->addWidget(m_removeRun);
    auto* pair = new QHBoxLayout;
    pair->addWidget(m_first, 1);
    pair->addWidget(makeLabel(tr("and"), TextStyle::Muted));
    pair->addWidget(m_second, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(runs);
    layout->addWidget(m_queue, 1);
    layout->addLayout(pair);
    layout->addWidget(m_swap);

    connect(m_run, &QComboBox::activated, this, [this] {
        const VideoPointer& video = m_session.current();
        if (const RunId run = m_run->currentData().toInt(); run != 0 && run != video->run) {
            video->usePoses(std::nullopt, run);
            m_session.noteChange(video);
        }
    });
    connect(m_removeRun, &QToolButton::clicked, this,
            [this] { m_session.document().removeRun(m_session.current()->run); });
    connect(m_swap, &QPushButton::clicked, this, &SwapPanel::swapFromHere);
    connect(m_queue, &QueuePanel::activated, this, &SwapPanel::visit);
    connect(&m_session, &Session::changed, this, &SwapPanel::load);
    connect(&m_session.document(), &ProjectDocument::runsChanged, this, &SwapPanel::load);
    connect(&m_session.document(), &ProjectDocument::runChanged, this, &SwapPanel::load);
    connect(&m_session.jobs(), &JobQueue::changed, this, &SwapPanel::changed);
}

bool SwapPanel::usable() const {
    const VideoPointer& video = m_session.current();
    return video && video->idle() && video->tracks && video->tracks->individualCount() > 1;
}

std::vector<std::int64_t> SwapPanel::frames() const {
    std::vector<std::int64_t> frames;
    for (const SwapCandidate& candidate : m_candidates) {
        frames.push_back(candidate.frame);
    }
    std::ranges::sort(frames);
    return frames;
}

std::vector<IdentitySwap> SwapPanel::swapsMade() const {
    const auto& runs = m_session.document().contents().runs;
    const auto run = runs.find(m_session.current() ? m_session.current()->run : 0);
    return run != runs.end() ? run->second.swaps : std::vector<IdentitySwap>();
}

/// Under the names that the two have now, as earlier corrections may have given them others.
std::pair<int, int> SwapPanel::pairOf(const SwapCandidate& candidate) const {
    std::vector<IdentitySwap> steps(m_swapsBefore.rbegin(), m_swapsBefore.rend());
    std::ranges::copy(swapsMade(), std::back_inserter(steps));
    int first = candidate.first;
    int second = candidate.second;
    for (const IdentitySwap& swap : steps) {
        first = afterSwap(first, swap, candidate.frame);
        second = afterSwap(second, swap, candidate.frame);
    }
    return {std::min(first, second), std::max(first, second)};
}

void SwapPanel::load() {
    const VideoPointer& video = m_session.current();
    const std::shared_ptr<const Tracks> tracks = video ? video->tracks : nullptr;
    if (!tracks || tracks != m_tracks.lock()) {
        m_tracks = tracks;
        m_candidates.clear();
        m_searched = false;
        for (QComboBox* box : {m_first, m_second}) {
            box->clear();
            box->addItems(tracks ? tracks->individuals() : QStringList());
        }
        m_second->setCurrentIndex(1);
    }
    for (QWidget* control : std::initializer_list<QWidget*>{m_first, m_second, m_swap}) {
        enableIf(control, usable(), tr("A swap needs finished predictions of two or more animals."));
    }
    listRuns();
    listCandidates();
}

void SwapPanel::listRuns() {
    const VideoPointer& video = m_session.current();
    m_run->clear();
    if (video && video->id != 0) {
        for (const PredictionRun& run : m_session.document().runs(video->id)) {
            m_run->addItem(tr("Run %1: %2").arg(QString::number(m_run->count() + 1), run.scorer), run.id);
        }
    }
    if (video && video->tracks && video->run == 0) {
        m_run->addItem(tr("Run %1: %2").arg(QString::number(m_run->count() + 1), video->tracks->scorer), 0);
    }
    m_run->setCurrentIndex(video ? m_run->findData(video->run) : -1);
    enableIf(m_run, m_run->count() > 0 && video->idle(), tr("This video has no finished predictions."));
    enableIf(m_removeRun, video && video->run != 0, tr("No predictions that the project keeps are on show."));
}

void SwapPanel::listCandidates() {
    const std::vector<IdentitySwap> made = swapsMade();
    std::vector<QueuePanel::Entry> entries;
    for (const SwapCandidate& candidate : m_candidates) {
        const auto here = [&](const IdentitySwap& swap) { return swap.frame == candidate.frame; };
        const auto [first, second] = pairOf(candidate);
        const QString percent = tr("%1%").arg(qRound(100 * candidate.suspicion));
        entries.push_back({tr("Frame %1").arg(candidate.frame),
                           m_first->count() > 2
                               ? tr("%1: %2, %3").arg(percent, m_first->itemText(first), m_first->itemText(second))
                               : tr("Suspicion %1").arg(percent),
                           std::ranges::count_if(made, here) != std::ranges::count_if(m_swapsBefore, here)});
    }
    m_queue->setEntries(entries);
    Q_EMIT changed();
}

void SwapPanel::visit(int index) {
    const auto [first, second] = pairOf(m_candidates.at(index));
    m_first->setCurrentIndex(first);
    m_second->setCurrentIndex(second);
    m_session.playhead().jump(m_candidates.at(index).frame);
}

void SwapPanel::findLikely() {
    if (!usable() || busy()) {
        return;
    }
    const std::shared_ptr<TrackLoan> loan = TrackLoan::of(m_session);
    m_search = loan;
    queueTask(
        m_session, tr("Finding likely swaps"),
        [loan](const JobControl& control) {
            std::vector<SwapCandidate> found;
            loan->read(control, [&](const Tracks& tracks, const JobControl& guarded) {
                found = findSwaps(tracks, kMostSwapsListed, guarded);
            });
            return found;
        },
        [this, tracks = m_tracks, before = swapsMade()](const std::vector<SwapCandidate>& found) {
            if (tracks.expired() || tracks.lock() != m_tracks.lock()) {
                return;
            }
            m_candidates = found;
            m_swapsBefore = before;
            m_searched = true;
            listCandidates();
            if (!found.empty() && isVisible()) {
                m_queue->setCurrent(0);
                visit(0);
            }
        });
}

void SwapPanel::swapFromHere() {
    const int first = m_first->currentIndex();
    const int second = m_second->currentIndex();
    const std::int64_t frame = m_session.playhead().frame();
    const VideoPointer video = m_session.current();
    if (!usable()) {
        Q_EMIT m_labelling.remarked(tr("A swap needs finished predictions of two or more animals."));
    } else if (first == second) {
        Q_EMIT m_labelling.remarked(tr("Choose two different animals to swap."));
    } else if (const QString done = tr("Swapped %1 and %2 from frame %3 on.")
                                        .arg(m_first->currentText(), m_second->currentText(), QString::number(frame));
               m_labelling.project().join(video) != 0 && video->run != 0 &&
               m_session.document().swapIdentities(video->run, frame, first, second)) {
        Q_EMIT m_labelling.remarked(done);
    }
}

} // namespace pugmark
