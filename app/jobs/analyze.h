#pragma once

#include "core/base/error.h"
#include "core/inference/track_video.h"
#include "core/video/video_reader.h"

namespace pugmark {

struct AnalyzeOptions {
    QString input;        ///< A video or a folder of images.
    QString outputFolder; ///< Made if need be.
    QString stem;         ///< Results are named <stem>_pugmark.*. Empty: after the input.
    QString model;        ///< As in ModelOptions.
    QString detector;
    RuntimeOptions runtime;
    int animals = 1;
    bool exact = false;
    std::int64_t firstFrame = 0;
    std::optional<std::int64_t> endFrame; ///< One past the last; clipped to the video.
    bool labeledVideo = false;            ///< Also write <stem>_pugmark_labeled.mp4.
    float confidenceCutoff = 0.3F;        ///< Less confident points are not drawn in it. The tables hold them all.
    bool timestamps = false;              ///< Also write <stem>_pugmark_timestamps.csv.
    bool singleAnimalLayout = false;      ///< No `individuals` header row. Only for one animal.
    QString rawFolder;                    ///< With `exact`: write each frame's boxes and heatmaps there.
    std::optional<cv::Rect> crop{};       ///< Look only at this part. Points stay in pixels of the whole frame.
    ScaleSearch scales{};                 ///< Only for a model that looks at the whole frame.

    // What to make of earlier runs. With `rawFolder` nothing is skipped or resumed.
    bool skipFinished = false;  ///< Keep a complete result of the same input, model and settings.
    bool resume = false;        ///< Go on from the last checkpoint of a run of the same input, model and settings.
    bool keepNamesakes = false; ///< Number the stem, rather than replace another input's result.
    QString weights{};          ///< fingerprintOf() the models when they were loaded. Empty: it is taken at the start.

    /// Throws an Error that names the setting that is out of range or contradicts another.
    void check() const;
    ModelOptions modelOptions() const { return {model, detector, runtime, exact}; }
};

inline constexpr int kLeastCropSide = 16;

/// "X,Y,WIDTH,HEIGHT", and back; none if `text` is not four whole numbers.
QString cropText(const cv::Rect& crop);
std::optional<cv::Rect> parseCrop(const QString& text);

/// The input cannot be analysed, or not with these settings, so trying again would not help.
class UnusableInput : public Error {
public:
    using Error::Error;
};

/// What is known once the video is open and the models are loaded.
struct AnalyzeStart {
    QString model;
    QString detector;
    QString device; ///< For the user, such as "CPU, 2 threads, float32".
    QString scorer;
    Skeleton skeleton;
    QStringList individuals;
    VideoInfo video;
    std::int64_t firstFrame = 0;
    std::int64_t endFrame = 0;
    Runtime runtime;
    QString fingerprint{}; ///< Of the input.
    QString recipe{};      ///< See recipeOf().
};

/// All but the last two members. Throws UnusableInput if the range or the crop does not fit the video.
AnalyzeStart describeStart(const AnalyzeOptions& options, const Models& models, const VideoInfo& video);

/// Both may be empty, and are called on the job's thread: also for the frames of a run that is resumed, but not at all
/// for an input that is skipped.
struct AnalyzeObserver {
    std::function<void(const AnalyzeStart&)> onStart; ///< Once, before the first frame.
    FrameSink onFrame;
};

/// The files of one result; a path is empty if that file was not written.
struct AnalyzeFiles {
    QString csv;
    QString h5;
    QString record;
    QString labeledVideo;
    QString timestamps;

    /// Those that are not empty, the record last.
    QStringList all() const;
};

struct AnalyzeSummary {
    AnalyzeStart start;
    TrackSummary track;
    AnalyzeFiles files;    ///< All empty if it was stopped before the first frame.
    bool complete = false; ///< Every frame that was asked for has its row.
    bool skipped = false;  ///< The result was there already; the counts and times are those of the run that made it.
    std::int64_t resumedFrames = 0; ///< How many of the rows an earlier run had done.

    double fps() const { return track.seconds > 0 ? static_cast<double>(track.frames) / track.seconds : 0; }
};

/// Finds the poses in one input and streams them to <stem>_pugmark.csv and .h5, with a record in <stem>_pugmark.json.
/// If it is stopped, or fails midway, what is done is kept as <stem>_pugmark_partial.*, so that an earlier complete
/// result stays as it was. However it ends, AnalyzeOptions::resume can take it up, if the models came from files.
/// Progress is in frames. Throws Error.
AnalyzeSummary analyze(const AnalyzeOptions& options, const JobControl& control, const AnalyzeObserver& observer = {});

/// The same with `models` loaded from options.modelOptions() before, for a run over many inputs.
AnalyzeSummary analyze(const AnalyzeOptions& options, Models& models, const JobControl& control,
                       const AnalyzeObserver& observer = {});

} // namespace pugmark
