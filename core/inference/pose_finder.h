#pragma once

#include "core/inference/track_video.h"

namespace pugmark {

/// One way of getting from frames to poses.
class PoseFinder {
public:
    virtual ~PoseFinder() = default;

    /// How many frames the next call can use.
    virtual int appetite() const { return 1; }
    /// The results for the first few of `frames`, at least one; the others are to be offered again. No frame is
    /// damaged. FrameResult::frame is left to the caller.
    virtual std::vector<FrameResult> find(std::span<const cv::Mat> frames) = 0;

    std::int64_t detectorRuns() const { return m_detectorRuns; }

protected:
    std::int64_t m_detectorRuns = 0;
};

/// A result in which every animal is absent.
FrameResult emptyResult(int animals, int keypoints);

/// The detector on every frame. With `exact` its best boxes are cropped as they are; else findAnimals() chooses.
/// Without `keepIdentities`, slots are in order of merit.
std::unique_ptr<PoseFinder> makeFrameByFrameFinder(Models& models, const TrackOptions& options, bool keepIdentities);

/// The tuned path: each pose places the next crop, and the detector runs when DetectorSchedule says so.
std::unique_ptr<PoseFinder> makeTracker(Models& models, int animals);

} // namespace pugmark
