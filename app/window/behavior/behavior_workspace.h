#pragma once

#include "app/window/behavior/behavior_view.h"

#include <map>

class QBoxLayout;
class QComboBox;
class QLabel;
class QPushButton;
class QStackedWidget;

namespace pugmark {

class ElidedLabel;
class Player;
class TabStrip;
class ZoneCanvas;

/// From poses to figures: the player above a row of views, and an inspector with the report, what all views share, and
/// the chosen view's own settings.
class BehaviorWorkspace : public QWidget {
    Q_OBJECT
public:
    explicit BehaviorWorkspace(Workbench& bench);
    ~BehaviorWorkspace() override;

    BehaviorModel& model() { return m_model; }

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    QWidget* makeMiddle();
    QWidget* makeInspector();
    void showView();
    void describeVideo();

    BehaviorModel m_model;
    ZoneCanvas* m_canvas;
    Player* m_player;
    TabStrip* m_tabs;
    QStackedWidget* m_panels;
    QLabel* m_absence;
    ElidedLabel* m_name;
    QLabel* m_units;
    QPushButton* m_report;
    QWidget* m_animalRow;
    QComboBox* m_animal;
    QBoxLayout* m_sections = nullptr;
    std::map<int, BehaviorView*> m_views; ///< Those that have been built, by their tab.
};

} // namespace pugmark
