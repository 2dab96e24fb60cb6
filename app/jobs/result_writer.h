#pragma once

#include "app/jobs/analyze.h"

#include <QJsonObject>

namespace pugmark {

/// The files that `options` ask for: <stem>_pugmark.*, or <stem>_pugmark_partial.* unless `complete`.
AnalyzeFiles resultFiles(const AnalyzeOptions& options, bool complete);

/// Throws now the Error that names which are too long, or taken by a folder or the input, would give after hours of
/// work.
void checkResultNames(const AnalyzeOptions& options);
Error unwritableFolder(const QString& folder);

/// Whether a file of this name is a labelled video of Pugmark's.
bool isLabeledVideoName(const QString& name);

/// Streams all files of one result into a working folder, as their names depend on how the run ends. A writer that is
/// destroyed before publish() leaves nothing behind. Every member throws Error.
class ResultWriter {
public:
    ResultWriter(const AnalyzeOptions& options, const AnalyzeStart& start);
    ~ResultWriter();
    ResultWriter(const ResultWriter&) = delete;
    ResultWriter& operator=(const ResultWriter&) = delete;

    void append(const FrameResult& result, double timestamp);
    /// How many rows the files hold; 0 once writing has failed, as they may then end in mid-row.
    std::int64_t soundRows() const;
    /// Finishes every file, and only then gives them the names in `files`, the record last and with their
    /// sizes. An earlier record goes first.
    void publish(const AnalyzeFiles& files, const QJsonObject& record);

private:
    struct State;
    std::unique_ptr<State> m_state;
};

} // namespace pugmark
