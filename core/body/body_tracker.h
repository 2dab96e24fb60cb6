#pragma once

#include "core/body/animal_matcher.h"
#include "core/body/body_energy.h"

namespace pugmark {

struct FittedFrame {
    std::vector<BodyPose> poses; ///< For each animal; absent if no camera saw it.
    std::vector<AnimalMatch> matches;
};

/// Fits a body to each of some animals, frame after frame.
class BodyTracker {
public:
    /// The rig and the model must outlive the tracker. Throws Error for too many animals.
    BodyTracker(const Rig& rig, const BodyModel& model, const BodyFitSettings& settings);

    /// The detections have the model's keypoints. `silhouettes` may be empty.
    FittedFrame step(const FrameDetections& detections, const FrameSilhouettes& silhouettes = {});
    int recoveries() const { return m_matcher.recoveries(); }

private:
    struct Followed {
        BodyPose pose;
        int frames = 0; ///< Fitted since it last started from an anchor.
    };
    struct Attempt {
        BodyPose pose; ///< Absent if it failed.
        FitEvidence evidence;
    };

    FitEvidence evidenceFor(const BodyPose& pose, const FrameDetections& detections, const ViewGroup& group) const;
    /// The median distance in body lengths between the attempt's keypoints and the detected ones.
    double misfit(const Attempt& attempt) const;
    Attempt continued(int animal, const FrameDetections& detections, const ViewGroup& group) const;
    Attempt started(const FrameDetections& detections, const ViewGroup& group) const;
    Attempt placedAnchor(const AnchorPose& anchor, const PointSet& points, const FrameDetections& detections,
                         const ViewGroup& group) const;

    const Rig& m_rig;
    const BodyModel& m_model;
    double m_length;
    std::optional<FloorPlane> m_floor;
    AnimalMatcher m_matcher;
    BodyEnergy m_energy;
    std::vector<Followed> m_animals;
};

} // namespace pugmark
