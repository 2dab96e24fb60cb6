#pragma once

#include "app/window/session/workbench.h"

class QStackedWidget;

namespace pugmark {

class TabStrip;
class TrainRun;
class TrainSetup;

/// Teaches a model from labels. The middle shows how the points are matched, or how the training goes.
class TrainWorkspace : public QWidget {
    Q_OBJECT
public:
    explicit TrainWorkspace(Workbench& bench);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    enum Tab { kPointsTab, kProgressTab };

    /// False if no training is to start, in which case the user is told why.
    bool prepareRetraining(const QString& model);
    void showTab(int tab);
    void announceEnd();

    Workbench& m_bench;
    TrainSetup* m_setup;
    TrainRun* m_run;
    TabStrip* m_tabs;
    QStackedWidget* m_pages;
};

} // namespace pugmark
