#pragma once

#include "core/base/job_control.h"
#include "core/inference/models.h"
#include "core/inference/scale_search.h"

#include <optional>

namespace pugmark {

class VideoReader;

inline constexpr int kMaxAnimals = 32;

/// Of the states in TrackCheckpoints.
inline constexpr int kTrackStateVersion = 1;

/// Lets a run be taken up again with the very rows that it would have given. Any member may be empty.
struct TrackCheckpoints {
    /// A state that `save` got, in a run with the same video, models and options. The sink then gets only the frames
    /// that it had not got by then, and the summary counts them all.
    QByteArray resumeFrom{};
    std::function<bool()> due{};                   ///< Asked every few frames.
    std::function<void(const QByteArray&)> save{}; ///< Called when that says so, at a stop, and at the end.
};

struct TrackOptions {
    int animals = 1; ///< At most this many are followed; 1 to kMaxAnimals.
    /// Run the detector on every frame and crop its boxes, as DeepLabCut does. Nothing is bridged.
    bool exact = false;
    std::int64_t firstFrame = 0;
    std::optional<std::int64_t> endFrame; ///< One past the last; clipped to the video. None: to the end.
    bool keepHeatmaps = false;            ///< Fill FrameResult::heatmaps. Only with `exact`.
    /// The networks see only this region, black where a picture ends before it. Results are in pixels of the whole.
    std::optional<cv::Rect> crop{};
    TrackCheckpoints checkpoints{};
    ScaleSearch scales{}; ///< Only for a whole-frame network.
};

struct FrameResult {
    std::int64_t frame = 0;
    std::vector<Pose> poses; ///< One for each of TrackOptions::animals; all points missing where it is absent.
    bool damaged = false;    ///< The frame could not be decoded, so every pose is missing.
    /// With `keepHeatmaps`: the boxes that were cropped, best first, and each one's float32 [K, H, W] maps. A
    /// whole-frame network has one set of maps for all, or none.
    std::vector<Detection> detections;
    std::vector<cv::Mat> heatmaps;
};

struct TrackSummary {
    std::int64_t frames = 0; ///< Given to the sink.
    std::int64_t framesWithAnimal = 0;
    std::int64_t bridgedPoses = 0;
    std::int64_t damagedFrames = 0;
    std::int64_t detectorRuns = 0;
    double seconds = 0;
    bool stopped = false;
    int bestHeight = 0; ///< What ScaleSearch::Mode::Best chose; else 0.
};

using FrameSink = std::function<void(const FrameResult&)>;

/// Finds the poses in a video and gives every frame of the range to `sink`, in order, on the calling thread, while
/// another thread decodes ahead. Animals keep their slots over time; in a folder of images nothing is tracked, and
/// slots follow the detector's score. Warns about each damaged stretch. Throws Error for a range outside the video.
TrackSummary trackVideo(VideoReader& video, Models& models, const TrackOptions& options, const FrameSink& sink,
                        const JobControl& control);

} // namespace pugmark
