#pragma once

#include "core/video/capture_device.h"
#include "core/video/video_reader.h"

namespace pugmark {

/// The name of a source that means the first of listCameras().
inline constexpr auto kFirstCamera = "camera";

/// Opens what the user named: a camera's device, a video file, or else kFirstCamera or kTestPattern. Nothing is ever
/// taken for a network address. Throws Error, also for a file with `options` that only a camera can follow.
std::unique_ptr<LiveSource> openLiveSource(const QString& name, const CaptureOptions& options,
                                           const JobControl& control);

/// Plays a video by its own timestamps, from the first call of next(). Frames keep their numbers, and each arrives
/// when it is due. Throws Error for a folder of images, which has no timestamps.
std::unique_ptr<LiveSource> playInRealTime(std::unique_ptr<VideoReader> video);

} // namespace pugmark
