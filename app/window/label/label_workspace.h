#pragma once

#include "app/window/label/labelling.h"
#include "app/window/session/model_library.h"

class QActionGroup;
class QMenu;
class QStackedWidget;

namespace pugmark {

class FramesPanel;
class LabelCanvas;
class LabelGuide;
class Player;
class ShortcutSheet;
class SwapPanel;
class TabStrip;

/// The picture with its labels and the timeline, and an inspector with the points, the frames to label, the likely
/// swaps and the skeleton. Its keys work only while it is shown.
class LabelWorkspace : public QWidget {
    Q_OBJECT
public:
    LabelWorkspace(Session& session, ProjectLink& project, ModelLibrary& library);
    ~LabelWorkspace() override;

    Player& player() const { return *m_player; }
    Labelling& labelling() { return m_labelling; }
    /// Adds its commands to the window's menus. `history` is undo and redo, which the shortcut sheet lists too.
    void fillMenus(QMenu& edit, QMenu& label, const QList<QAction*>& history);
    /// The player's and its own, for the View menu.
    QList<QAction*> viewActions() const;
    void toggleShortcuts();

Q_SIGNALS:
    void saveAsRequested();

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    enum Tab { kPoints, kFrames, kSwaps, kSkeleton };

    QAction* addCommand(const char* name, const QString& text, const QKeySequence& key,
                        const std::function<void()>& command);
    void addCommands();
    QWidget* makeInspector(ModelLibrary& library);
    QWidget* makeTools();
    QWidget* makePointsPage();
    QWidget* makeDisplayControls();
    void showTab(int tab);
    bool hasPoints() const;
    void showStage();
    void markTimeline();

    Session& m_session;
    Labelling m_labelling;
    LabelCanvas* m_canvas;
    Player* m_player;
    FramesPanel* m_frames;
    SwapPanel* m_swaps;
    LabelGuide* m_guide;
    QActionGroup* m_commands;
    TabStrip* m_tabs;
    QStackedWidget* m_pages;
    QWidget* m_start = nullptr; ///< In place of the guide and the points while there is no skeleton.
    QWidget* m_points = nullptr;
    ShortcutSheet* m_sheet = nullptr;
    QList<QAction*> m_poseActions;
    QList<QAction*> m_walkActions;
    QList<QAction*> m_aidActions;
};

} // namespace pugmark
