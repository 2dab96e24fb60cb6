#pragma once

#include "app/window/session/workbench.h"

namespace pugmark {

class AnalyzePanel;
class Player;

/// The video with its timeline and plots, and the inspector with the Analyze button.
class AnalyzeWorkspace : public QWidget {
    Q_OBJECT
public:
    explicit AnalyzeWorkspace(Workbench& bench);
    AnalyzeWorkspace(Session& session, ModelLibrary& library);

    Player& player() const { return *m_player; }
    AnalyzePanel& panel() const { return *m_panel; }

private:
    QWidget* makeMiddle();
    QWidget* makeInspector();

    Session& m_session;
    Player* m_player;
    AnalyzePanel* m_panel;
};

} // namespace pugmark
