#include "core/inference/identities.h"
#include "core/inference/motion_filter.h"
#include "core/inference/pose_finder.h"
#include "core/inference/sightings.h"
#include "core/inference/track.h"

#include <algorithm>

namespace pugmark {
namespace {

/// While some animals are followed in their boxes, the others are looked for in one of so many frames.
constexpr int kVacancyInterval = 10;
/// In its doubled box, an animal must be seen nearly as well as it last was in the whole frame.
constexpr float kLeastShareOfScore = 0.8F;
/// A network that never learnt from close crops fails in them every time, and each try costs a pass. So after some
/// failures in a row, an animal is looked for in the whole frame alone for a while.
constexpr int kMostBoxFailures = 3;
constexpr int kBoxPause = 100;

/// What is remembered of the animal in one slot.
struct FrameSlot {
    MotionFilter centre{cv::Point2f()};
    Box box{};
    float frameScore = 0;     ///< When it was last found in the whole frame.
    int unseen = kMaxGap + 1; ///< Frames since it was last found; it stops counting past kMaxGap.
    int boxFailures = 0;
    int boxPause = 0;
};

using FrameSlots = std::vector<std::optional<FrameAnimal>>;

bool isFound(const FrameAnimal& animal, const FrameSlots& found) {
    return std::ranges::any_of(found,
                               [&](const auto& known) { return known && overlap(known->box, animal.box) > 0.6F; });
}

class WholeFrameFinder final : public PoseFinder {
public:
    WholeFrameFinder(FrameNetwork& network, const TrackOptions& options, bool keepIdentities)
        : m_network(network), m_options(options), m_keepIdentities(keepIdentities),
          m_tracking(keepIdentities && !options.exact), m_slots(options.animals), m_identities(options.animals) {
        m_height = options.scales.mode == ScaleSearch::Mode::Off ? 0 : options.scales.heights.front();
    }

    std::vector<FrameResult> find(std::span<const cv::Mat> frames) override {
        FrameResult result = emptyResult(m_options.animals, m_network.spec().skeleton.size());
        FrameSlots found(m_slots.size());
        if (!followAll(frames.front(), found)) {
            m_sinceWholeFrame = 0;
            place(lookAtAll(frames.front(), result), found);
        }
        for (int slot = 0; slot < m_options.animals; ++slot) {
            remember(slot, found[slot]);
            if (found[slot]) {
                result.poses[slot] = std::move(found[slot]->pose);
            }
        }
        return {std::move(result)};
    }

    void transfer(Snapshot& snapshot) override { snapshot(m_height, m_sinceWholeFrame, m_slots, m_identities); }

private:
    /// Looks for each animal of the last frame in its doubled box. False if the whole frame has to be looked at too.
    bool followAll(const cv::Mat& frame, FrameSlots& found) {
        if (!m_tracking || !m_network.habits().followsBoxes) {
            return false;
        }
        bool allWell = true;
        for (std::size_t index = 0; index < m_slots.size(); ++index) {
            FrameSlot& slot = m_slots[index];
            if (slot.boxPause > 0) {
                --slot.boxPause;
            } else if (slot.unseen == 0) {
                found[index] = lookInBox(frame, slot, found);
                slot.boxFailures = found[index] ? 0 : slot.boxFailures + 1;
                slot.boxPause = slot.boxFailures >= kMostBoxFailures ? kBoxPause : 0;
            }
            allWell = allWell && (found[index] || slot.unseen > kMaxGap);
        }
        const auto followed = std::ranges::count_if(found, [](const auto& animal) { return animal.has_value(); });
        return followed == m_options.animals || (allWell && followed > 0 && ++m_sinceWholeFrame < kVacancyInterval);
    }

    std::optional<FrameAnimal> lookInBox(const cv::Mat& frame, const FrameSlot& slot, const FrameSlots& found) const {
        const cv::Point2f expected = slot.centre.ahead(1);
        const Box doubled = Box::around(expected.x, expected.y, 2 * slot.box.width, 2 * slot.box.height);
        const cv::Rect window =
            cv::Rect(cv::Rect2f(doubled.x, doubled.y, doubled.width, doubled.height)) & cv::Rect({}, frame.size());
        if (std::min(window.width, window.height) < 8) {
            return std::nullopt;
        }
        std::vector<FrameAnimal> seen = lookAtFrame(m_network, frame(window), m_options.animals).animals;
        const cv::Point2f corner = window.tl();
        for (FrameAnimal& animal : seen) {
            animal.box.x += corner.x;
            animal.box.y += corner.y;
            for (Keypoint& point : animal.pose) {
                point.x += corner.x;
                point.y += corner.y;
            }
        }
        // A part that is taken for the whole would make the next box smaller still.
        std::erase_if(seen, [&](const FrameAnimal& animal) {
            return animal.score < kLeastShareOfScore * slot.frameScore || animal.box.area() < slot.box.area() / 2 ||
                   isFound(animal, found);
        });
        if (seen.empty()) {
            return std::nullopt;
        }
        return std::ranges::min(seen, {},
                                [&](const FrameAnimal& animal) { return cv::norm(animal.centre() - expected); });
    }

    std::vector<FrameAnimal> lookAtAll(const cv::Mat& frame, FrameResult& result) const {
        const ScaleSearch& search = m_options.scales;
        std::vector<FrameAnimal> animals;
        if (search.mode == ScaleSearch::Mode::Pyramid) {
            std::vector<std::vector<FrameAnimal>> scales;
            for (const int height : search.heights) {
                scales.push_back(lookAtFrame(m_network, frame, m_options.animals, height).animals);
            }
            animals = mergeScales(scales, search);
        } else {
            FrameSight sight = lookAtFrame(m_network, frame, m_options.animals, m_height, m_options.keepHeatmaps);
            animals = std::move(sight.animals);
            if (!sight.heatmaps.empty()) {
                result.heatmaps.push_back(sight.heatmaps);
            }
        }
        if (m_tracking) {
            std::erase_if(animals, [](const FrameAnimal& animal) { return animal.score < kLeastQuality; });
        }
        if (m_options.keepHeatmaps) {
            for (const FrameAnimal& animal : animals) {
                result.detections.push_back({animal.box, animal.score});
            }
        }
        return animals;
    }

    /// Gives the slots that are still open to the best of the animals that are not in one.
    void place(std::vector<FrameAnimal> animals, FrameSlots& found) {
        std::erase_if(animals, [&](const FrameAnimal& animal) { return isFound(animal, found); });
        std::vector<int> open;
        for (int slot = 0; slot < m_options.animals; ++slot) {
            if (!found[slot]) {
                open.push_back(slot);
            }
        }
        animals.resize(std::min(animals.size(), open.size()));
        std::vector<cv::Point2f> places;
        for (const FrameAnimal& animal : animals) {
            places.push_back(animal.centre());
        }
        const std::vector<int> chosen = m_keepIdentities ? m_identities.match(places, open) : open;
        for (std::size_t index = 0; index < animals.size(); ++index) {
            m_slots[chosen[index]].frameScore = animals[index].score;
            found[chosen[index]] = std::move(animals[index]);
        }
    }

    void remember(int index, const std::optional<FrameAnimal>& animal) {
        FrameSlot& slot = m_slots[index];
        if (slot.unseen <= kMaxGap) {
            slot.centre.predict();
            ++slot.unseen;
        }
        if (animal) {
            // A leap, as at a cut in the video, says nothing about its speed.
            if (slot.unseen > kMaxGap ||
                cv::norm(animal->centre() - slot.centre.position()) > 2 * animal->box.diagonal()) {
                slot.centre = MotionFilter(animal->centre());
            }
            slot.centre.correct(animal->centre());
            slot.box = animal->box;
            slot.unseen = 0;
        }
        if (slot.unseen <= kMaxGap) {
            m_identities.seen(index, slot.centre.ahead(1));
        }
    }

    FrameNetwork& m_network;
    TrackOptions m_options;
    bool m_keepIdentities;
    bool m_tracking;
    std::vector<FrameSlot> m_slots;
    Identities m_identities;
    int m_sinceWholeFrame = 0;
};

} // namespace

std::unique_ptr<PoseFinder> makeWholeFrameFinder(FrameNetwork& network, const TrackOptions& options,
                                                 bool keepIdentities) {
    return std::make_unique<WholeFrameFinder>(network, options, keepIdentities);
}

} // namespace pugmark
