#pragma once

#include "app/window/behavior/measure_view.h"

namespace pugmark {

/// Jitter, hull area and dropped points of the raw poses, over time and by keypoint, against the filtered poses,
/// another run of the project or another pose file.
class JitterView : public MeasureView {
    Q_OBJECT
public:
    explicit JitterView(BehaviorModel& model);

protected:
    Work prepare(const BehaviorData& data) override;

private:
    void listRuns();
    void chooseOther();
    void setOther(const QString& name, std::shared_ptr<const Tracks> tracks);

    QFormLayout* m_form;
    QComboBox* m_measure;
    QComboBox* m_point;
    QComboBox* m_against;
    QDoubleSpinBox* m_limit;
    FigureView* m_bars = nullptr;
    LatestWork m_reading;
    QString m_otherName;
    std::shared_ptr<const Tracks> m_other;
    QString m_otherFile; ///< Listed for as long as the video is shown.
};

} // namespace pugmark
