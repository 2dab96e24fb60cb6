#pragma once

#include "app/window/behavior/gait_tables.h"
#include "app/window/behavior/measure_view.h"

class QLabel;
class QPushButton;

namespace pugmark {

/// Footfalls, stride curves and tables, and the correction of contacts and lifts at the playhead.
class GaitView : public MeasureView {
    Q_OBJECT
public:
    explicit GaitView(BehaviorModel& model);

protected:
    Work prepare(const BehaviorData& data) override;

private:
    QWidget* makeCorrector();
    QWidget* makeLimbChoice();
    QWidget* makeMethodSettings();
    void showSettings(const BehaviorData& data, const GaitSettings& gait);
    /// The first edit stores the suggested limbs too.
    void editGait(const QString& text, const std::function<void(GaitSettings&)>& change);
    /// `added` goes at the playhead. Either may be none.
    void correct(const QString& text, std::optional<LimbEvent> removed, std::optional<GaitEvent> added);
    std::optional<LimbEvent> nearestEvent() const;
    void describeNearest();
    /// The table of that page of Show, whichever page is on show.
    void exportTable(int page, const QString& ending);

    QFormLayout* m_form;
    QComboBox* m_show;
    QComboBox* m_curve;
    QComboBox* m_limb;
    QComboBox* m_reference;
    QComboBox* m_addLimb;
    QComboBox* m_method;
    QComboBox* m_direction;
    QDoubleSpinBox* m_confidence;
    QFormLayout* m_limbRows = nullptr;
    QWidget* m_corrector = nullptr;
    QLabel* m_nearest;
    QPushButton* m_move;
    QPushButton* m_delete;
    QPushButton* m_forget;
    QPushButton* m_export;
    QStringList m_listedLimbs;
    std::vector<LimbEvent> m_events; ///< Of the limb that is being corrected.
};

} // namespace pugmark
