#pragma once

#include "app/window/behavior/behavior_model.h"

#include <QPointer>
#include <QWidget>

class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QLineEdit;
class QPushButton;

namespace pugmark {

class ZoneCanvas;

/// The scale, the frame rate and the group of the video on show. The canvas shows the scale line while this is shown.
class VideoSetup : public QWidget {
    Q_OBJECT
public:
    VideoSetup(BehaviorModel& model, ZoneCanvas& canvas);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    QLayout* makeLengthRow();
    void connectPixels();
    void connectGroups();
    void showSettings();
    QString animalName() const;
    void copyToOtherVideos();

    BehaviorModel& m_model;
    QPointer<ZoneCanvas> m_canvas;
    QFormLayout* m_form;
    QDoubleSpinBox* m_pixels;
    QDoubleSpinBox* m_length;
    QComboBox* m_unit;
    QDoubleSpinBox* m_fps;
    QLineEdit* m_group;
    QLineEdit* m_animalGroup;
    QPushButton* m_copy;
};

} // namespace pugmark
