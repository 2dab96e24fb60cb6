#pragma once

#include "app/window/session/workbench.h"
#include "core/training/train.h"

namespace pugmark {

/// The training that the workspace shows: the one that runs, or an earlier one. Each lives in the model store, in the
/// folder of its model, so that it outlasts the program.
class TrainRun : public QObject {
    Q_OBJECT
public:
    enum class State { None, Running, Stopped, Finished, Failed };

    /// Shows the newest training if that is unfinished.
    explicit TrainRun(Workbench& bench);

    /// The names of those in the store, newest first.
    const QStringList& earlier() const { return m_earlier; }
    /// None of these three may be called while one runs. `name` must be free in the store.
    void show(const QString& name);
    void start(TrainOptions options, const QString& name);
    void resume();
    void stop();
    /// Deletes the unfinished training on show, with its model.
    void discard();

    State state() const { return m_state; }
    const QString& name() const { return m_name; }
    /// The name that start() was last given.
    const QString& lastStarted() const { return m_lastStarted; }
    bool resumable() const { return m_resumable; }
    /// Whether the library has its model, which a stopped training has as far as it got.
    bool hasModel() const;
    /// The curves so far; the rest once it has ended.
    const RunRecord& record() const { return m_record; }
    const QString& failure() const { return m_failure; }
    /// While it waits or runs.
    std::optional<JobStatus> status() const;

Q_SIGNALS:
    /// Also a few times a second while it runs.
    void changed();
    void ended();

private:
    using Work = std::function<TrainSummary(const JobControl&, const CurveObserver&)>;

    void queue(const Work& work);
    void end(const QString& failure);
    void readFolder();
    void listEarlier();
    QString folder() const;

    Session& m_session;
    ModelLibrary& m_library;
    QStringList m_earlier;
    State m_state = State::None;
    QString m_name;
    QString m_lastStarted;
    bool m_resumable = false;
    RunRecord m_record;
    QString m_failure;
    int m_job = 0;
};

} // namespace pugmark
