#pragma once

#include "core/base/job_control.h"
#include "core/ethogram/ethogram.h"

namespace pugmark {

struct EthogramReadOptions {
    /// The video's frame rate, which turns seconds into frames. 0 takes the file's own; a file in seconds that has
    /// none is then refused.
    double fps = 0;
    /// In a table with a row for each frame, the columns are raters of one behaviour, and not behaviours.
    bool columnsAreRaters = false;
    /// Behaviours that one animal cannot show at once. Where their bouts overlap, the one later in the file holds.
    QStringList exclusive;
};

/// Reads scored behaviour, telling the format by content: BORIS's tabular and aggregated exports and its projects,
/// Caltech Behavior Annotator text, a table with a row for each bout, or one with a row for each frame. There is an
/// ethogram for each recording and rater in the file, and for each Caltech stream. A point event lasts one frame.
/// `control` gets warnings only. Throws Error.
std::vector<Ethogram> readEthograms(const QString& path, const EthogramReadOptions& options = {},
                                    const JobControl& control = {});

enum class EthogramFormat {
    Intervals,       ///< A row for each bout. The only one that keeps everything.
    Frames,          ///< A row for each frame, and a column of 0 and 1 for each behaviour. One ethogram.
    BorisTabular,    ///< START and STOP events. One ethogram.
    BorisAggregated, ///< A row for each bout.
};

/// "intervals", "frames", "boris-tabular" and "boris-aggregated".
QStringList ethogramFormatKeys();
std::optional<EthogramFormat> ethogramFormatFromKey(const QString& key);

/// Writes CSV, atomically. Throws Error, also if the format needs a frame rate that is unknown or holds one ethogram
/// and is given more.
void writeEthograms(const QString& path, std::span<const Ethogram> ethograms, EthogramFormat format);

/// What a video and the pose files made from it have in common: "mouse 1" of "C:\day\mouse 1DLC_resnet50.csv".
QString recordingStem(const QString& path);

/// The ethograms that are of the recording with this video or pose file, going by their `recording` and `media`.
/// A file of one recording fits whatever its name.
std::vector<Ethogram> ethogramsOfRecording(std::vector<Ethogram> ethograms, const QString& path);

/// CSV tables of the measures in budget.h, with a row for each behaviour and for each transition. Throw Error.
void writeTimeBudgets(const QString& path, std::span<const Ethogram> ethograms);
void writeTransitions(const QString& path, std::span<const Ethogram> ethograms);

} // namespace pugmark
