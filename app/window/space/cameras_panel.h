#pragma once

#include "app/window/space/space_scene.h"

#include <QWidget>

class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QLabel;
class QMenu;
class QPushButton;

namespace pugmark {

class RowList;

/// How well each camera agrees with the rest, the chosen one's files and offset, and the chosen point.
class CamerasPanel : public QWidget {
    Q_OBJECT
public:
    explicit CamerasPanel(SpaceScene& scene);

private:
    void buildForm();
    void fillFilesMenu(QMenu& menu);
    void chooseCalibration(int index);
    void refresh();
    /// What changes as the video plays.
    void showChosen();

    SpaceScene& m_scene;
    SpaceModel& m_model;
    RowList* m_list;
    QFormLayout* m_form;
    QComboBox* m_calibration;
    QDoubleSpinBox* m_offset;
    QDoubleSpinBox* m_animals;
    QDoubleSpinBox* m_fps;
    QLabel* m_point;
    QPushButton* m_hide;
    QPushButton* m_restore;
    int m_shownCamera = -1;
};

} // namespace pugmark
