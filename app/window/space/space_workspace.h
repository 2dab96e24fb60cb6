#pragma once

#include "app/window/session/workbench.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QPushButton;

namespace pugmark {

class CalibratePanel;
class ElidedLabel;
class FoldSection;
class SpaceModel;
class SpaceScene;
class SpaceStage;

/// From several cameras to 3D: their pictures beside a view to orbit, and an inspector whose main button is always the
/// next step. It has a playhead of its own, on the cameras' common clock, which takes over from the session's and hands
/// back to it.
class SpaceWorkspace : public QWidget {
    Q_OBJECT
public:
    explicit SpaceWorkspace(Workbench& bench);
    ~SpaceWorkspace() override;

    SpaceModel& model() const { return *m_model; }
    SpaceScene& scene() const { return *m_scene; }

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    struct Step {
        QString button;
        QString state;
        std::function<void()> take; ///< Empty while it cannot be taken.
        QString obstacle{};         ///< Why not, unless `state` says so.
    };

    QWidget* makeMiddle();
    QWidget* makeInspector();
    QWidget* makeSections();
    QWidget* makeLayers();
    void chooseFolder();
    /// That of the video on show, if another listed video is in it too.
    QString folderOfVideos() const;
    /// The camera whose video the session has on show; -1 if none has.
    int cameraOnShow() const;
    Step nextStep();
    Step calibrationStep();
    Step resultStep();
    QString emptyNotice() const;
    QString warning() const;
    void refresh();

    std::unique_ptr<SpaceModel> m_model;
    std::unique_ptr<SpaceScene> m_scene;
    SpaceStage* m_stage;
    QWidget* m_figures = nullptr;
    ElidedLabel* m_name;
    ElidedLabel* m_facts;
    QComboBox* m_recording;
    QPushButton* m_next;
    QPushButton* m_export;
    QLabel* m_state;
    QLabel* m_warning;
    QWidget* m_sections = nullptr;
    FoldSection* m_calibrating = nullptr;
    CalibratePanel* m_calibrator = nullptr;
};

} // namespace pugmark
