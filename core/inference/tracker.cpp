#include "core/inference/crops.h"
#include "core/inference/detector_schedule.h"
#include "core/inference/identities.h"
#include "core/inference/pose_finder.h"
#include "core/inference/track.h"

#include <algorithm>

namespace pugmark {
namespace {

/// What was seen of each slot's animal in one frame.
using Seen = std::vector<std::optional<Sighting>>;

class Tracker final : public PoseFinder {
public:
    Tracker(Models& models, int animals)
        : m_models(models), m_framing(models.pose->spec().framing), m_tracks(animals), m_identities(animals),
          m_schedule(models.detector->cost()) {}

    /// Slow animals' crops are placed several frames in advance, to fill a batch.
    int appetite() const override {
        const std::vector<int> active = activeSlots();
        int frames = active.empty() ? 1 : m_models.pose->preferredBatch() / static_cast<int>(active.size());
        for (const int slot : active) {
            frames = std::min(frames, m_tracks[slot]->foresight());
        }
        return std::max(frames, 1);
    }

    std::vector<FrameResult> find(std::span<const cv::Mat> frames) override {
        std::vector<FrameResult> results;
        for (Seen& seen : lookAhead(frames)) {
            if (!results.empty() && !wellFramed(seen)) {
                break;
            }
            const cv::Mat& frame = frames[results.size()];
            dropDoubles(seen);
            advance(seen);
            const bool search = detectorDue(frame);
            if (search) {
                detect(frame, seen);
            }
            results.push_back(conclude(seen));
            if (search || std::ranges::any_of(m_tracks, [](const auto& track) { return track && track->lost(); })) {
                break;
            }
        }
        for (std::optional<Track>& track : m_tracks) {
            if (track && track->lost()) {
                track.reset();
            }
        }
        return results;
    }

private:
    int slotCount() const { return static_cast<int>(m_tracks.size()); }

    std::vector<int> activeSlots() const {
        std::vector<int> active;
        for (int slot = 0; slot < slotCount(); ++slot) {
            if (m_tracks[slot]) {
                active.push_back(slot);
            }
        }
        return active;
    }

    std::vector<Seen> lookAhead(std::span<const cv::Mat> frames) const {
        const std::vector<int> active = activeSlots();
        std::vector<CropRequest> requests;
        for (int ahead = 0; ahead < std::ssize(frames); ++ahead) {
            for (const int slot : active) {
                requests.push_back({frames[ahead], m_tracks[slot]->cropBox(ahead + 1)});
            }
        }
        std::vector<CropPose> poses = estimatePoses(*m_models.pose, requests);
        std::vector<Seen> seen(frames.size(), Seen(m_tracks.size()));
        for (std::size_t index = 0; index < poses.size(); ++index) {
            Sighting sighting(std::move(poses[index].pose), requests[index].box, m_framing);
            if (sighting.quality >= kLeastQuality) {
                seen[index / active.size()][active[index % active.size()]] = std::move(sighting);
            }
        }
        return seen;
    }

    bool wellFramed(const Seen& seen) const {
        return std::ranges::all_of(activeSlots(),
                                   [&](int slot) { return seen[slot] && m_tracks[slot]->wellFramed(*seen[slot]); });
    }

    /// Where two crops found one animal, it belongs to the track that expected it there.
    void dropDoubles(Seen& seen) const {
        for (int first = 0; first < slotCount(); ++first) {
            for (int second = first + 1; second < slotCount() && seen[first]; ++second) {
                if (seen[second] && sameAnimal(*seen[first], *seen[second])) {
                    const bool firstOwns =
                        m_tracks[first]->surprise(*seen[first]) <= m_tracks[second]->surprise(*seen[second]);
                    seen[firstOwns ? second : first].reset();
                }
            }
        }
    }

    void advance(const Seen& seen) {
        for (const int slot : activeSlots()) {
            if (seen[slot]) {
                m_tracks[slot]->follow(*seen[slot]);
            } else {
                m_tracks[slot]->miss();
            }
        }
    }

    bool detectorDue(const cv::Mat& frame) {
        std::vector<Box> tracked;
        bool doubt = false;
        for (const int slot : activeSlots()) {
            tracked.push_back(m_tracks[slot]->cropBox(0));
            doubt = doubt || m_tracks[slot]->doubtful();
        }
        return m_schedule.due(frame, {doubt, tracked.size() < m_tracks.size(), tracked});
    }

    void detect(const cv::Mat& frame, Seen& seen) {
        ++m_detectorRuns;
        std::vector<bool> confirmed(m_tracks.size());
        std::vector<Sighting> newcomers;
        for (Sighting& found : findAnimals(frame, *m_models.detector, *m_models.pose, slotCount())) {
            const auto known =
                std::ranges::find_if(seen, [&](const auto& one) { return one && sameAnimal(*one, found); });
            if (known != seen.end()) {
                const auto slot = known - seen.begin();
                m_tracks[slot]->confirm(found);
                confirmed[slot] = true;
                *known = std::move(found);
            } else if (found.quality >= kLeastQuality) {
                newcomers.push_back(std::move(found));
            }
        }
        admit(newcomers, confirmed, seen);
    }

    /// Newcomers, best first, take the slots in which nothing is seen. After those, one displaces a track that the
    /// detector did not confirm and that is seen worse: it has probably settled on an object or a reflection.
    void admit(std::vector<Sighting>& newcomers, const std::vector<bool>& confirmed, Seen& seen) {
        std::vector<int> open;
        std::vector<int> unconfirmed;
        for (int slot = 0; slot < slotCount(); ++slot) {
            if (!confirmed[slot]) {
                (seen[slot] ? unconfirmed : open).push_back(slot);
            }
        }
        std::ranges::sort(unconfirmed, {}, [&](int slot) { return seen[slot]->quality; });
        for (const int slot : unconfirmed) {
            if (open.size() < newcomers.size() && newcomers[open.size()].quality > seen[slot]->quality) {
                open.push_back(slot);
            }
        }
        std::vector<cv::Point2f> places;
        for (std::size_t index = 0; index < std::min(newcomers.size(), open.size()); ++index) {
            places.push_back(newcomers[index].centre());
        }
        const std::vector<int> matched = m_identities.match(places, open);
        for (std::size_t index = 0; index < matched.size(); ++index) {
            m_tracks[matched[index]].emplace(newcomers[index], m_framing);
            seen[matched[index]] = std::move(newcomers[index]);
        }
    }

    FrameResult conclude(Seen& seen) {
        FrameResult result = emptyResult(slotCount(), m_models.skeleton().size());
        for (int slot = 0; slot < slotCount(); ++slot) {
            if (seen[slot]) {
                m_identities.seen(slot, seen[slot]->centre());
                result.poses[slot] = std::move(seen[slot]->pose);
            }
        }
        return result;
    }

    Models& m_models;
    Framing m_framing;
    std::vector<std::optional<Track>> m_tracks;
    Identities m_identities;
    DetectorSchedule m_schedule;
};

} // namespace

std::unique_ptr<PoseFinder> makeTracker(Models& models, int animals) {
    return std::make_unique<Tracker>(models, animals);
}

} // namespace pugmark
