#pragma once

#include "app/window/ethogram/score_book.h"
#include "core/ethogram/ethogram_files.h"

class QMenu;

// Scores in and out of the window. The files are read and written as jobs.
namespace pugmark {

/// A file of one recording goes to the listed video that it is named after, or else, if it is the only file, to the one
/// on show. A file of several goes to each listed video that it names. A rater whom the video has already comes in
/// under a numbered name, so nothing is replaced. It is one undo step, and one bad file stops it all.
void importScores(ScoreBook& book, const QStringList& paths, bool columnsAreRaters = false);

void fillImportMenu(QMenu& menu, ScoreBook& book, QWidget* parent);
/// `shown` are the ethograms of the video on show, that of the rules included.
void fillExportMenu(QMenu& menu, ScoreBook& book, QWidget* parent, const std::vector<Ethogram>& shown);

/// Asks for a file, proposing `name` beside the video on show, and has `write` make it on another thread. It never
/// replaces a video, poses, labels or a project.
void askToExport(QWidget* parent, Session& session, const QString& title, const QString& name,
                 const std::function<void(const QString&, const JobControl&)>& write);
QString folderOnShow(const Session& session);

} // namespace pugmark
