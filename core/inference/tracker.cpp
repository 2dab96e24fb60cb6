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
    Tracker(Models& models, int animals, SideSearch aside)
        : m_models(models), m_framing(models.pose->spec().framing), m_tracks(animals), m_identities(animals),
          m_schedule(models.detector->cost()), m_aside(std::move(aside)) {}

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
            const bool searched = search(frame, seen);
            results.push_back(conclude(seen));
            if (searched || std::ranges::any_of(m_tracks, [](const auto& track) { return track && track->lost(); })) {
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

    void transfer(Snapshot& snapshot) override {
        PUGMARK_CHECK(!m_aside);
        snapshot(m_detectorRuns, m_identities, m_schedule);
        for (std::optional<Track>& track : m_tracks) {
            bool active = track.has_value();
            snapshot(active);
            if (active) {
                snapshot(track ? *track : track.emplace(m_framing));
            }
        }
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

    /// Whether the detector's findings were taken up in this frame.
    bool search(const cv::Mat& frame, Seen& seen) {
        if (m_pending.valid()) {
            const bool ready = m_pending.wait_for(std::chrono::seconds(0)) == std::future_status::ready;
            if (ready) {
                takeUp(findAgain(m_pending.get(), frame, seen), seen);
            }
            return ready;
        }
        if (!detectorDue(frame)) {
            return false;
        }
        ++m_detectorRuns;
        if (m_aside) {
            m_pending = m_aside(frame);
            m_seenAtSearch = seen;
            return false;
        }
        takeUp(findAnimals(frame, *m_models.detector, *m_models.pose, slotCount()), seen);
        return true;
    }

    /// The animals of an earlier frame, as they are in this one. A followed animal's box has moved along with it, and
    /// its pose is known, so only the others cost a crop.
    std::vector<Sighting> findAgain(const std::vector<Sighting>& earlier, const cv::Mat& frame,
                                    const Seen& seen) const {
        std::vector<Sighting> animals;
        std::vector<CropRequest> requests;
        for (const Sighting& found : earlier) {
            const auto then =
                std::ranges::find_if(m_seenAtSearch, [&](const auto& one) { return one && sameAnimal(*one, found); });
            const auto slot = then - m_seenAtSearch.begin();
            if (then != m_seenAtSearch.end() && seen[slot]) {
                const cv::Point2f centre = centreOf(found.crop) + seen[slot]->centre() - (*then)->centre();
                const Box moved = Box::around(centre.x, centre.y, found.crop.width, found.crop.height);
                animals.emplace_back(seen[slot]->pose, moved, m_framing);
            } else {
                requests.push_back({frame, found.crop});
            }
        }
        std::vector<CropPose> poses = estimatePoses(*m_models.pose, requests);
        for (std::size_t index = 0; index < poses.size(); ++index) {
            Sighting sighting(std::move(poses[index].pose), requests[index].box, m_framing);
            const auto isIt = [&](const Sighting& known) { return sameAnimal(known, sighting); };
            if (sighting.quality >= kLeastQuality && std::ranges::none_of(animals, isIt)) {
                animals.push_back(std::move(sighting));
            }
        }
        return animals;
    }

    void takeUp(std::vector<Sighting> animals, Seen& seen) {
        std::vector<bool> confirmed(m_tracks.size());
        std::vector<Sighting> newcomers;
        for (Sighting& found : animals) {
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
    SideSearch m_aside;
    std::future<std::vector<Sighting>> m_pending; ///< The search that runs aside.
    Seen m_seenAtSearch;                          ///< In the frame that it was given.
};

} // namespace

std::unique_ptr<PoseFinder> makeTracker(Models& models, int animals, SideSearch aside) {
    return std::make_unique<Tracker>(models, animals, std::move(aside));
}

} // namespace pugmark
