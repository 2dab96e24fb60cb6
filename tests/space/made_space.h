#pragma once

#include "core/ethogram/space/space_anatomy.h"

#include <Eigen/Geometry>

namespace pugmark::test {

/// How a made animal stands. It is one unit long, on the floor z = 0.
struct SpaceStance {
    Eigen::Vector3d place = Eigen::Vector3d::Zero();
    double heading = 0;
    double pitch = 0; ///< Nose up.
    double tail = 0;  ///< Its last segment's turn to the left.
};

inline Skeleton spaceSkeleton() {
    return {{"nose", "left_ear", "right_ear", "left_shoulder", "right_shoulder", "left_hip", "right_hip", "center",
             "left_paw", "right_paw", "left_foot", "right_foot", "tail_tip", "tail_base", "tail_mid"}};
}

inline std::vector<Eigen::Vector3d> pointsOf(const SpaceStance& stance) {
    std::vector<Eigen::Vector3d> points{{0.5, 0, 0.3},
                                        {0.35, 0.07, 0.38},
                                        {0.35, -0.07, 0.38},
                                        {0.2, 0.1, 0.3},
                                        {0.2, -0.1, 0.3},
                                        {-0.35, 0.1, 0.3},
                                        {-0.35, -0.1, 0.3},
                                        {-0.05, 0, 0.42},
                                        {0.2, 0.12, 0},
                                        {0.2, -0.12, 0},
                                        {-0.35, 0.12, 0},
                                        {-0.35, -0.12, 0},
                                        {-0.65 - 0.15 * std::cos(stance.tail), 0.15 * std::sin(stance.tail), 0.3},
                                        {-0.5, 0, 0.3},
                                        {-0.65, 0, 0.3}};
    const Eigen::Matrix3d turn = (Eigen::AngleAxisd(stance.heading, Eigen::Vector3d::UnitZ()) *
                                  Eigen::AngleAxisd(-stance.pitch, Eigen::Vector3d::UnitY()))
                                     .matrix();
    for (Eigen::Vector3d& point : points) {
        point = turn * point + stance.place;
    }
    return points;
}

using SpaceStances = std::function<std::vector<SpaceStance>(int frame)>;

/// At 25 frames a second. `world` turns and scales everything.
inline SpaceRecording madeSpace(int frames, const SpaceStances& stances,
                                const Eigen::Matrix3d& world = Eigen::Matrix3d::Identity()) {
    const QStringList names = QStringList{"a", "b"}.mid(0, std::ssize(stances(0)));
    const auto tracks = std::make_shared<Tracks3d>(spaceSkeleton(), names, 0, frames);
    for (int frame = 0; frame < frames; ++frame) {
        for (int animal = 0; const SpaceStance& stance : stances(frame)) {
            for (int index = 0; const Eigen::Vector3d& point : pointsOf(stance)) {
                tracks->pose(frame, animal)[index++].position = world * point;
            }
            ++animal;
        }
    }
    return {"made", tracks, nullptr, 25};
}

} // namespace pugmark::test
