#pragma once

#include "core/base/job_control.h"

#include <QStringList>
#include <opencv2/core/mat.hpp>

#include <cstdint>
#include <memory>

namespace pugmark {

struct VideoInfo {
    std::int64_t frames = 0; ///< Counted, not estimated.
    int width = 0;           ///< As displayed, after the rotation tag. For a folder, of its first image.
    int height = 0;
    double fps = 0;         ///< The mean rate; 0 for a folder of images.
    QStringList imageNames; ///< For a folder of images, each frame's file name; empty for a video.

    bool isImageFolder() const { return !imageNames.isEmpty(); }
};

/// Frame-exact access to a video file or a folder of images. Use each reader from one thread at a time.
class VideoReader {
public:
    /// Throws Error if `path` is neither a video nor a folder of images.
    static std::unique_ptr<VideoReader> open(const QString& path, const JobControl& control = {});
    virtual ~VideoReader() = default;

    virtual const QString& path() const = 0;
    virtual const VideoInfo& info() const = 0;
    /// Seconds from the first frame; NaN for a folder of images.
    virtual double timestamp(std::int64_t frame) const = 0;
    /// A new 8-bit RGB picture, the same whichever frames were read before; empty if the frame is damaged. Reading
    /// the next frame in order is the fast case.
    virtual cv::Mat read(std::int64_t frame) = 0;
};

/// One picture file as 8-bit RGB. Throws Error.
cv::Mat readImage(const QString& path);

} // namespace pugmark
