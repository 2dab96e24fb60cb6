#pragma once

#include "core/body/epipolar_graph.h"
#include "core/body/point_sets.h"
#include "core/multiview/triangulation.h"

namespace pugmark {

inline constexpr int kMaxMatchedAnimals = 64;

struct AnimalMatch {
    ViewGroup detections;
    /// It was found by the epipolar graph, at the start or after a loss, so its last pose says little.
    bool foundAnew = false;
};

/// Says, frame after frame, which detection in each camera shows which animal. An animal whose place is known is
/// projected into each view and assigned there; the others are looked for among the detections that are left.
class AnimalMatcher {
public:
    /// The rig must outlive the matcher. Throws Error for more than kMaxMatchedAnimals.
    AnimalMatcher(const Rig& rig, int animals, const TriangulationOptions& options);

    /// One for each animal. Then tell place() where those that have detections turned out to be.
    std::vector<AnimalMatch> match(const FrameDetections& detections);
    /// Points may be missing.
    void place(int animal, const PointSet& points);
    /// Where a placed animal should be in the frame last matched, until place() is told.
    PointSet expected(int animal) const;

    /// The group must hold a detection.
    PointSet triangulated(const FrameDetections& detections, const ViewGroup& group) const;
    /// How often an animal was lost and found again.
    int recoveries() const { return m_recoveries; }

private:
    struct Animal {
        PointSet points;       ///< Empty until it is first placed.
        std::vector<int> ages; ///< For each point, how many placings ago it was last given.
        double span = 0;
        Eigen::Vector3d velocity = Eigen::Vector3d::Zero();
        int sincePlaced = 0;
        int sinceTwoViews = 0;
        bool foundAnew = false;
    };

    /// Fills `groups`, and returns what each animal's detection costs in each view.
    std::vector<std::vector<double>> assignInViews(const FrameDetections& detections,
                                                   std::vector<ViewGroup>& groups) const;
    void dropContradictions(ViewGroup& group, std::span<const double> costs) const;
    void dropDoubles(std::vector<ViewGroup>& groups) const;
    void findLost(const FrameDetections& detections, std::vector<ViewGroup>& groups);

    const Rig& m_rig;
    TriangulationOptions m_options;
    EpipolarGraph m_graph;
    std::vector<Animal> m_animals;
    int m_recoveries = 0;
};

/// How many pixels something of `length` at `place` covers in the camera's picture; 0 behind the camera.
double apparentPixels(const RigCamera& camera, const Eigen::Vector3d& place, double length);

} // namespace pugmark
