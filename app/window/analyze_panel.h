#pragma once

#include "app/jobs/analyze.h"
#include "app/window/model_library.h"

class QCheckBox;
class QPushButton;
class QSpinBox;

namespace pugmark {

class ExpertSettings;

/// The Analyze button and its settings.
class AnalyzePanel : public QWidget {
    Q_OBJECT
public:
    AnalyzePanel(Session& session, ModelLibrary& library);

    /// Queues each whole video with the settings on show.
    void analyze(const Session::Videos& videos);
    /// Queues the video on show, in the chosen range.
    void analyzeCurrent();

Q_SIGNALS:
    void started();
    void settingsChanged();

private:
    AnalyzeOptions options() const;
    void queue(const Session::Videos& videos, const AnalyzeOptions& options);
    void useAdapted(const QString& model);
    Session::Videos newVideos() const;
    void updateButtons();

    Session& m_session;
    ModelLibrary& m_library;
    QSpinBox* m_animals;
    QCheckBox* m_adapt;
    QPushButton* m_analyze;
    QPushButton* m_analyzeAll;
    ExpertSettings* m_expert;
};

} // namespace pugmark
