#pragma once

#include "app/window/behavior/measure_view.h"

class QLineEdit;
class QPushButton;

namespace pugmark {

class RowList;
class ZoneCanvas;

/// The arena and the zones: their list, the tools that draw them, and the time, entries and latency in each. The canvas
/// takes edits while this view is shown.
class ZonesView : public MeasureView {
    Q_OBJECT
public:
    ZonesView(BehaviorModel& model, ZoneCanvas& canvas);

protected:
    Work prepare(const BehaviorData& data) override;
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    QLayout* makeDrawingButtons();
    void listZones();
    void selectRow(int row);
    void rename();
    void addCentre();

    QPointer<ZoneCanvas> m_canvas;
    QFormLayout* m_form;
    int m_firstEditRow = 0; ///< The rows from here on are hidden until there is a zone.
    QComboBox* m_shape;
    QComboBox* m_plot;
    RowList* m_list;
    QLineEdit* m_name;
    QPushButton* m_centre;
    QPushButton* m_delete;
};

} // namespace pugmark
