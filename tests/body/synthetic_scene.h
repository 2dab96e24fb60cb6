#pragma once

#include "core/body/body_model.h"
#include "core/body/epipolar_graph.h"
#include "core/body/point_sets.h"
#include "core/body/silhouettes.h"

#include <opencv2/core.hpp>

namespace pugmark::test {

/// A generated body of 15 keypoints with four legs and a tail, about one unit long.
BodyModel madeQuadruped();

struct SceneSettings {
    int animals = 4;
    int seed = 1;
    /// 1 for the faults of a poor detector, and 0 for exact points and masks. What other bodies hide is never seen.
    double faults = 1;
    double resolution = 1; ///< Of 1920 x 1080.
    int pace = 1;          ///< Steps of 1/25 s from one frame to the next.
};

struct SceneFrame {
    std::vector<PointSet> keypoints; ///< The truth, for each animal.
    FrameDetections detections;      ///< Shuffled; some are false.
    /// Beside `detections`: which animal each shows, or -1.
    std::vector<std::vector<int>> owners;
    FrameSilhouettes silhouettes; ///< Shuffled, too fat or thin, and some missing.
    /// By camera and animal: exactly what shows of it, perhaps nothing.
    FrameSilhouettes exactSilhouettes;
    int contacts = 0; ///< How many animals touch another.
};

/// A synthetic recording: animals that crowd together on the floor z = 0, in ten cameras with MAMMAL's lens. Cameras
/// 0, 1 and 2 are high and evenly spread. Each animal has proportions, and places for its keypoints, that differ from
/// the model's; all its joints move, and no pose is an anchor. The last one rolls onto its side and back.
class SyntheticScene {
public:
    SyntheticScene(const BodyModel& model, const SceneSettings& settings);

    const Rig& rig() const { return m_rig; }
    double length(int animal) const { return m_animals[animal].pose.scale * m_length; }
    SceneFrame next();

private:
    struct Swing {
        cv::Vec3d bias;
        cv::Vec3d reach;
        cv::Vec3d phase;
        double rate = 0;
    };
    struct Walker {
        BodyModel body;
        BodyPose pose;
        std::vector<Swing> swings;
        PointSet keypointShifts;
        cv::Vec2d place;
        double heading = 0;
        double turning = 0;
    };

    Walker madeWalker(const BodyModel& model, int index);
    /// Returns how many touch another.
    int walk();
    void strikePose(Walker& walker, bool rolls) const;
    void observe(int view, std::span<const std::vector<cv::Vec3f>> vertices, SceneFrame& frame);
    Pose detected(const RigCamera& camera, int animal, const SceneFrame& frame, std::span<const int> hiders);
    bool happens(double chance) { return m_random.uniform(0.0, 1.0) < chance * m_settings.faults; }

    SceneSettings m_settings;
    double m_length;
    cv::RNG m_random;
    Rig m_rig;
    std::vector<Walker> m_animals;
    std::vector<int> m_mirrored;
    int m_frame = 0;
};

/// What shows of each of some meshes in a camera.
std::vector<Silhouette> renderedSilhouettes(const RigCamera& camera, std::span<const std::vector<cv::Vec3f>> vertices,
                                            std::span<const cv::Vec3i> faces);

} // namespace pugmark::test
