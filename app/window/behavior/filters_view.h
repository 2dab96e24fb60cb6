#pragma once

#include "app/window/behavior/measure_view.h"

namespace pugmark {

/// The filters' settings, and one point's raw track with the filtered one over it.
class FiltersView : public MeasureView {
    Q_OBJECT
public:
    explicit FiltersView(BehaviorModel& model);

protected:
    Work prepare(const BehaviorData& data) override;

private:
    /// Its row is shown only with the smoothing `only`, unless that is None.
    template <typename Value>
    QDoubleSpinBox* addSetting(const QString& label, QDoubleSpinBox* box, Value FilterSettings::*field,
                               Smoothing only = Smoothing::None);
    void addSmoothingSettings();
    void showSettings();
    void savePoses();

    QFormLayout* m_form;
    QComboBox* m_point;
    QComboBox* m_plot;
    QComboBox* m_smoothing;
    std::vector<std::function<void(const FilterSettings&)>> m_showers;
};

} // namespace pugmark
