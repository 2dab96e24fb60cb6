#pragma once

#include "app/window/label/labelling.h"

#include <QWidget>

class QComboBox;
class QPushButton;
class QSpinBox;

namespace pugmark {

class QueuePanel;

/// Suggests frames of the video on show, and keeps them as the project's queue of frames to label.
class FramesPanel : public QWidget {
    Q_OBJECT
public:
    explicit FramesPanel(Labelling& labelling);

    QueuePanel& queue() const { return *m_queue; }
    /// In the queue's order.
    const std::vector<FrameSuggestion>& suggestions() const { return m_suggestions; }
    /// How many of them have no labels.
    int waiting() const;
    /// The first of those after the frame on show, other than that frame.
    std::optional<std::int64_t> nextWaiting() const;
    bool busy() const { return !m_search.expired(); }

    /// Adds to the queue as the controls say, and shows the first new frame.
    void suggest();

Q_SIGNALS:
    void changed();

private:
    enum class Method { Uniform, Appearance, Worst };

    void load();
    void followPlayhead();
    void updateControls();
    void append(const VideoPointer& video, const std::vector<FrameSuggestion>& found);

    Labelling& m_labelling;
    Session& m_session;
    QComboBox* m_method;
    QSpinBox* m_count;
    QPushButton* m_suggest;
    QPushButton* m_clear;
    QueuePanel* m_queue;
    std::vector<FrameSuggestion> m_suggestions;
    std::vector<std::int64_t> m_labelled;
    std::weak_ptr<SuggestOptions> m_search; ///< Lives as long as its job.
};

} // namespace pugmark
