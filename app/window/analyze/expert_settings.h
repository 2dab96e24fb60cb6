#pragma once

#include "app/jobs/analyze.h"
#include "app/window/session/model_library.h"

class QCheckBox;
class QComboBox;
class QLineEdit;
class QPushButton;
class QSpinBox;

namespace pugmark {

class ScaleSettings;

/// The settings of an analysis that most people can leave alone. Those that suit any video outlast the window. The
/// range and the crop region hold for every video.
class ExpertSettings : public QWidget {
    Q_OBJECT
public:
    ExpertSettings(Session& session, ModelLibrary& library);

    /// With only these settings filled in. An empty output folder means the default one.
    AnalyzeOptions options() const;
    /// How to adapt, if the model is adapted.
    bool selfPaced() const;
    /// Whether "Analyze all" also takes the videos that have results.
    bool includesAnalyzed() const;
    /// Empty for the whole picture.
    QRect region() const { return m_region; }
    /// Also ends drawing.
    void setRegion(const QRect& region);
    /// Takes over the range, the crop region and the scale search.
    void setScope(const AnalyzeOptions& options);
    /// How many differ from their defaults.
    int changedCount() const;

Q_SIGNALS:
    void changed();
    /// The user is about to draw the region on the picture, or is done.
    void drawingChanged(bool drawing);

private:
    QLayout* makeRangeRow();
    void listDetectors(const ModelLibrary& library);
    void listFolders();
    void chooseFolder(int index);
    QLayout* makeRegionRow(Session& session);
    void readRegion(Session& session);

    QComboBox* m_detector;
    QComboBox* m_device;
    QComboBox* m_precision;
    QComboBox* m_folder;
    QComboBox* m_earlier;
    QLineEdit* m_regionText;
    QPushButton* m_draw;
    QRect m_region;
    QSpinBox* m_firstFrame;
    QSpinBox* m_lastFrame;
    ScaleSettings* m_scales;
    QCheckBox* m_exact;
    QCheckBox* m_labeledVideo;
    QCheckBox* m_timestamps;
    QCheckBox* m_selfPaced;
};

} // namespace pugmark
