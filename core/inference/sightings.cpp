#include "core/inference/sightings.h"

#include "core/inference/crops.h"
#include "core/inference/models.h"
#include "core/inference/scale_search.h"
#include "core/inference/whole_frame.h"

#include <algorithm>
#include <numeric>

namespace pugmark {
namespace {

/// Detections beyond the number of animals that are looked at: the pose network is the better judge of a mouse.
constexpr int kSpareCandidates = 3;
constexpr float kFirmShare = 0.5F;

struct Candidate {
    Sighting sighting;
    float detectorScore = 0;

    float merit() const { return sighting.quality * std::sqrt(detectorScore); }
};

std::vector<Candidate> lookAt(const cv::Mat& frame, std::span<const Detection> detections, PoseNetwork& network) {
    std::vector<CropRequest> requests;
    for (const Detection& detection : detections) {
        requests.push_back({frame, detection.box});
    }
    std::vector<CropPose> poses = estimatePoses(network, requests);
    std::vector<Candidate> candidates;
    for (std::size_t index = 0; index < poses.size(); ++index) {
        candidates.push_back(
            {{std::move(poses[index].pose), detections[index].box, network.spec().framing}, detections[index].score});
    }
    return candidates;
}

/// A network with anchors says itself where its crop should have been. A second look there is more accurate.
std::vector<Candidate> lookAgain(const cv::Mat& frame, std::span<const Candidate> candidates, PoseNetwork& network) {
    const Framing& framing = network.spec().framing;
    std::vector<Detection> better;
    for (const auto& [sighting, score] : candidates) {
        if (sighting.quality >= kLeastQuality / 2) {
            const float first = framedSize(sighting.crop, framing);
            const float size = std::clamp(framedSize(sighting.body, framing), 0.7F * first, 1.5F * first);
            better.push_back({framedBox(sighting.centre(), size, framing), score});
        }
    }
    std::vector<Candidate> refined = lookAt(frame, better, network);
    std::erase_if(refined, [](const Candidate& one) { return one.sighting.quality < kLeastQuality; });
    std::ranges::stable_sort(refined, std::greater{}, &Candidate::merit);
    return refined;
}

} // namespace

Sighting::Sighting(Pose seen, const Box& framed, const Framing& framing)
    : pose(std::move(seen)), crop(framed), firm(framing.anchors) {
    if (firm.empty()) {
        firm.resize(pose.size());
        std::iota(firm.begin(), firm.end(), 0);
    }
    std::ranges::sort(firm, std::greater{}, [&](int index) { return pose[index].confidence; });
    const std::size_t half = (firm.size() + 1) / 2;
    for (std::size_t rank = 0; rank < half; ++rank) {
        quality += pose[firm[rank]].confidence / static_cast<float>(half);
    }
    std::erase_if(firm, [&](int index) { return pose[index].confidence < kFirmShare * quality; });
    body = boundingBox(pose, firm, 0).value_or(framed);
}

bool sameAnimal(const Sighting& first, const Sighting& second) {
    const float near = 0.15F * std::max(first.body.diagonal(), second.body.diagonal());
    float shared = 0;
    float total = 0;
    for (std::size_t index = 0; index < first.pose.size(); ++index) {
        const Keypoint& one = first.pose[index];
        const Keypoint& other = second.pose[index];
        const float weight = std::min(one.confidence, other.confidence);
        total += weight;
        shared += std::hypot(one.x - other.x, one.y - other.y) <= near ? weight : 0;
    }
    // The second test catches one animal that is seen twice with head and tail exchanged.
    return shared > total / 2 || (overlap(first.body, second.body) > 0.7F &&
                                  cv::norm(first.centre() - second.centre()) < static_cast<double>(near) / 2);
}

std::vector<Sighting> findAnimals(const cv::Mat& frame, Detector& detector, PoseNetwork& network, int count) {
    const bool anchored = !network.spec().framing.anchors.empty();
    std::vector<Detection> detections = detector.detect(frame);
    detections.resize(std::min<std::size_t>(detections.size(), count + (anchored ? kSpareCandidates : count - 1)));
    std::vector<Candidate> candidates = lookAt(frame, detections, network);
    if (anchored) {
        candidates = lookAgain(frame, candidates, network);
    }
    std::vector<Sighting> animals;
    for (Candidate& candidate : candidates) {
        const auto isIt = [&](const Sighting& known) { return sameAnimal(known, candidate.sighting); };
        // A network that frames its own crops makes a whole mouse of any dropping.
        const bool speck =
            anchored && !animals.empty() && 3 * candidate.sighting.body.diagonal() < animals.front().body.diagonal();
        if (std::ssize(animals) < count && !speck && std::ranges::none_of(animals, isIt)) {
            animals.push_back(std::move(candidate.sighting));
        }
    }
    return animals;
}

std::vector<Sighting> findAnimals(const cv::Mat& frame, Models& models, int count) {
    if (!models.wholeFrame) {
        return findAnimals(frame, *models.detector, *models.pose, count);
    }
    std::vector<Sighting> animals;
    for (const FrameAnimal& animal : lookAtFrame(*models.wholeFrame, frame, count).animals) {
        animals.emplace_back(completedPose(animal), animal.box, models.pose->spec().framing);
    }
    return animals;
}

} // namespace pugmark
