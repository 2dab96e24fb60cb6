#pragma once

#include "core/inference/snapshot.h"
#include "core/inference/track_video.h"

#include <algorithm>
#include <future>

namespace pugmark {

struct Sighting;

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
    /// The height at which it shows frames to a whole-frame network; 0 for the network's own scale.
    int height() const { return m_height; }
    /// All that it remembers from one call of find() to the next.
    virtual void transfer(Snapshot& snapshot) = 0;

protected:
    std::int64_t m_detectorRuns = 0;
    int m_height = 0;
};

/// Whether any of its points is there. A whole-frame network may leave some of them missing.
inline bool holdsAnimal(const Pose& pose) {
    return std::ranges::any_of(pose, &Keypoint::present);
}

/// A result in which every animal is absent.
FrameResult emptyResult(int animals, int keypoints);

/// The detector on every frame. With `exact` its best boxes are cropped as they are; else findAnimals() chooses.
/// Without `keepIdentities`, slots are in order of merit.
std::unique_ptr<PoseFinder> makeFrameByFrameFinder(Models& models, const TrackOptions& options, bool keepIdentities);

/// For a network that needs no detector. A scale search in ScaleSearch::Mode::Best takes the first of its heights.
/// With `keepIdentities` and without `exact`, doubtful animals are left out, and a network that follows boxes does so.
std::unique_ptr<PoseFinder> makeWholeFrameFinder(FrameNetwork& network, const TrackOptions& options,
                                                 bool keepIdentities);

/// Starts findAnimals() on a frame, on another thread and with a pose network of its own.
using SideSearch = std::function<std::future<std::vector<Sighting>>(const cv::Mat&)>;

/// The tuned path: each pose places the next crop, and the detector runs when DetectorSchedule says so. With `aside`,
/// no frame waits for the detector: what it finds is taken up in the first frame after it has finished.
std::unique_ptr<PoseFinder> makeTracker(Models& models, int animals, SideSearch aside = {});

} // namespace pugmark
