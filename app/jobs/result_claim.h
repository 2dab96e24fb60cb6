#pragma once

#include "app/jobs/analyze.h"

#include <QJsonObject>
#include <QLockFile>
#include <QMap>

namespace pugmark {

/// The sole right, among all processes, to write the results of one stem. With it comes a hidden folder for what a run
/// needs to resume, which says whose the stem is and lasts only while it holds a checkpoint.
class ResultClaim {
public:
    /// Claims options.stem, which must be set. With options.keepNamesakes it moves on to a numbered stem if that one is
    /// another input's. Removes the working files of a run that was killed. Throws Error.
    ResultClaim(const AnalyzeOptions& options, const QString& fingerprint);
    ~ResultClaim();
    ResultClaim(const ResultClaim&) = delete;
    ResultClaim& operator=(const ResultClaim&) = delete;

    const QString& stem() const { return m_stem; }
    /// For the RunJournal of this recipe. Each has its own, so that a trial does not cost a long run its progress.
    QString journalPath(const QString& recipe) const;
    void dropJournals() const;

    /// Whether a run on options.stem is under way or has left something.
    static bool exists(const AnalyzeOptions& options);

private:
    bool take(const AnalyzeOptions& options);

    QString m_stem;
    QString m_folder;
    std::optional<QLockFile> m_lock;
};

/// What the names of the folders in which options.stem's files are written start with.
QString workingFolderPrefix(const AnalyzeOptions& options);

/// For each stem that has a result or an unfinished run in the folder, the inputs that it is for, as identifyInput()
/// gave them.
QMultiMap<QString, QJsonObject> stemOwners(const QString& outputFolder);

} // namespace pugmark
