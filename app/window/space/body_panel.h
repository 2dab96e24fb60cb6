#pragma once

#include "app/window/space/space_model.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QLabel;
class QPushButton;

namespace pugmark {

/// Fits a skinned body to each animal: the user's mesh, or a simple one that is generated from the skeleton.
class BodyPanel : public QWidget {
    Q_OBJECT
public:
    explicit BodyPanel(SpaceModel& model);

private:
    void chooseBody(int index);
    void chooseSilhouettes(int index);
    void refresh();

    SpaceModel& m_model;
    QComboBox* m_body;
    QComboBox* m_silhouettes;
    QCheckBox* m_bones;
    QCheckBox* m_floor;
    QPushButton* m_fit;
    QLabel* m_state;
    QCheckBox* m_use;
};

} // namespace pugmark
