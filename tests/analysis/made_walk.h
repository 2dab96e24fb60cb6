#pragma once

#include "core/pose/tracks.h"

#include <functional>
#include <numbers>
#include <random>

namespace pugmark::test {

/// Tracks of one animal, from a function that gives each frame's pose.
inline Tracks madeTracks(const QStringList& keypoints, std::int64_t frames,
                         const std::function<Pose(std::int64_t)>& poseAt, std::int64_t firstFrame = 0) {
    Tracks tracks({keypoints}, {"animal0"}, firstFrame);
    tracks.reserve(frames);
    for (std::int64_t index = 0; index < frames; ++index) {
        tracks.append(std::vector<Pose>{poseAt(index)});
    }
    return tracks;
}

/// A copy in which `change(frame, keypoint, point)` has seen every point of the first animal.
inline Tracks changedTracks(const Tracks& tracks, const std::function<void(std::int64_t, int, Keypoint&)>& change) {
    const auto poseAt = [&](std::int64_t index) {
        const std::span<const Keypoint> before = tracks.pose(tracks.firstFrame() + index, 0);
        Pose pose(before.begin(), before.end());
        for (int keypoint = 0; keypoint < std::ssize(pose); ++keypoint) {
            change(tracks.firstFrame() + index, keypoint, pose[keypoint]);
        }
        return pose;
    };
    return madeTracks(tracks.skeleton().keypoints, tracks.frameCount(), poseAt, tracks.firstFrame());
}

/// The same numbers on every platform, unlike std::normal_distribution.
class Noise {
public:
    explicit Noise(unsigned seed = 1) : m_random(seed) {}

    double uniform() { return (static_cast<double>(m_random()) + 0.5) / 4294967296.0; }
    double normal() {
        const double radius = std::sqrt(-2 * std::log(uniform()));
        return radius * std::cos(2 * std::numbers::pi * uniform());
    }

private:
    std::mt19937 m_random;
};

/// An animal from the side, with a hip and two paws half a stride apart. A paw rests, then swings forward at an even
/// speed, so that its events are exactly at the extremes of its reach.
struct Walk {
    double period = 40; ///< In frames.
    double duty = 0.6;
    double stride = 100; ///< In pixels. The hip is 60 above the ground.
    double strides = 10;
    int direction = 1;
    bool treadmill = false;
    double noise = 0;
    unsigned seed = 1;
    std::int64_t firstFrame = 0;
    /// How many strides are done by a frame; by default the pace is even.
    std::function<double(std::int64_t)> clock;

    std::int64_t frames() const { return std::llround(period * strides); }
    /// The left paw lands where this is whole.
    double phaseAt(std::int64_t index) const {
        return 0.3 + (clock ? clock(index) : static_cast<double>(index) / period);
    }

    Tracks tracks() const {
        Noise random(seed);
        const auto poseAt = [&](std::int64_t index) {
            const double phase = phaseAt(index);
            const auto point = [&](double along, double y) {
                const double x = 2000 + direction * stride * (along - (treadmill ? phase : 0));
                return Keypoint{static_cast<float>(x + noise * random.normal()),
                                static_cast<float>(y + noise * random.normal()), 0.95F};
            };
            const auto paw = [&](double lag) {
                const double whole = std::floor(phase - lag);
                const double swing = std::max(0.0, (phase - lag - whole - duty) / (1 - duty));
                return point(whole + lag + swing + duty / 2, 160 - 12 * std::sin(std::numbers::pi * swing));
            };
            return Pose{point(phase, 100), paw(0), paw(0.5)};
        };
        return madeTracks({"hip", "left_hind_paw", "right_hind_paw"}, frames(), poseAt, firstFrame);
    }

    /// The frames in which the left paw's phase passes `part`: 0 for contacts, and `duty` for lifts.
    std::vector<std::int64_t> events(double part) const {
        std::vector<std::int64_t> found;
        for (std::int64_t index = 1; index < frames(); ++index) {
            if (std::floor(phaseAt(index) - part + 1e-9) > std::floor(phaseAt(index - 1) - part + 1e-9)) {
                found.push_back(firstFrame + index);
            }
        }
        return found;
    }
};

/// How many of `wanted` have one of `found` within so many frames.
inline int eventsMatched(const std::vector<std::int64_t>& wanted, const std::vector<std::int64_t>& found,
                         double within) {
    return static_cast<int>(std::ranges::count_if(wanted, [&](std::int64_t frame) {
        return std::ranges::any_of(found, [&](std::int64_t other) { return std::abs(other - frame) <= within; });
    }));
}

} // namespace pugmark::test
