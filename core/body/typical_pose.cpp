#include "core/body/typical_pose.h"

#include <algorithm>

namespace pugmark {
namespace {

constexpr std::int64_t kSampledPoses = 500;

} // namespace

TypicalPose::TypicalPose(const Tracks3d& tracks)
    : m_points(tracks.skeleton().size(), Eigen::Vector3d::Constant(kMissing3d)) {
    std::vector<std::span<const Keypoint3d>> usable;
    for (int individual = 0; individual < tracks.individualCount(); ++individual) {
        for (std::int64_t frame = tracks.firstFrame(); frame < tracks.endFrame(); ++frame) {
            if (presentCount(positionsOf(tracks.pose(frame, individual))) >= 3) {
                usable.push_back(tracks.pose(frame, individual));
            }
        }
    }
    for (std::int64_t at = 0; at < std::ssize(usable); at += std::ssize(usable) / kSampledPoses + 1) {
        m_samples.push_back(positionsOf(usable[at]));
    }
    if (m_samples.empty()) {
        return;
    }
    m_points = mostOrdinary();
    // The second round also takes in the poses that share too little with the first one alone.
    for (int round = 0; round < 2; ++round) {
        std::vector<PointSet> places(m_points.size());
        for (const PointSet& sample : m_samples) {
            if (const std::optional<Similarity> map = alignPoints(sample, m_points)) {
                for (std::size_t point = 0; point < sample.size(); ++point) {
                    places[point].push_back((*map)(sample[point]));
                }
            }
        }
        for (std::size_t point = 0; point < m_points.size(); ++point) {
            m_points[point] = middlePoint(places[point]);
        }
    }
}

double TypicalPose::distance(int first, int second) const {
    std::vector<double> distances;
    for (const PointSet& sample : m_samples) {
        distances.push_back((sample[first] - sample[second]).norm());
    }
    return middleValue(std::move(distances));
}

/// The one with most pairs of keypoints at their usual distance.
const PointSet& TypicalPose::mostOrdinary() const {
    std::vector<double> scores(m_samples.size());
    for (int first = 0; first < std::ssize(m_points); ++first) {
        for (int second = 0; second < first; ++second) {
            const double usual = distance(first, second);
            for (std::size_t sample = 0; sample < m_samples.size(); ++sample) {
                const double miss = ((m_samples[sample][first] - m_samples[sample][second]).norm() / usual - 1) / 0.1;
                scores[sample] += std::isfinite(miss) ? 1 / (1 + miss * miss) : 0;
            }
        }
    }
    return m_samples[std::ranges::max_element(scores) - scores.begin()];
}

} // namespace pugmark
