#pragma once

// The measures of tracking quality in the SuperAnimal paper (Ye et al. 2024). They stay in pixels and frames.

#include "core/analysis/point_path.h"

namespace pugmark {

/// The paper's limits for a dropped keypoint.
inline constexpr double kBottomUpDropLimit = 0.1;
inline constexpr double kTopDownDropLimit = 0.05;

struct Jitter {
    /// At each frame, the step from the frame before: the mean over points and both axes of |step - mean step|, where
    /// the mean step of an axis is over all frames and points.
    Series perFrame;
    std::vector<Measure> perKeypoint; ///< In the skeleton's order.
    Measure mean;                     ///< Of `perFrame`. Its coverage is the share of all points' steps that were seen.
};

Jitter jitterOf(const Tracks& tracks, int individual);
/// One point's part in Jitter::perFrame.
Series keypointJitter(const Tracks& tracks, int individual, int keypoint);

/// The area of the convex hull of the present points, in px². It has no value with fewer than three.
Series hullArea(const Tracks& tracks, int individual);

struct DroppedKeypoints {
    Series perFrame;                  ///< Their number. A frame without the animal has no value.
    std::vector<Measure> perKeypoint; ///< In per cent of the frames with the animal.
};

/// Counts the points that are missing or have a confidence strictly under `limit`.
DroppedKeypoints droppedKeypoints(const Tracks& tracks, int individual, double limit = kBottomUpDropLimit);

} // namespace pugmark
