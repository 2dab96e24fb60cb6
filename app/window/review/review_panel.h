#pragma once

#include "app/window/review/review_canvas.h"

class QCheckBox;
class QComboBox;
class QLabel;
class QPushButton;
class QSpinBox;

namespace pugmark {

class ContenderBox;
class Reviewer;
struct Workbench;

/// Review's inspector: what to compare, the verdict, how to draw it, and the way back to labelling and training.
class ReviewPanel : public QWidget {
    Q_OBJECT
public:
    ReviewPanel(Workbench& bench, Reviewer& reviewer);

    /// Chooses two models by name or path, and starts. `before` may be empty.
    void compare(const QString& before, const QString& after);
    ReviewDisplay display() const;
    void dropHeatmap();

Q_SIGNALS:
    void started();
    void displayChanged();

private:
    QWidget* makeExpertSettings();
    QLayout* makeDisplayControls();
    void start();
    void offerStartModel();
    /// Empty unless it is in the list of models.
    QString measuredModel() const;
    void showComparison();
    void showState();

    Workbench& m_bench;
    Reviewer& m_reviewer;
    ContenderBox* m_model;
    ContenderBox* m_baseline;
    QPushButton* m_start;
    QSpinBox* m_frames;
    QSpinBox* m_animals;
    QString m_tableFile;
    QLabel* m_headline;
    QLabel* m_verdict;
    QLabel* m_outdated;
    QPushButton* m_fix;
    QPushButton* m_retrain;
    QPushButton* m_use;
    QPushButton* m_sideBySide;
    QPushButton* m_overlaid;
    QCheckBox* m_skeletons;
    QCheckBox* m_labels;
    QCheckBox* m_closeUp;
    QComboBox* m_heatmap;
};

} // namespace pugmark
