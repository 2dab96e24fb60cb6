#pragma once

#include "app/window/train/train_run.h"
#include "app/window/train/train_setup.h"

class QComboBox;
class QLabel;
class QLineEdit;
class QPushButton;

namespace pugmark {

class TrainSettings;

/// The inspector of the Train workspace: the labels, the start, the method, the network, and the button that trains,
/// stops and resumes.
class TrainPanel : public QWidget {
    Q_OBJECT
public:
    TrainPanel(ModelLibrary& library, TrainSetup& setup, TrainRun& run);

    /// Starts a new training as soon as the labels are read and matched, unless something is then in the way.
    void trainWhenReady();

Q_SIGNALS:
    void started();
    void downloadRequested();

private:
    void layOut();
    void listStarts();
    void refresh();
    void refreshNetwork();
    void refreshButtons();
    void pressMain();
    void startNew();
    QString obstacle() const;
    QString modelName() const;

    ModelLibrary& m_library;
    TrainSetup& m_setup;
    TrainRun& m_run;
    QComboBox* m_start;
    QComboBox* m_method;
    QLabel* m_methodNote;
    QLabel* m_networkHeading = nullptr;
    QComboBox* m_network;
    QLabel* m_networkNote;
    QLineEdit* m_name;
    QPushButton* m_main;
    QPushButton* m_anew;
    QPushButton* m_download;
    QLabel* m_note;
    TrainSettings* m_settings;
    bool m_trainWhenReady = false;
};

} // namespace pugmark
