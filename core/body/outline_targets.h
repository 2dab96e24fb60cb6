#pragma once

#include "core/body/body_model.h"
#include "core/body/depth_render.h"
#include "core/body/silhouettes.h"

namespace pugmark {

/// The distance from a mask's edge in its pixels, negative inside.
class EdgeDistance {
public:
    EdgeDistance() = default;
    /// 8-bit, and at least 2 pixels each way.
    explicit EdgeDistance(const cv::Mat& mask);

    /// Bilinear between the pixels' centres, and level beyond the outer ones. `gradient` is its exact derivative.
    double at(const Eigen::Vector2d& place, Eigen::Vector2d* gradient = nullptr) const;
    /// The direction out of the mask, over a few pixels; of length 1 or 0.
    Eigen::Vector2d outward(const Eigen::Vector2d& place) const;

private:
    cv::Mat m_values;
};

/// A body's length covers about so many pixels of its patch, whatever the camera.
inline constexpr double kPatchBodyPixels = 128;

/// What one silhouette asks of one body: that the vertices of its outline lie as far from the silhouette's edge as
/// they now do from the edge of the rendered body.
struct OutlineTarget {
    struct Vertex {
        int index = 0; ///< In the coarse mesh.
        double distance = 0;
    };

    int camera = 0;
    PicturePatch patch;
    EdgeDistance silhouette;
    /// Only those that no other animal hides. None if the silhouette is too unlike the body to be its own.
    std::vector<Vertex> vertices;
    double overlap = 0; ///< Intersection over union of the silhouette and what shows of the body.
};

/// Renders all present bodies into each camera that has silhouettes, and pairs each with the silhouette that covers
/// most of it. For each pose, a target for each camera in which it shows.
std::vector<std::vector<OutlineTarget>> outlineTargets(const Rig& rig, const BodyModel& model,
                                                       std::span<const BodyPose> poses,
                                                       const FrameSilhouettes& silhouettes);

} // namespace pugmark
