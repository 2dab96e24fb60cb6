#pragma once

#include "core/inference/pose_finder.h"
#include "core/inference/sightings.h"
#include "core/live/latest.h"
#include "core/nn/threads.h"

#include <thread>

namespace pugmark {

/// The tracker with its searches on a second thread, so that a frame on which the detector runs takes hardly longer
/// than any other. The processor's threads are shared out between the two. Make, use and destroy it on one thread.
/// A whole-frame network has no searches, and runs on the calling thread alone.
class LiveTracker {
public:
    /// `searchNetwork` is a second copy of the models' pose network. All must outlive the tracker.
    LiveTracker(Models& models, PoseNetwork& searchNetwork, int animals);
    ~LiveTracker();

    /// Runs every network at the sizes that it will meet, for first runs are slow, and takes up the animals in
    /// `picture`, so that the first frame has its poses.
    void warmUp(const cv::Mat& picture);

    /// One pose for each animal, all missing where it is not seen. Nothing is bridged, for that needs the future.
    std::vector<Pose> find(const cv::Mat& picture);
    std::int64_t detectorRuns() const { return m_tracker->detectorRuns(); }

private:
    using Search = std::packaged_task<std::vector<Sighting>()>;

    std::future<std::vector<Sighting>> startSearch(const cv::Mat& picture);
    void runSearches(int threads);

    Models& m_models;
    PoseNetwork& m_searchNetwork;
    int m_animals;
    int m_allThreads;
    ThreadLimit m_limit;
    bool m_warming = false;
    Latest<Search> m_searches;
    std::unique_ptr<PoseFinder> m_tracker;
    std::jthread m_thread;
};

} // namespace pugmark
