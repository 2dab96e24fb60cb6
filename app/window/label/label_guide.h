#pragma once

#include "app/window/label/labelling.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace pugmark {

class FramesPanel;
class SwapPanel;

/// The top of the Label inspector: a line or two on what to do now, and the one button that leads on.
class LabelGuide : public QWidget {
    Q_OBJECT
public:
    LabelGuide(Labelling& labelling, FramesPanel& frames, SwapPanel& swaps);

    enum class Topic { Labels, Swaps, Skeleton };

    void setTopic(Topic topic);
    /// What the button does.
    void proceed();

Q_SIGNALS:
    void saveAsRequested();
    /// Before the button's action.
    void proceeded();

protected:
    void showEvent(QShowEvent* event) override;

private:
    struct Step {
        QString hint;
        QString button;
        std::function<void()> action; ///< Empty if there is nothing to press.
        QString obstacle{};           ///< Why there is no action, unless the hint says so.
    };

    Step step();
    Step proofreadingStep() const;
    Step onwardStep() const;
    QString labellingHint() const;
    void refresh();

    Labelling& m_labelling;
    FramesPanel& m_frames;
    SwapPanel& m_swaps;
    QLabel* m_hint;
    QPushButton* m_button;
    QString m_remark; ///< In place of the hint, until the next edit or frame.
    Topic m_topic = Topic::Labels;
};

} // namespace pugmark
