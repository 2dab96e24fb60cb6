#include "core/inference/crops.h"
#include "core/inference/identities.h"
#include "core/inference/pose_finder.h"
#include "core/inference/sightings.h"

#include <numeric>

namespace pugmark {
namespace {

class FrameByFrameFinder final : public PoseFinder {
public:
    FrameByFrameFinder(Models& models, const TrackOptions& options, bool keepIdentities)
        : m_models(models), m_options(options), m_keepIdentities(keepIdentities), m_identities(options.animals) {}

    std::vector<FrameResult> find(std::span<const cv::Mat> frames) override {
        ++m_detectorRuns;
        FrameResult result = emptyResult(m_options.animals, m_models.skeleton().size());
        std::vector<Sighting> animals =
            m_options.exact ? cropDetections(frames.front(), result)
                            : findAnimals(frames.front(), *m_models.detector, *m_models.pose, m_options.animals);
        const std::vector<int> order = slotsFor(animals);
        for (std::size_t index = 0; index < animals.size(); ++index) {
            result.poses[order[index]] = std::move(animals[index].pose);
        }
        return {std::move(result)};
    }

    void transfer(Snapshot& snapshot) override { snapshot(m_detectorRuns, m_identities); }

private:
    std::vector<Sighting> cropDetections(const cv::Mat& frame, FrameResult& result) const {
        std::vector<Detection> detections = m_models.detector->detect(frame);
        detections.resize(std::min<std::size_t>(detections.size(), m_options.animals));
        std::vector<CropRequest> requests;
        requests.reserve(detections.size());
        for (const Detection& detection : detections) {
            requests.push_back({frame, detection.box});
        }
        std::vector<Sighting> animals;
        for (CropPose& crop : estimatePoses(*m_models.pose, requests, m_options.keepHeatmaps)) {
            const Detection& detection = detections[animals.size()];
            animals.emplace_back(std::move(crop.pose), detection.box, m_models.pose->spec().framing);
            if (m_options.keepHeatmaps) {
                result.detections.push_back(detection);
                result.heatmaps.push_back(crop.heatmaps);
            }
        }
        return animals;
    }

    std::vector<int> slotsFor(std::span<const Sighting> animals) {
        std::vector<int> all(m_options.animals);
        std::iota(all.begin(), all.end(), 0);
        if (!m_keepIdentities) {
            return all;
        }
        std::vector<cv::Point2f> places;
        for (const Sighting& animal : animals) {
            places.push_back(animal.centre());
        }
        std::vector<int> matched = m_identities.match(places, all);
        for (std::size_t index = 0; index < places.size(); ++index) {
            m_identities.seen(matched[index], places[index]);
        }
        return matched;
    }

    Models& m_models;
    TrackOptions m_options;
    bool m_keepIdentities;
    Identities m_identities;
};

} // namespace

FrameResult emptyResult(int animals, int keypoints) {
    return {.poses = std::vector<Pose>(animals, Pose(keypoints))};
}

std::unique_ptr<PoseFinder> makeFrameByFrameFinder(Models& models, const TrackOptions& options, bool keepIdentities) {
    return std::make_unique<FrameByFrameFinder>(models, options, keepIdentities);
}

} // namespace pugmark
