#include "core/base/error.h"
#include "core/proofing/suggest_frames.h"
#include "core/proofing/suggestion_reasons.h"

#include <algorithm>
#include <array>

namespace pugmark {
namespace {

using PoseView = std::span<const Keypoint>;
using Limb = std::pair<int, int>;

/// How bad a frame is in one respect, and which point or limb makes it so.
struct Flaw {
    float size = 0;
    int part = 0;
    std::int64_t frame = 0;
};

float lengthBetween(const Keypoint& first, const Keypoint& second) {
    const float dx = first.x - second.x;
    const float dy = first.y - second.y;
    return std::sqrt(dx * dx + dy * dy);
}

/// NaN, from a missing point, is never larger.
void keepLarger(Flaw& flaw, float size, int part) {
    if (size > flaw.size) {
        flaw.size = size;
        flaw.part = part;
    }
}

/// Without links, the distance from each point to the next serves as well.
std::vector<Limb> limbsOf(const Skeleton& skeleton) {
    std::vector<Limb> limbs = skeleton.links;
    for (int point = 1; skeleton.links.empty() && point < skeleton.size(); ++point) {
        limbs.emplace_back(point - 1, point);
    }
    return limbs;
}

/// Medians over a sample of the frames; NaN for a limb that is never seen.
std::vector<float> usualLengths(const Tracks& tracks, int individual, std::span<const Limb> limbs) {
    const std::int64_t spacing = tracks.frameCount() / 2000 + 1;
    std::vector<float> usual;
    for (const auto& [from, to] : limbs) {
        std::vector<float> lengths;
        for (std::int64_t frame = tracks.firstFrame(); frame < tracks.endFrame(); frame += spacing) {
            const PoseView pose = tracks.pose(frame, individual);
            if (pose[from].present() && pose[to].present()) {
                lengths.push_back(lengthBetween(pose[from], pose[to]));
            }
        }
        std::ranges::sort(lengths);
        usual.push_back(lengths.empty() ? kMissing : lengths[lengths.size() / 2]);
    }
    return usual;
}

void judgeConfidence(Flaw& flaw, PoseView pose) {
    float doubt = 0;
    float count = 0;
    for (const Keypoint& point : pose) {
        if (point.present() && !std::isnan(point.confidence)) {
            doubt += 1 - point.confidence;
            ++count;
        }
    }
    keepLarger(flaw, count > 0 ? doubt / count : 0, 0);
}

/// Measured from the middle of the places before and after, so that running is no jump.
void judgeJump(Flaw& flaw, PoseView before, PoseView pose, PoseView after) {
    for (int point = 0; point < std::ssize(pose); ++point) {
        const Keypoint middle{(before[point].x + after[point].x) / 2, (before[point].y + after[point].y) / 2};
        keepLarger(flaw, lengthBetween(pose[point], middle), point);
    }
}

void judgeLimbs(Flaw& flaw, PoseView pose, std::span<const Limb> limbs, std::span<const float> usual) {
    constexpr float kPixelNoise = 3;
    for (int limb = 0; limb < std::ssize(limbs); ++limb) {
        const float length = lengthBetween(pose[limbs[limb].first], pose[limbs[limb].second]);
        keepLarger(flaw, std::abs(length - usual[limb]) / (usual[limb] + kPixelNoise), limb);
    }
}

enum Respect { Confidence, Jump, LimbLength, RespectCount };
/// For each respect, the flawed frames with the worst at the end.
using Rankings = std::array<std::vector<Flaw>, RespectCount>;

Rankings rankFrames(const Tracks& tracks, std::span<const Limb> limbs, const JobControl& control) {
    std::vector<std::vector<float>> usual(tracks.individualCount());
    for (int individual = 0; individual < tracks.individualCount(); ++individual) {
        usual[individual] = usualLengths(tracks, individual, limbs);
    }
    Rankings rankings;
    for (std::int64_t frame = tracks.firstFrame(); frame < tracks.endFrame(); ++frame) {
        if (const std::int64_t done = frame - tracks.firstFrame(); done % 4096 == 0) {
            if (control.stopRequested()) {
                return {};
            }
            control.progress(Text::tr("Judging the predictions"), done, tracks.frameCount());
        }
        std::array<Flaw, RespectCount> flaws;
        flaws.fill({.frame = frame});
        for (int individual = 0; individual < tracks.individualCount(); ++individual) {
            const PoseView pose = tracks.pose(frame, individual);
            judgeConfidence(flaws[Confidence], pose);
            judgeLimbs(flaws[LimbLength], pose, limbs, usual[individual]);
            if (tracks.rowNames.isEmpty() && tracks.contains(frame - 1) && tracks.contains(frame + 1)) {
                judgeJump(flaws[Jump], tracks.pose(frame - 1, individual), pose, tracks.pose(frame + 1, individual));
            }
        }
        for (int respect = 0; respect < RespectCount; ++respect) {
            if (flaws[respect].size > 0) {
                rankings[respect].push_back(flaws[respect]);
            }
        }
    }
    for (std::vector<Flaw>& ranking : rankings) {
        std::ranges::stable_sort(ranking, {}, &Flaw::size);
    }
    return rankings;
}

QString reasonFor(int respect, const Flaw& flaw, const QStringList& names, std::span<const Limb> limbs) {
    if (respect == Confidence) {
        return QString(kLowConfidenceReason).arg(1 - flaw.size, 0, 'f', 2);
    }
    if (respect == Jump) {
        return QString(kJumpReason).arg(names[flaw.part]);
    }
    return QString(kOddLengthReason).arg(names[limbs[flaw.part].first], names[limbs[flaw.part].second]);
}

} // namespace

std::vector<FrameSuggestion> suggestWorst(const Tracks& tracks, const SuggestOptions& options,
                                          const JobControl& control) {
    const std::vector<Limb> limbs = limbsOf(tracks.skeleton());
    Rankings rankings = rankFrames(tracks, limbs, control);
    // Neighbouring frames of a video teach the same lesson.
    const std::int64_t reach =
        tracks.rowNames.isEmpty() ? std::min<std::int64_t>(tracks.frameCount() / (4 * options.count + 1), 15) : 0;
    std::set<std::int64_t> taken = options.skip;
    const auto crowded = [&](const Flaw& flaw) {
        return taken.lower_bound(flaw.frame - reach) != taken.upper_bound(flaw.frame + reach);
    };
    std::vector<FrameSuggestion> suggestions;
    for (int respect = 0;
         std::ssize(suggestions) < options.count && !std::ranges::all_of(rankings, &std::vector<Flaw>::empty);
         respect = (respect + 1) % RespectCount) {
        std::vector<Flaw>& ranking = rankings[respect];
        while (!ranking.empty() && crowded(ranking.back())) {
            ranking.pop_back();
        }
        if (!ranking.empty()) {
            const Flaw& worst = ranking.back();
            suggestions.push_back({worst.frame, reasonFor(respect, worst, tracks.skeleton().keypoints, limbs)});
            taken.insert(worst.frame);
        }
    }
    return suggestions;
}

} // namespace pugmark
