#include "core/inference/gap_bridge.h"

#include "core/inference/pose_finder.h"
#include "core/inference/track.h"

namespace pugmark {

void GapBridge::push(FrameResult result) {
    int longestGap = 0;
    for (int slot = 0; slot < std::ssize(m_animals); ++slot) {
        Animal& animal = m_animals[slot];
        const Pose& pose = result.poses[slot];
        if (!holdsAnimal(pose)) {
            if (animal.points.empty() || result.damaged || ++animal.gap > kMaxGap) {
                animal = {};
            }
            longestGap = std::max(longestGap, animal.gap);
        } else if (animal.points.empty() || animal.gap > 0) {
            fill(slot, pose);
            animal = {};
            for (const Keypoint& point : pose) {
                animal.points.emplace_back(cv::Point2f(point.x, point.y));
            }
        } else {
            for (std::size_t index = 0; index < pose.size(); ++index) {
                MotionFilter& filter = animal.points[index];
                const cv::Point2f place(pose[index].x, pose[index].y);
                if (std::isnan(filter.position().x)) { // The point was missing in the last frame.
                    filter = MotionFilter(place);
                } else {
                    filter.predict();
                    filter.correct(place);
                }
            }
        }
    }
    m_held.push_back(std::move(result));
    release(longestGap);
}

void GapBridge::finish() {
    release(0);
}

void GapBridge::fill(int slot, const Pose& arrival) {
    const auto& [points, gap] = m_animals[slot];
    for (std::size_t index = 0; index < points.size(); ++index) {
        const cv::Point2f surprise = cv::Point2f(arrival[index].x, arrival[index].y) - points[index].ahead(gap + 1);
        for (int step = 1; step <= gap && !std::isnan(surprise.x); ++step) {
            const float share = static_cast<float>(step) / static_cast<float>(gap + 1);
            const cv::Point2f place = points[index].ahead(step) + share * surprise;
            m_held[m_held.size() - gap + step - 1].poses[slot][index] = {place.x, place.y, 0};
        }
    }
}

void GapBridge::release(int keep) {
    while (std::ssize(m_held) > keep) {
        const FrameResult result = std::move(m_held.front());
        m_held.pop_front();
        m_sink(result);
    }
}

} // namespace pugmark
