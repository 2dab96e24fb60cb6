#pragma once

#include "app/window/space/space_scene.h"

#include <QWidget>

class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QLabel;
class QLineEdit;
class QPushButton;

namespace pugmark {

class RowList;
class VectorEditor;

/// The zones and thresholds of behaviour in 3D, and the way to the ethogram view.
class SpaceRulesPanel : public QWidget {
    Q_OBJECT
public:
    explicit SpaceRulesPanel(SpaceScene& scene);

private:
    QWidget* makeZoneEditor();
    QWidget* makeThresholds();
    void addZone();
    void editZone(const QString& text, const std::function<void(SpaceZone&)>& alter);
    void showEthogram();
    void refresh();
    void refreshZones();

    SpaceScene& m_scene;
    SpaceModel& m_model;
    int m_zone = -1;
    RowList* m_zones;
    QPushButton* m_add;
    QPushButton* m_remove;
    QLineEdit* m_name;
    VectorEditor* m_center;
    QComboBox* m_shape;
    QDoubleSpinBox* m_radius;
    VectorEditor* m_size;
    QWidget* m_zoneEditor;
    QComboBox* m_up;
    std::vector<std::pair<double SpaceSettings::*, QDoubleSpinBox*>> m_numbers;
    QLabel* m_notes;
    QPushButton* m_ethogram;
};

} // namespace pugmark
