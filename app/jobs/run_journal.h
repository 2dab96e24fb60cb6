#pragma once

#include "app/jobs/analyze.h"

#include <QCryptographicHash>
#include <QDeadlineTimer>
#include <QFile>

namespace pugmark {

/// What an analysis needs to go on after any kind of end: PATH.rows, which only grows, and PATH.checkpoint, which is
/// replaced whole and holds the tracker's state, and the number and digest of the rows up to it. Rows after the
/// checkpoint are made again. Every member throws Error if it cannot write.
class RunJournal {
public:
    /// With `resume` it takes up the checkpoint, if there is one. One that is damaged, or from another release, is
    /// dropped with a warning.
    RunJournal(const QString& path, const AnalyzeStart& start, bool resume, const JobControl& control);

    /// As of the last checkpoint; 0 and empty without one.
    std::int64_t savedRows() const { return m_savedRows; }
    const QByteArray& savedState() const { return m_savedState; }
    /// Gives those rows to `sink`. False if it was stopped.
    bool replay(const FrameSink& sink, const JobControl& control) const;

    void append(const FrameResult& result);
    /// Twice a second, or less often where saving would take over a hundredth of the time.
    bool checkpointDue() const { return m_due.hasExpired(); }
    /// `state` is the tracker's after the rows so far.
    void checkpoint(const QByteArray& state);

    static void remove(const QString& path);
    /// Whether a journal in `folder` has a checkpoint.
    static bool anyIn(const QString& folder);

private:
    qint64 rowBytes() const;
    bool load();
    [[noreturn]] void fail() const;

    QString m_checkpointPath;
    QFile m_rows;
    QCryptographicHash m_digest{QCryptographicHash::Md5};
    std::int64_t m_firstFrame;
    int m_animals;
    int m_keypoints;
    std::int64_t m_rowCount = 0;
    std::int64_t m_savedRows = 0;
    QByteArray m_savedState;
    QDeadlineTimer m_due;
};

} // namespace pugmark
