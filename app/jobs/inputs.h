#pragma once

#include <QStringList>

#include <vector>

namespace pugmark {

struct AnalyzeInput {
    QString path;    ///< A file, or a folder of images.
    QString stem;    ///< For AnalyzeOptions::stem; no two of one expansion are alike, even ignoring case.
    QString problem; ///< If not empty, the message that says why this one cannot be analysed.
};

/// What the results of `path` are named after: a file's name without its ending, or a folder's name.
QString stemOf(const QString& path);

/// Turns what the user named into one entry for each result. A file stands for itself; a folder for the videos
/// directly in it (but not Pugmark's labelled ones) or, if it has none, for its images together. An input that is
/// named twice counts once. Inputs of one stem are told apart by their folder's name, their ending or a number.
std::vector<AnalyzeInput> expandInputs(const QStringList& paths);

/// The same for a folder that may hold earlier runs: an input gets the stem that it had there, and never one that
/// another input's result or unfinished run has.
std::vector<AnalyzeInput> expandInputs(const QStringList& paths, const QString& outputFolder);

/// As a file system that ignores case and the encoding of accents sees it.
QString comparableStem(const QString& stem);

} // namespace pugmark
