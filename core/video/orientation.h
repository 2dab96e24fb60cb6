#pragma once

#include <QByteArray>
#include <opencv2/core/mat.hpp>

#include <cstdint>
#include <span>

namespace pugmark {

/// How a stored picture is turned for display: first the transposition, then the flips.
struct Orientation {
    bool transpose = false;
    bool flipX = false;
    bool flipY = false;

    /// From a video's display matrix, to the nearest quarter turn.
    static Orientation fromDisplayMatrix(std::span<const std::int32_t, 9> matrix);
    /// From the EXIF tag in the bytes of a JPEG, PNG or TIFF file; upright if there is none.
    static Orientation fromImageFile(const QByteArray& file);

    /// Always a new, continuous picture.
    cv::Mat applied(const cv::Mat& stored) const;
};

} // namespace pugmark
