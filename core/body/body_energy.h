#pragma once

#include "core/body/fit_settings.h"
#include "core/body/kinematics.h"
#include "core/body/outline_targets.h"
#include "core/body/point_sets.h"

namespace pugmark {

/// Everything that pulls on one animal's pose in one frame. What is empty adds no term.
struct FitEvidence {
    struct Sighted {
        int keypoint = 0;
        PointView view;
        double bodyPixels = 1; ///< The animal's length in that camera.
    };

    double length = 1; ///< The animal's, in the world.
    std::vector<Sighted> keypoints;
    /// In spreads: beyond this, a keypoint's pull weakens with its distance, as that of a wrong one should.
    double tolerance = 2;
    std::vector<OutlineTarget> outlines;

    PointSet expected;  ///< Where the last frame's motion leads the keypoints.
    BodyPose last;      ///< The pose of the last frame.
    double agility = 1; ///< Widens the spreads of those two.

    BodyPose anchor;
    std::vector<double> anchorHeights; ///< Of its keypoints above the floor.

    double scale = 1;         ///< What is believed so far,
    double scaleSpread = 0.3; ///< and how firmly, in its logarithm.
};

/// The energy near one pose, to second order as Gauss and Newton have it.
struct EnergySlope {
    Eigen::VectorXd gradient;
    Eigen::MatrixXd hessian; ///< Only the lower triangle is filled.
};

/// The sum of the keypoint, silhouette, temporal, regularising, anchor and floor terms, and its minimisation.
class BodyEnergy {
public:
    /// The rig and the model must outlive this.
    BodyEnergy(const Rig& rig, const BodyModel& model, const BodyFitSettings& settings);

    const PoseLayout& layout() const { return m_layout; }
    PointSet keypoints(const BodyPose& pose) const;

    double evaluate(const BodyPose& pose, const FitEvidence& evidence, EnergySlope* slope = nullptr) const;
    /// Levenberg-Marquardt from `pose`, for at most so many steps.
    BodyPose minimised(BodyPose pose, const FitEvidence& evidence, int steps) const;

private:
    struct PulledPoint;

    double pullKeypoints(std::span<PulledPoint> points, const FitEvidence& evidence) const;
    double pullOutlines(const PosedBody& body, std::span<PulledPoint> vertices, const FitEvidence& evidence) const;
    double holdUnknowns(const BodyPose& pose, const FitEvidence& evidence, EnergySlope* slope) const;

    const Rig& m_rig;
    const BodyModel& m_model;
    BodyFitSettings m_settings;
    PoseLayout m_layout;
    std::vector<SkinPoint> m_keypoints;
};

} // namespace pugmark
