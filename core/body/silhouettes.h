#pragma once

#include "core/base/job_control.h"

#include <opencv2/core/mat.hpp>

#include <cstdint>
#include <memory>

namespace pugmark {

/// A silhouette whose intersection over union with a body is less is not taken for that animal's.
inline constexpr double kLeastSilhouetteOverlap = 0.3;

/// The pixels of one animal, or of several that were not told apart.
struct Silhouette {
    cv::Mat mask;     ///< 8-bit, 255 inside, cut to the region's box.
    cv::Point corner; ///< Of that box in the picture.

    /// From a mask of the whole picture, or of the part of it that starts at `corner`. Empty if nothing is set.
    static Silhouette cutFrom(const cv::Mat& mask, cv::Point corner = {});
};

/// For each camera, the silhouettes in one frame, in any order.
using FrameSilhouettes = std::vector<std::vector<Silhouette>>;

/// The silhouettes of one camera.
class SilhouetteSource {
public:
    virtual ~SilhouetteSource() = default;
    /// By the camera's own frame number; none if it has no such frame. Throws Error.
    virtual std::vector<Silhouette> read(std::int64_t frame) = 0;
};

// In all of these, `size` is that of the camera's pictures, or empty if unknown; another size is an Error. The last
// number in a picture's name is its frame, counted from 0.

/// A folder of pictures in which black is background and each other colour a silhouette. A picture of many colours,
/// as JPEG makes them, is one silhouette: whatever is at least half as bright as its brightest.
std::unique_ptr<SilhouetteSource> openMaskImages(const QString& folder, cv::Size size, const JobControl& control = {});

/// A COCO file whose annotations have polygons, or run lengths as a list or as compressed text.
std::unique_ptr<SilhouetteSource> openCocoMasks(const QString& path, cv::Size size, const JobControl& control = {});

/// What differs from the picture `background`, or, if that is empty, from the median of frames across the video.
std::unique_ptr<SilhouetteSource> openBackgroundSubtraction(const QString& video, const QString& background,
                                                            cv::Size size, const JobControl& control = {});

} // namespace pugmark
