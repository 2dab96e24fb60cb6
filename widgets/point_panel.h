#pragma once

#include "widgets/label_view.h"

#include <QWidget>

class QButtonGroup;
class QComboBox;
class QToolButton;

namespace pugmark {

class ElidedLabel;
class RowList;

/// Chooses the animal, lists its points with their states and the next one to place, and sets a point's state. The
/// list takes whatever height there is.
class PointPanel : public QWidget {
    Q_OBJECT
public:
    explicit PointPanel(LabelView& labels);

Q_SIGNALS:
    /// The owner adds an individual, or finds one that is not in this frame, and selects it.
    void addAnimalRequested();

private:
    QLayout* makeAnimalRow();
    QLayout* makeStateRow();
    void loadSchema();
    void load();

    LabelView& m_labels;
    QComboBox* m_animal;
    QToolButton* m_delete;
    ElidedLabel* m_summary;
    RowList* m_points;
    QButtonGroup* m_states;
    int m_followedRow = -1;
};

} // namespace pugmark
