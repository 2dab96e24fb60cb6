#pragma once

#include "app/window/train/train_run.h"

class QComboBox;
class QLabel;
class QProgressBar;
class QPushButton;

namespace pugmark {

class FigureView;
class QuestionPanel;

/// How a training goes or went, and what can be done with its model.
class ProgressPage : public QWidget {
    Q_OBJECT
public:
    ProgressPage(Workbench& bench, TrainRun& run, QuestionPanel& question);

private:
    QLayout* makeButtons(Workbench& bench, QuestionPanel& question);
    void refresh();
    void listRuns();

    TrainRun& m_run;
    QComboBox* m_runs;
    QStringList m_listed;
    QLabel* m_state;
    QLabel* m_failure;
    QProgressBar* m_bar;
    QList<QPushButton*> m_modelButtons;
    QPushButton* m_discard = nullptr;
    FigureView* m_loss;
    FigureView* m_validation;
};

} // namespace pugmark
