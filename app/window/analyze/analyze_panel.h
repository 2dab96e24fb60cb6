#pragma once

#include "app/window/analyze/analysis_batch.h"
#include "app/window/session/model_library.h"

class QCheckBox;
class QLabel;
class QPushButton;
class QSpinBox;

namespace pugmark {

class ExpertSettings;
class RegionCanvas;

/// The Analyze button and its settings.
class AnalyzePanel : public QWidget {
    Q_OBJECT
public:
    AnalyzePanel(Session& session, ModelLibrary& library);

    /// Queues each whole video, uncropped, with the other settings on show.
    void analyze(const Session::Videos& videos);
    /// Queues the video on show, in the chosen range and region.
    void analyzeCurrent();
    /// The settings on show.
    AnalyzeOptions options() const;
    /// Shows the crop region there, and lets the user draw it.
    void useCanvas(RegionCanvas& canvas);

Q_SIGNALS:
    void started();
    void settingsChanged();

private:
    void queue(const Session::Videos& videos, const AnalyzeOptions& options);
    void useAdapted(const QString& model);
    void analyzeAll(const Session::Videos& videos);
    Session::Videos videosToDo() const;
    /// Those beside the video on show.
    Session::Videos videosToDoInFolder() const;
    QWidget* makeResumeRow();
    void offerToResume();
    void updateButtons();
    void describeScope();

    Session& m_session;
    ModelLibrary& m_library;
    QSpinBox* m_animals;
    QCheckBox* m_adapt;
    QPushButton* m_analyze;
    QPushButton* m_analyzeFolder;
    QPushButton* m_analyzeAll;
    ExpertSettings* m_expert;
    QLabel* m_scope;
    QLabel* m_tally;
    AnalysisBatch m_batch;
};

} // namespace pugmark
