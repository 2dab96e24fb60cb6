#pragma once

#include "app/window/session/results.h"
#include "core/pose/tracks.h"
#include "core/project/contents.h"
#include "core/video/video_reader.h"

namespace pugmark {

/// A video, or a folder of images, in the window's list. Used on the window's thread only.
struct VideoDocument {
    enum class Activity { Idle, Waiting, Analyzing };

    QString path;
    std::optional<VideoInfo> info; ///< Once it has been opened.
    std::optional<ResultInfo> result;
    /// In memory only while the video is on show or being analysed; else read again from `run` or `result`.
    std::shared_ptr<Tracks> tracks;

    VideoId id = 0;            ///< 0 unless it is in the project.
    RunId run = 0;             ///< The project's run that is shown, once the poses are one.
    std::int64_t labelled = 0; ///< Frames.
    bool outsider = false;     ///< It joins the project only when it is edited.
    QString problem;           ///< Why a video of the project cannot be shown.
    bool missing = false;

    Activity activity = Activity::Idle;
    int job = 0;          ///< Unless idle.
    QString runningModel; ///< While analysing.
    QString runningDevice;
    bool adapting = false;      ///< While it waits: a model is being adapted to it.
    bool failed = false;        ///< The last analysis did.
    bool playWhenShown = false; ///< Playback is to start with the first poses.

    QString name() const;
    /// One short line for the list.
    QString status() const;
    /// Its size, length and rate; empty until it has been opened.
    QString facts() const;
    bool idle() const { return activity == Activity::Idle; }
    void noteMissing();
    bool hasPoses() const { return result || run != 0; }
    /// Whether `path` is a pose file that stands in for its video. `info` is then made up from the poses, without a
    /// rate.
    bool posesOnly() const;
    /// Chooses the poses to show, from a file or else from the project. They are read when they are needed.
    void usePoses(const std::optional<ResultInfo>& file, RunId stored = 0);
};

using VideoPointer = std::shared_ptr<VideoDocument>;

} // namespace pugmark
