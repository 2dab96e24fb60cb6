#pragma once

#include "app/window/behavior/measure_view.h"

#include <array>

class QPushButton;

namespace pugmark {

/// Speed, distance, heading and joint angles over time, beside the path or the occupancy map.
class MovementView : public MeasureView {
    Q_OBJECT
public:
    explicit MovementView(BehaviorModel& model);

protected:
    Work prepare(const BehaviorData& data) override;

private:
    QWidget* makeAngleEditor();
    QWidget* makeRoleEditor();
    void addAngle();
    void showRoles(const BehaviorData& data);

    QComboBox* m_measure;
    QComboBox* m_point;
    QComboBox* m_map;
    std::array<QComboBox*, 3> m_anglePoints{};
    QPushButton* m_removeAngle = nullptr;
    std::array<QComboBox*, kBodyRoleCount> m_roles{};
};

} // namespace pugmark
