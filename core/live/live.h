#pragma once

#include "core/inference/models.h"
#include "core/video/capture_device.h"

namespace pugmark {

class LineOutput;
class VideoRecorder;

struct LiveOptions {
    QString source; ///< As openLiveSource() takes it.
    CaptureOptions camera;
    ModelOptions models;
    int animals = 1;                    ///< 1 to kMaxAnimals.
    double duration = 0;                ///< In seconds. 0: until a stop, or the end of a file.
    QString recording;                  ///< A new .mp4 or .mkv file; empty for none.
    QString lines;                      ///< Where the JSON lines go, as LineOutput::open() takes it; empty for none.
    bool linesToStandardOutput = false; ///< In place of that.
};

/// What is known once the first frame may come.
struct LiveStart {
    QString source;
    cv::Size size;
    double fps = 0; ///< As the source states it; 0 if it does not.
    QString model;
    QString detector;
    QString runtime; ///< Runtime::description(), of the thread that finds the poses.
    Skeleton skeleton;
    QStringList individuals;
    QString recording;
};

/// A frame and what was found in it.
struct LivePoses {
    LiveFrame frame;                           ///< Its number and seconds count from the session's first frame.
    std::optional<std::int64_t> recordedFrame; ///< Its number in the recording, if it is there.
    std::vector<Pose> poses;
};

struct LiveCounts {
    std::int64_t frames = 0;    ///< That the source had, up to the last that came.
    std::int64_t analyzed = 0;  ///< Of those, the ones in which poses were looked for.
    std::int64_t delivered = 0; ///< Of those, the ones whose line was written; all of them if there are no lines.
    std::int64_t withAnimal = 0;
    std::int64_t damaged = 0;
    std::int64_t recorded = 0;
    std::int64_t detectorRuns = 0;
    double seconds = 0;
    /// In milliseconds, from a delivered frame's arrival until its line is written. NaN while there is none.
    double medianLatency = kMissing;
    double p99Latency = kMissing;
    double worstLatency = kMissing;

    std::int64_t dropped() const { return frames - delivered; }
};

struct LiveSummary {
    enum class Ending { Finished, Stopped, ReaderLeft, Failed };

    LiveStart start;
    LiveCounts counts;
    Ending ending = Ending::Finished;
    /// Not empty if the source, the lines or the recording failed on the way. What was written until then is kept.
    QString failure;
};

/// Both may be empty. They are called on the job's thread, after the frame's line, and must be quick.
struct LiveObserver {
    std::function<void(const LiveStart&)> onStart;
    std::function<void(const LivePoses&, const LiveCounts&)> onFrame;
};

/// Finds the poses in a source's frames as they come, always in the newest, until it ends or a stop is asked for. If
/// the lines or the recording fail, or the reader leaves, it warns and goes on for as long as the other, or an
/// observer, is left. Throws Error for whatever keeps it from starting, and then leaves no file.
LiveSummary runLive(const LiveOptions& options, const LiveObserver& observer, const JobControl& control);

/// What runLive() makes of its options.
struct LiveParts {
    LiveSource& source;
    Models& models;
    PoseNetwork& searchNetwork; ///< A second copy of the models' pose network; unused with a whole-frame one.
    int animals = 1;
    double duration = 0;
    LineOutput* lines = nullptr;
    VideoRecorder* recorder = nullptr;
    QString recording; ///< The recorder's path.
};

LiveSummary followSource(const LiveParts& parts, const LiveObserver& observer, const JobControl& control);

} // namespace pugmark
