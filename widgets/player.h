#pragma once

#include "widgets/playhead.h"
#include "widgets/track_view.h"

#include <QWidget>

class QActionGroup;
class QSpinBox;

namespace pugmark {

class ElidedLabel;
class Timeline;
class VideoCanvas;

/// The canvas with the playback buttons and the timeline under it: the middle of every workspace. Its shortcuts work
/// anywhere in the window while it is shown, and hiding it pauses playback.
class Player : public QWidget {
    Q_OBJECT
public:
    /// Takes over `canvas`; without one it makes a plain VideoCanvas.
    Player(Playhead& playhead, TrackView& view, VideoCanvas* canvas = nullptr);

    VideoCanvas& canvas() const { return *m_canvas; }
    Timeline& timeline() const { return *m_timeline; }
    /// Shown beside the frame number: the frame's time, or its file name.
    void setCaption(const QString& caption);

    /// For menus.
    const QList<QAction*>& playbackActions() const { return m_playbackActions; }
    const QList<QAction*>& viewActions() const { return m_viewActions; }

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    QAction* addCommand(const char* name, const QString& text, const QList<QKeySequence>& keys,
                        const std::function<void()>& command, const QString& icon = {});
    void addPlaybackCommands();
    void addViewCommands(TrackView& view);
    QLayout* makeControls();

    Playhead& m_playhead;
    VideoCanvas* m_canvas;
    Timeline* m_timeline;
    QSpinBox* m_frame;
    ElidedLabel* m_caption;
    QActionGroup* m_commands;
    QList<QAction*> m_playbackActions;
    QList<QAction*> m_viewActions;
};

} // namespace pugmark
