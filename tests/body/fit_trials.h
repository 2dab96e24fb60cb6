#pragma once

#include "core/body/body_tracker.h"
#include "core/multiview/views.h"
#include "tests/body/synthetic_scene.h"

namespace pugmark::test {

struct RunningMean {
    double sum = 0;
    std::int64_t count = 0;

    void add(double value) {
        sum += value;
        ++count;
    }
    double operator()() const { return sum / static_cast<double>(count); }
};

/// Errors are distances from the true keypoints, in body lengths.
struct TrialScores {
    RunningMean error;  ///< Of every keypoint of every fitted body.
    RunningMean fitted; ///< The share of the animals that have a body.
    /// Triangulation from the fit's own matches: over all views, and without those that disagree.
    RunningMean plainError;
    RunningMean robustError;
    RunningMean triangulated; ///< The share of the keypoints that plain triangulation gives.
    RunningMean sharedError;  ///< The fit's, on just those.
    RunningMean overlap;      ///< With the exact silhouettes in all ten cameras, in every fifth frame.
    RunningMean rightMatches; ///< The share of the matched detections that show their animal.
    RunningMean seconds;      ///< Of the processor, for a frame.
    int swaps = 0;            ///< How often a body came to be nearest to another animal than before.
};

/// Fits a synthetic scene through its first cameras, and scores the result.
class SceneTrial {
public:
    /// All three must outlive this.
    SceneTrial(const SyntheticScene& scene, const BodyModel& model, TrialScores& scores, int cameras, bool silhouettes,
               const BodyFitSettings& settings);

    FittedFrame step(const SceneFrame& frame);

private:
    void scoreTriangulation(const SceneFrame& frame, const ViewGroup& group, int animal, const PointSet& fitted);
    void scoreOverlap(const SceneFrame& frame, std::span<const BodyPose> poses);

    const SyntheticScene& m_scene;
    const BodyModel& m_model;
    TrialScores& m_scores;
    bool m_silhouettes;
    Rig m_rig;
    BodyTracker m_tracker;
    std::vector<int> m_first;   ///< For each body, the animal that it was first nearest to.
    std::vector<int> m_nearest; ///< And last.
    int m_frame = 0;
};

/// Distances in pixels from the keypoints of a camera that had no part in the result, or in the generated body.
struct LeftOutErrors {
    /// On the keypoints that both methods give.
    std::vector<double> fitted;
    std::vector<double> triangulated;
    std::vector<double> fittedOnly; ///< On those that only the body gives.
};

/// For a recording of one animal.
LeftOutErrors leftOutErrors(const ViewSet& set, int camera);

} // namespace pugmark::test
