#pragma once

#include "core/inference/snapshot.h"
#include "core/pose/geometry.h"

#include <opencv2/core/mat.hpp>

#include <span>

namespace pugmark {

/// Decides in which frames the detector runs: at the start, at intervals, when a track is in doubt, and when an animal
/// is missing and the picture has changed. The last two spend a budget that each frame refills a little, so however
/// bad the video, the detector's share of the time is bounded.
class DetectorSchedule {
public:
    /// `cost` is Detector::cost().
    explicit DetectorSchedule(int cost);

    struct Situation {
        bool doubt = false;           ///< A track is doubtful.
        bool vacancy = false;         ///< Fewer animals are followed than were asked for.
        std::span<const Box> tracked; ///< Change in and near these is explained.
    };

    /// Call once for each frame, in order. True if the detector is to run on it.
    bool due(const cv::Mat& frame, const Situation& situation);

    void transfer(Snapshot& snapshot) { snapshot(m_budget, m_sinceRun, m_lastLook, m_unexplained); }

private:
    bool changedSinceLastRun(const cv::Mat& frame, std::span<const Box> tracked) const;

    int m_interval;
    int m_price;
    int m_budget;
    int m_sinceRun;
    cv::Mat m_lastLook;    ///< A thumbnail of the frame of the last run.
    cv::Mat m_unexplained; ///< Its pixels that no tracked animal covered.
};

} // namespace pugmark
