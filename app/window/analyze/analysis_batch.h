#pragma once

#include "app/window/analyze/analysis_job.h"

namespace pugmark {

/// The analyses that the user has asked for and that are not complete yet, with their settings. They are kept in the
/// preferences, so that they can be resumed after the window was closed or killed.
class AnalysisBatch : public QObject {
    Q_OBJECT
public:
    explicit AnalysisBatch(Session& session);
    ~AnalysisBatch() override;

    /// With `adaptation`, the model is first adapted to the first video that allows it.
    void start(const Session::Videos& videos, const AnalyzeOptions& options,
               const std::optional<Adaptation>& adaptation);

    /// How many were stopped, cut off or could not be written, and are not in the queue now.
    int unfinishedCount() const;
    /// Opens those and queues them, each with the settings that it had.
    void resume();
    /// Takes them off the list. No file is touched.
    void forget();

    /// How the analyses since the queue was last empty have ended; empty unless there are several, or one was skipped.
    QString tally() const;

Q_SIGNALS:
    void changed();
    /// With the settings of the first video that is resumed.
    void resuming(const pugmark::AnalyzeOptions& options);
    void adapted(const QString& model);

private:
    struct Item {
        AnalyzeOptions options;
        bool adapt = false;
        bool selfPaced = false;
        bool queued = false;
    };

    void queue(const Session::Videos& videos);
    void noteAdapted(const Session::Videos& videos, const QString& model);
    void noteEnd(const QString& path, AnalysisEnd end);
    void load();
    void saveSoon();
    void save() const;

    Session& m_session;
    QMap<QString, Item> m_items; ///< By the video's path.
    QMap<AnalysisEnd, int> m_ends;
    int m_queued = 0;
    QTimer m_saving;
};

} // namespace pugmark
