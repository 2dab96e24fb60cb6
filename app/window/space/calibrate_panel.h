#pragma once

#include "app/window/space/space_scene.h"

#include <QWidget>

class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QLabel;
class QPushButton;

namespace pugmark {

class RowList;
class VectorEditor;

/// Calibrates the cameras from a filmed board, or places them by measured points that the user clicks in each picture.
class CalibratePanel : public QWidget {
    Q_OBJECT
public:
    explicit CalibratePanel(SpaceScene& scene);

    /// While it is, clicks in the pictures may place scene points.
    void setActive(bool active);
    bool isActive() const { return m_active; }
    /// Why it cannot start; empty if it can.
    QString obstacle() const;
    /// The panel has its own button for this only once there is a calibration; until then it is the main button's job.
    void start();

Q_SIGNALS:
    /// Perhaps isActive() or obstacle().
    void changed();

private:
    QWidget* makeBoardPage();
    QWidget* makeScenePage();
    void takeFolder();
    void refresh();
    void refreshMarks();
    bool byScene() const;
    /// With the cameras' names where the files have them.
    QStringList boardInputs() const;

    SpaceScene& m_scene;
    SpaceModel& m_model;
    bool m_active = false;
    QString m_folder;     ///< That the board's settings were taken from.
    QStringList m_inputs; ///< Chosen by the user.
    int m_mark = -1;

    QComboBox* m_method;
    QFormLayout* m_boardForm = nullptr;
    QComboBox* m_pattern;
    QLabel* m_countLabel;
    QDoubleSpinBox* m_columns;
    QDoubleSpinBox* m_rows;
    QDoubleSpinBox* m_square;
    QDoubleSpinBox* m_marker;
    QComboBox* m_dictionary;
    QComboBox* m_lens;
    QPushButton* m_source;
    RowList* m_marks;
    VectorEditor* m_place;
    QPushButton* m_remove;
    QWidget* m_boardPage;
    QWidget* m_scenePage;
    QLabel* m_hint;
    QPushButton* m_start;
};

} // namespace pugmark
