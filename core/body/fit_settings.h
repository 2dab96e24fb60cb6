#pragma once

#include "core/multiview/triangulation.h"

namespace pugmark {

struct FloorPlane {
    Eigen::Vector3d up = Eigen::Vector3d::UnitZ(); ///< Of length 1.
    double offset = 0;

    double height(const Eigen::Vector3d& point) const { return up.dot(point) + offset; }
};

/// The weight of each term, given as the deviation that costs as much as one ordinary keypoint's error. Distances are
/// in body lengths, so the same values serve any species, unit of length and size of picture.
struct FitSpreads {
    double keypoint = 0.02;  ///< A detected keypoint from the projected one.
    double outline = 0.03;   ///< A vertex of the outline from the silhouette's edge.
    double motion = 0.03;    ///< A keypoint from where the last frame's motion leads.
    double turn = 0.15;      ///< A joint's rotation from that of the last frame, in radians.
    double rotation = 0.4;   ///< A joint's rotation from rest, in radians, at a stiffness of 1.
    double bone = 0.1;       ///< The logarithm of a bone's stretch.
    double anchorTurn = 0.5; ///< A joint's rotation from the anchor pose's, in radians.
    double anchorHeight = 0.2;
    double floor = 0.01; ///< A keypoint's depth under the floor.
};

/// Capsules only resemble the animal, so their outline is held less firmly than a mesh's.
inline constexpr FitSpreads kGeneratedBodySpreads{.outline = 0.1};

struct BodyFitSettings {
    int animals = 1;
    TriangulationOptions triangulation;
    std::optional<FloorPlane> floor; ///< Without one there is no floor term, and no direction is up.
    bool boneLengths = false;
    FitSpreads spreads;
};

} // namespace pugmark
