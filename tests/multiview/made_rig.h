#pragma once

// Synthetic cameras, and what they see.

#include "core/multiview/views.h"

#include <numbers>
#include <random>

namespace pugmark::test {

/// Cameras "cam1"... round the origin, about 600 away and above it, with barrel distortion.
inline Rig ringOfCameras(int count) {
    Rig rig;
    for (int index = 0; index < count; ++index) {
        const double angle = 2 * std::numbers::pi * index / (count + 0.5);
        RigCamera camera = cameraLookingAt({400 * std::cos(angle), 400 * std::sin(angle), 400.0 + 40 * (index % 3)},
                                           {0, 0, 0}, {0, 0, 1}, 800 + 10 * index, 1280, 1024);
        camera.name = "cam" + QString::number(index + 1);
        camera.distortion = {-0.25, 0.08, 0.001, -0.002};
        rig.cameras.push_back(camera);
    }
    return rig;
}

inline Skeleton threePoints() {
    return {{"nose", "ear", "tail"}};
}

/// A point of an animal that circles quickly and bobs. The animals keep apart.
inline Eigen::Vector3d walkerPoint(std::int64_t frame, int keypoint, int animal = 0) {
    const double angle = 0.1 * static_cast<double>(frame) + 0.3 * keypoint + 3 * animal;
    return {110 * std::cos(angle), 110 * std::sin(angle), 40 + 30 * std::sin(2 * angle) + 10 * keypoint};
}

/// What a camera that started `early` frames early sees of the walkers, which it names "a", "b"... in that order.
inline Tracks walkersSeenBy(const RigCamera& camera, int frames, int early = 0, const std::vector<int>& animals = {0}) {
    QStringList names;
    for (const int animal : animals) {
        names << QChar('a' + animal);
    }
    Tracks tracks(threePoints(), names);
    tracks.scorer = "made";
    for (int frame = 0; frame < frames; ++frame) {
        std::vector<Pose> poses;
        for (const int animal : animals) {
            Pose& pose = poses.emplace_back();
            for (int keypoint = 0; keypoint < 3; ++keypoint) {
                const Eigen::Vector2f pixel =
                    camera.project(walkerPoint(frame - early, keypoint, animal)).cast<float>();
                pose.push_back({pixel.x(), pixel.y(), 0.9F});
            }
        }
        tracks.append(poses);
    }
    return tracks;
}

class PixelNoise {
public:
    explicit PixelNoise(double deviation) : m_normal(0, deviation) {}
    Eigen::Vector2d operator()() { return {m_normal(m_random), m_normal(m_random)}; }

private:
    std::mt19937 m_random{7};
    std::normal_distribution<double> m_normal;
};

struct RigWarnings {
    QString text;
    JobControl control{.onWarning = [this](const QString& message) { text += message + '\n'; }};
};

} // namespace pugmark::test

/// Checks that `value` is under `limit`, and shows it if not.
#define PUGMARK_UNDER(value, limit)                                                                                    \
    do {                                                                                                               \
        const double measured = (value);                                                                               \
        QVERIFY2(measured < (limit), qPrintable(QString::number(measured)));                                           \
    } while (false)
