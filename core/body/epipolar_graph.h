#pragma once

#include "core/multiview/epipolar.h"
#include "core/pose/geometry.h"

namespace pugmark {

/// For each camera, the poses found in one frame, in any order and all of one skeleton. A present point has a
/// confidence above 0.
using FrameDetections = std::vector<std::vector<Pose>>;

/// The detections that show one animal: for each camera an index, or -1.
using ViewGroup = std::vector<int>;

int viewCount(const ViewGroup& group);

/// Distances in a picture are measured against the animal's size there, but never against fewer pixels than this:
/// the errors of a calibration do not shrink with the animal.
inline constexpr double kLeastAnimalPixels = 100;

/// One frame's detections as nodes, joined where two cameras may be seeing the same animal.
class EpipolarGraph {
public:
    struct Node {
        int camera = 0;
        int detection = 0;
    };

    /// The rig must outlive the graph.
    explicit EpipolarGraph(const Rig& rig);
    void setDetections(const FrameDetections& detections);

    /// Above 0 for two detections that agree, the more so the nearer their points are to each other's epipolar lines;
    /// 0 if they share too few points to tell; negative if they cannot be one animal.
    double affinity(Node first, Node second) const;

    /// Splits the detections outside `taken` into cliques of two views or more, the best first, and a rest.
    std::vector<ViewGroup> partition(std::span<const ViewGroup> taken) const;

private:
    struct Rays {
        std::vector<Eigen::Vector2d> points; ///< Normalised; NaN where missing.
        int count = 0;
        double size = 0; ///< Pixels.
    };

    const Rig& m_rig;
    std::vector<EpipolarPair> m_pairs; ///< (0, 1), (0, 2), (1, 2), (0, 3)...
    std::vector<std::vector<Rays>> m_rays;
};

} // namespace pugmark
