#include "core/proofing/swaps.h"

#include "core/base/error.h"

#include <algorithm>
#include <array>

namespace pugmark {
namespace {

/// Animals that fit either way about as well are worth a look, too.
constexpr float kLeastSuspicion = 0.3F;
/// Close calls within so many frames are one encounter.
constexpr std::int64_t kEncounterFrames = 10;

/// The mean over the points that both have; NaN if there are none.
float poseDistance(std::span<const Keypoint> first, std::span<const Keypoint> second) {
    float total = 0;
    float count = 0;
    for (std::size_t index = 0; index < std::min(first.size(), second.size()); ++index) {
        if (first[index].present() && second[index].present()) {
            total += std::hypot(first[index].x - second[index].x, first[index].y - second[index].y);
            ++count;
        }
    }
    return count > 0 ? total / count : kMissing;
}

/// A bridged pose leads smoothly to wherever its track goes on, and would hide a swap.
bool wasSeen(std::span<const Keypoint> pose) {
    return std::ranges::any_of(pose, [](const Keypoint& point) { return point.present() && !point.bridged(); });
}

void addCandidate(std::vector<SwapCandidate>& found, const SwapCandidate& candidate) {
    const bool sameEncounter = !found.empty() && candidate.frame - found.back().frame <= kEncounterFrames;
    // Identities that flicker need each of their swaps undone.
    if (!sameEncounter || std::min(candidate.suspicion, found.back().suspicion) > 0.5F) {
        found.push_back(candidate);
    } else if (candidate.suspicion > found.back().suspicion) {
        found.back() = candidate;
    }
}

std::vector<SwapCandidate> swapsOfPair(const Tracks& tracks, const std::array<int, 2>& pair) {
    std::vector<SwapCandidate> found;
    std::array<std::span<const Keypoint>, 2> last;
    for (std::int64_t frame = tracks.firstFrame(); frame < tracks.endFrame(); ++frame) {
        const std::array before = last;
        float kept = 0;
        float crossed = 0;
        for (const int side : {0, 1}) {
            if (const std::span<const Keypoint> pose = tracks.pose(frame, pair[side]); wasSeen(pose)) {
                const float own = poseDistance(pose, before[side]);
                const float other = poseDistance(pose, before[1 - side]);
                if (!std::isnan(own + other)) {
                    kept += own;
                    crossed += other;
                }
                last[side] = pose;
            }
        }
        if (kept > kLeastSuspicion * (kept + crossed)) {
            addCandidate(found, {frame, pair[0], pair[1], kept / (kept + crossed)});
        }
    }
    return found;
}

} // namespace

std::vector<SwapCandidate> findSwaps(const Tracks& tracks, int limit, const JobControl& control) {
    std::vector<SwapCandidate> found;
    const int count = tracks.rowNames.isEmpty() ? tracks.individualCount() : 0; // Single images have no order in time.
    std::int64_t done = 0;
    for (int first = 0; first < count; ++first) {
        for (int second = first + 1; second < count; ++second) {
            if (control.stopRequested()) {
                return {};
            }
            control.progress(Text::tr("Looking for swaps"), done++, std::int64_t{count} * (count - 1) / 2);
            std::ranges::copy(swapsOfPair(tracks, {first, second}), std::back_inserter(found));
        }
    }
    std::ranges::stable_sort(found, std::greater{}, &SwapCandidate::suspicion);
    found.resize(std::min<std::size_t>(found.size(), std::max(limit, 0)));
    return found;
}

} // namespace pugmark
