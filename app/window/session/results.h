#pragma once

#include "core/base/job_control.h"

#include <QStringList>

#include <optional>

// Where the window puts a video's results, and how it finds them again. All of it reads the disk.
namespace pugmark {

/// A pose file, with what its record says if it has one.
struct ResultInfo {
    QString table; ///< The file to read the tracks from.
    QString input; ///< The video, where it was when it was analysed.
    QString model; ///< Empty for another program's file, of which the members below know nothing.
    QString device;
    QString precision;
    bool complete = true;
    std::int64_t frames = 0;
    std::int64_t videoFrames = 0;
    double fps = 0;
    QString digest; ///< Of the table, once it has been read.
};

/// None if `path` is no record of an analysis, or its tables are gone.
std::optional<ResultInfo> readResultRecord(const QString& path);

/// Names a file by its content, so that it is known again wherever it moves. Throws Error.
QString digestOf(const QString& path);

/// Describes any pose file, by the record beside it if there is one.
ResultInfo describePoseFile(const QString& path);

/// The newest result for `video` in `chosenFolder` (if not empty), beside the video or in the fallback folder.
std::optional<ResultInfo> findResult(const QString& video, const QString& chosenFolder);

/// The video that a pose file is about: the one that its record names, or else the one among `openVideos`, or beside or
/// above the file, whose name starts the file's. Empty if there is none.
QString findVideoOf(const ResultInfo& poses, const QStringList& openVideos);

/// pugmark-results beside the video. Does not read the disk.
QString defaultResultFolder(const QString& video);

/// Makes the default folder, or if that cannot be written, one in the user's documents, with a warning.
QString makeResultFolder(const QString& video, const JobControl& control);

/// The video's name followed by `ending`, and numbered if results in `folder` for another video have that stem.
QString freeStem(const QString& video, const QString& folder, const QString& ending);

} // namespace pugmark
