#include "core/live/live_tracker.h"

namespace pugmark {
namespace {

int searchThreads(int all) {
    return std::max(1, all / 4);
}

/// A network's threads wait for each other after every layer, so one that has to share its core stalls them all. One
/// core is therefore left for decoding, recording and drawing.
int poseThreads(int all) {
    return std::max(1, all - searchThreads(all) - 1);
}

} // namespace

LiveTracker::LiveTracker(Models& models, PoseNetwork& searchNetwork, int animals)
    : m_models(models), m_searchNetwork(searchNetwork), m_animals(animals), m_allThreads(networkThreads()),
      m_limit(models.wholeFrame ? std::max(1, m_allThreads - 1) : poseThreads(m_allThreads)),
      m_tracker(models.wholeFrame
                    ? makeWholeFrameFinder(*models.wholeFrame, {.animals = animals}, true)
                    : makeTracker(models, animals, [this](const cv::Mat& picture) { return startSearch(picture); })),
      m_thread([this] { runSearches(searchThreads(m_allThreads)); }) {}

LiveTracker::~LiveTracker() {
    m_searches.close();
}

void LiveTracker::warmUp(const cv::Mat& picture) {
    if (m_models.wholeFrame) {
        find(picture);
        return;
    }
    PoseNetwork& network = *m_models.pose;
    std::vector<cv::Mat> crops;
    while (std::ssize(crops) < std::min(m_animals, network.preferredBatch())) {
        crops.emplace_back(network.spec().framing.cropSize(), CV_8UC3, cv::Scalar());
        network.estimate(crops, false);
    }
    m_warming = true;
    find(picture); // Searches,
    m_warming = false;
    find(picture); // and takes up what was found.
}

std::vector<Pose> LiveTracker::find(const cv::Mat& picture) {
    return std::move(m_tracker->find({&picture, 1}).front().poses);
}

std::future<std::vector<Sighting>> LiveTracker::startSearch(const cv::Mat& picture) {
    Search search([this, picture] { return findAnimals(picture, *m_models.detector, m_searchNetwork, m_animals); });
    std::future<std::vector<Sighting>> found = search.get_future();
    m_searches.put(std::move(search));
    if (m_warming) {
        found.wait();
    }
    return found;
}

void LiveTracker::runSearches(int threads) {
    const ThreadLimit limit(threads);
    while (!m_searches.finished()) {
        if (std::optional<Search> search = m_searches.take(std::chrono::hours(1))) {
            (*search)();
        }
    }
}

} // namespace pugmark
