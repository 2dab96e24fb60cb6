#pragma once

#include "core/inference/motion_filter.h"
#include "core/inference/snapshot.h"
#include "core/inference/track_video.h"

#include <deque>

namespace pugmark {

/// Fills losses of at most kMaxGap frames in a stream of results. Each point follows its Kalman filter's prediction,
/// bent so that it arrives where the animal is found again, and gets the confidence 0. An animal that does not come
/// back in time stays missing, and so do damaged frames and a point that is missing at either end of the loss. Results
/// are held back only while a loss is open.
class GapBridge {
public:
    GapBridge(int animals, FrameSink sink) : m_animals(animals), m_sink(std::move(sink)) {}

    void push(FrameResult result);
    /// Hands on what is held back.
    void finish();

    void transfer(Snapshot& snapshot) {
        for (Animal& animal : m_animals) {
            snapshot.sequence(animal.points, MotionFilter(cv::Point2f()));
            snapshot(animal.gap);
        }
        std::size_t held = m_held.size();
        snapshot(held);
        m_held.resize(held);
        for (FrameResult& result : m_held) {
            snapshot(result.frame, result.poses, result.damaged);
        }
    }

private:
    struct Animal {
        std::vector<MotionFilter> points; ///< As of the last frame in which it was seen; empty if that is long ago.
        int gap = 0;
    };

    void fill(int slot, const Pose& arrival);
    void release(int keep);

    std::vector<Animal> m_animals;
    FrameSink m_sink;
    std::deque<FrameResult> m_held;
};

} // namespace pugmark
