#pragma once

// From what the user names to poses with their settings, for every command that measures behaviour.

#include "core/ethogram/recording.h"
#include "core/project/contents.h"

namespace pugmark {

/// Where one video's poses are, and what is known of it. It holds no poses, so a whole study fits in memory.
struct RecordingSource {
    QString name;                     ///< The video's name without its ending. No two of one search are alike.
    QString file;                     ///< A pose file, or the project that holds `run`.
    std::optional<PredictionRun> run; ///< A project's newest analysis of the video.
    double videoFps = 0;              ///< From the analysis record; 0 if there is none.
    QString video;                    ///< Asked for its frame rate if nothing else gives one.
    BehaviorSettings settings;
    std::shared_ptr<const ProjectContents> project; ///< Null unless it is in one: for rules and scored bouts.
    VideoId id = 0;                                 ///< In `project`.
};

/// One for each pose file, each result directly in a folder, and each video of a project that has poses. Of a folder's
/// files that differ only in their ending, one counts. Throws Error for an input that is missing or has no poses.
std::vector<RecordingSource> findRecordings(const QStringList& inputs, const JobControl& control = {});

/// The one recording of `input`, or the one called `name`. Throws an Error that lists the names.
RecordingSource findRecording(const QString& input, const QString& name = {}, const JobControl& control = {});

/// Reads the poses. Throws Error.
TrackedRecording loadRecording(const RecordingSource& source, const JobControl& control = {});

/// `settings` with whatever a JSON file sets in their place, key by key at the top level. Throws Error.
BehaviorSettings withSettingsFile(const BehaviorSettings& settings, const QString& path,
                                  const JobControl& control = {});

/// Sets group names from a CSV table with the columns `video`, `group` and, if wanted, `animal`. Throws Error, also for
/// a video that has two groups. Warns of rows that fit no recording, and of recordings without a row.
void assignGroups(std::vector<RecordingSource>& recordings, const QString& path, const JobControl& control = {});

} // namespace pugmark
