#pragma once

#include "core/multiview/rig.h"

#include <opencv2/core/mat.hpp>

#include <span>

namespace pugmark {

/// The depth of a pixel where nothing was drawn.
inline constexpr float kNoDepth = 1e30F;

/// A part of a camera's picture at a resolution of its own. As in the picture, (0, 0) is its first pixel's corner.
struct PicturePatch {
    Eigen::Vector2d corner = Eigen::Vector2d::Zero(); ///< In the picture.
    double scale = 1;                                 ///< Its pixels for each of the picture's.
    cv::Size size;

    Eigen::Vector2d fromPicture(const Eigen::Vector2d& pixel) const { return (pixel - corner) * scale; }
    /// 32-bit floats, all kNoDepth.
    cv::Mat emptyDepth() const;
};

/// Each vertex's pixel and depth; NaN for one that the camera cannot see.
std::vector<cv::Vec3f> projectedVertices(const RigCamera& camera, std::span<const cv::Vec3f> vertices);

/// The box round those that are not NaN; empty if there is none.
cv::Rect2d projectedBox(std::span<const cv::Vec3f> projected);

/// Lowers `depth`, which is at least 4 pixels wide, to that of the faces at each pixel whose centre they cover.
void renderDepth(std::span<const cv::Vec3f> projected, std::span<const cv::Vec3i> faces, const PicturePatch& patch,
                 cv::Mat& depth);

} // namespace pugmark
