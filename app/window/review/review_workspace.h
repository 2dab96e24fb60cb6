#pragma once

#include <QWidget>

class QStackedWidget;

namespace pugmark {

class Gallery;
class HeatmapSource;
class MeasurePage;
class Player;
class ReviewCanvas;
class Reviewer;
class ReviewPanel;
class TabStrip;
struct Workbench;

/// Shows how good a model is and where it fails: against the labels, and beside another model or run.
class ReviewWorkspace : public QWidget {
    Q_OBJECT
public:
    explicit ReviewWorkspace(Workbench& bench);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* makeMiddle();
    void connectPicture();
    void connectPages();
    void showState();
    void showTab();
    void showScene();
    void showMarks();
    void requestHeatmaps();
    void saveErrors();

    Workbench& m_bench;
    Reviewer* m_reviewer;
    HeatmapSource* m_heatmaps;
    ReviewCanvas* m_canvas;
    Player* m_player;
    TabStrip* m_tabs;
    QStackedWidget* m_pages;
    Gallery* m_gallery;
    MeasurePage* m_measures;
    ReviewPanel* m_panel;
    bool m_zoomOnNextPicture = false;
};

} // namespace pugmark
