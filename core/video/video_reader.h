#pragma once

#include "core/base/job_control.h"

#include <QStringList>
#include <opencv2/core/mat.hpp>

#include <cstdint>
#include <memory>

namespace pugmark {

/// Larger input is refused.
inline constexpr int kMaxPictureSide = 16384;
inline constexpr std::int64_t kMaxPicturePixels = std::int64_t{8192} * 8192;
inline constexpr std::int64_t kMaxVideoFrames = 20'000'000;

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
    /// Throws Error if `path` is neither a video nor a folder of images; one picture counts as a folder of one.
    /// Counting the frames reads through the file once without decoding it. That reports progress and warns of a
    /// file that is cut short; a stop during it throws Error.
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

/// One picture file as 8-bit RGB, turned as its EXIF orientation says. Throws Error. Safe on any thread.
cv::Mat readImage(const QString& path);

/// Whether the name ends as those of videos or of pictures do, in any case. For choosing among a folder's files.
bool hasVideoSuffix(const QString& name);
bool hasImageSuffix(const QString& name);

/// The names of the pictures directly in `folder`, hidden ones aside, in natural order: "img2" before "img10".
QStringList imageNamesIn(const QString& folder);

} // namespace pugmark
