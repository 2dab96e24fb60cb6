#pragma once

#include "app/window/ethogram/parts.h"
#include "app/window/space/space_model.h"

class QCheckBox;
class QLabel;
class QLineEdit;

namespace pugmark {

class EthogramRaster;

/// What was found in 3D: the bouts, the tail's angle and spectrum, and the posture map, whose regions can be named.
class SpaceFigures : public TabbedPages {
    Q_OBJECT
public:
    explicit SpaceFigures(SpaceModel& model);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* makePosturePage();
    void refresh();
    void showTails();
    void showPostures();
    void chooseRegion(int region);
    void nameRegion(const QString& name);

    SpaceModel& m_model;
    EthogramRaster* m_raster;
    FigureView* m_angle;
    FigureView* m_spectrum;
    FigureView* m_map;
    QCheckBox* m_discover;
    QLabel* m_hint;
    QLineEdit* m_name;
    std::weak_ptr<const SpacePostures> m_postures; ///< Those that `m_region` is of.
    int m_region = -1;
    std::size_t m_example = 0;
};

} // namespace pugmark
