#pragma once

#include "app/window/live/live_run.h"
#include "app/window/session/workbench.h"

#include <QElapsedTimer>
#include <QWidget>

class QLabel;
class QPushButton;

namespace pugmark {

class ElidedLabel;
class LivePanel;
class VideoCanvas;

/// A camera's picture with its poses as they are found, and how late those are.
class LiveWorkspace : public QWidget {
    Q_OBJECT
public:
    explicit LiveWorkspace(Workbench& bench);
    ~LiveWorkspace() override;

private:
    QWidget* makeInspector();
    void toggle();
    void showActive();
    void forgetSession();
    void begin(const LiveStart& start);
    void showFrame(const LivePoses& found);
    void showCounts(const LiveCounts& counts);

    LiveRun m_run;
    TrackView m_view;
    std::shared_ptr<Tracks> m_recent; ///< Enough for the trails. Its frames are those shown, not the source's.
    QElapsedTimer m_sinceCounts;
    VideoCanvas* m_canvas;
    LivePanel* m_panel;
    QPushButton* m_toggle;
    ElidedLabel* m_facts;
    QWidget* m_figures;
    QLabel* m_time;
    QLabel* m_frames;
    QLabel* m_median;
    QLabel* m_tail;
    QLabel* m_advice;
};

} // namespace pugmark
