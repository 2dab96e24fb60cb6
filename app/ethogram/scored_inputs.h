#pragma once

// From the files that the user names to poses with their scored behaviour.

#include "app/study/recordings.h"
#include "core/ethogram/classifier.h"
#include "core/ethogram/ethogram_files.h"

namespace pugmark {

/// Which of a file's scores are wanted.
struct ScoreChoice {
    EthogramReadOptions reading;
    QString rater;        ///< Empty for any.
    QString recording;    ///< Empty for any.
    QStringList unscored; ///< Behaviours that mark frames as not scored; see markUnscored().
};

/// readEthograms(), or all that a project has stored, narrowed to `choice`. Throws Error, also if nothing is left.
std::vector<Ethogram> readScores(const QString& path, const ScoreChoice& choice, const JobControl& control = {});

struct ScoredInputs {
    std::vector<ScoredRecording> recordings;
    QStringList files; ///< Where each one's scores came from.
};

/// Reads the poses and finds each recording's scores in `files`, or in its project if there are no files. Scores are
/// matched by the recording that they name, else by how the file's name begins, else by order. A recording without
/// scores is left out with a warning, and so are all raters but the first. Throws Error, also if none is left.
ScoredInputs loadScoredInputs(std::span<const RecordingSource> sources, const QStringList& files,
                              const ScoreChoice& choice, const JobControl& control = {});

struct RaterPair {
    QString reference;
    QString other;
    ClassifierEvaluation scores; ///< With an entry for each recording that both have scored.
};

/// Compares every two raters in `files`. Two who have each scored one recording are taken to have scored the same.
/// Throws Error, also if no two have a recording in common.
std::vector<RaterPair> compareRaters(const QStringList& files, const ScoreChoice& choice, const QStringList& behaviors,
                                     const JobControl& control = {});

} // namespace pugmark
