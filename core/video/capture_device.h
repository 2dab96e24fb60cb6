#pragma once

#include "core/base/job_control.h"
#include "core/video/live_source.h"

#include <memory>
#include <vector>

namespace pugmark {

/// What to ask of a camera. Its driver picks the nearest that it can do.
struct CaptureOptions {
    cv::Size size;      ///< Empty: as it is set.
    double fps = 0;     ///< 0: as it is set.
    bool mjpeg = false; ///< Compressed frames, which most USB cameras need for large pictures at full rate.

    bool operator==(const CaptureOptions&) const = default;
};

struct ListedCamera {
    QString path; ///< Such as /dev/video0.
    QString name;
};

/// The Video4Linux cameras that this user may open, by path. Throws Error if libavdevice is missing.
std::vector<ListedCamera> listCameras();

/// Opens a Video4Linux device and waits for its first picture. Throws Error if that fails or is stopped, and warns if
/// the camera does not do as it was asked.
std::unique_ptr<LiveSource> openCamera(const QString& path, const CaptureOptions& options, const JobControl& control);

/// The name of a source that stands in for a camera.
inline constexpr auto kTestPattern = "test-pattern";

/// FFmpeg's moving test picture, read as a camera is; 640 by 480 at 30 frames a second unless `options` differ.
std::unique_ptr<LiveSource> openTestPattern(const CaptureOptions& options, const JobControl& control);

} // namespace pugmark
