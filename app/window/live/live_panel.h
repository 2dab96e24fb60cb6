#pragma once

#include "app/window/session/workbench.h"
#include "core/live/live.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QSpinBox;

namespace pugmark {

class ElidedLabel;

/// What to watch, and what to keep of it.
class LivePanel : public QWidget {
    Q_OBJECT
public:
    explicit LivePanel(Workbench& bench);

    /// For a session that starts now. Its files are named by the time, so that none is ever taken.
    LiveOptions options() const;

protected:
    void showEvent(QShowEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    QWidget* makeCameraSettings();
    QLayout* makeFolderRow();
    void findCameras();
    void listSources();
    bool playsVideo() const;
    void setFolder(const QString& folder);

    Workbench& m_bench;
    std::vector<ListedCamera> m_cameras;
    QString m_chosenSource; ///< By the user; until then the first is taken.
    QString m_folder;
    QComboBox* m_source;
    QSpinBox* m_animals;
    QCheckBox* m_record;
    QCheckBox* m_savePoses;
    ElidedLabel* m_folderLabel;
    QComboBox* m_size;
    QSpinBox* m_rate;
    QCheckBox* m_mjpeg;
};

} // namespace pugmark
