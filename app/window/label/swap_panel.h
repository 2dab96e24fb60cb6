#pragma once

#include "app/window/label/labelling.h"
#include "core/proofing/swaps.h"

#include <QWidget>

class QComboBox;
class QPushButton;
class QToolButton;

namespace pugmark {

class QueuePanel;

/// Chooses among the video's prediction runs, ranks the likely identity swaps of the one on show, and corrects them.
class SwapPanel : public QWidget {
    Q_OBJECT
public:
    explicit SwapPanel(Labelling& labelling);

    QueuePanel& queue() const { return *m_queue; }
    /// Of the likely swaps, in order.
    std::vector<std::int64_t> frames() const;
    /// Whether there are finished predictions of two or more animals.
    bool usable() const;
    bool searched() const { return m_searched; }
    bool busy() const { return !m_search.expired(); }

    /// Queues the search.
    void findLikely();
    /// Exchanges the two chosen animals from the playhead to the end, as one undo step.
    void swapFromHere();

Q_SIGNALS:
    void changed();

private:
    std::vector<IdentitySwap> swapsMade() const;
    std::pair<int, int> pairOf(const SwapCandidate& candidate) const;
    void load();
    void listRuns();
    void listCandidates();
    void visit(int index);

    Labelling& m_labelling;
    Session& m_session;
    QComboBox* m_run;
    QToolButton* m_removeRun;
    QComboBox* m_first;
    QComboBox* m_second;
    QPushButton* m_swap;
    QueuePanel* m_queue;
    std::weak_ptr<const Tracks> m_tracks;    ///< Those that the list is about.
    std::vector<SwapCandidate> m_candidates; ///< With the identities as they were after `m_swapsBefore`.
    std::vector<IdentitySwap> m_swapsBefore;
    bool m_searched = false;
    std::weak_ptr<void> m_search; ///< Lives as long as its job.
};

} // namespace pugmark
