#pragma once

#include "app/jobs/analyze.h"
#include "app/window/model_library.h"

class QCheckBox;
class QComboBox;
class QSpinBox;

namespace pugmark {

/// The settings of an analysis that most people can leave alone. Only the results folder outlasts the window, and the
/// range applies to the video on show.
class ExpertSettings : public QWidget {
    Q_OBJECT
public:
    ExpertSettings(Session& session, ModelLibrary& library);

    /// With only these settings filled in. An empty output folder means the default one.
    AnalyzeOptions options() const;
    /// How to adapt, if the model is adapted.
    bool selfPaced() const;
    /// How many differ from their defaults.
    int changedCount() const;

Q_SIGNALS:
    void changed();

private:
    QLayout* makeRangeRow();
    void listDetectors(const ModelLibrary& library);
    void listFolders();
    void chooseFolder(int index);
    void resetRange(std::int64_t frames);

    QComboBox* m_detector;
    QComboBox* m_device;
    QComboBox* m_precision;
    QComboBox* m_folder;
    QSpinBox* m_firstFrame;
    QSpinBox* m_lastFrame;
    QCheckBox* m_exact;
    QCheckBox* m_labeledVideo;
    QCheckBox* m_timestamps;
    QCheckBox* m_selfPaced;
};

} // namespace pugmark
