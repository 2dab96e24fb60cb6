#include "core/evaluation/frame_ranking.h"

#include "core/pose/assignment.h"

#include <algorithm>
#include <map>

namespace pugmark {
namespace {

constexpr float kHalfSure = 0.5F;
constexpr std::int64_t kLeastFramesApart = 15;

struct GapSum {
    void add(double distance, int point) {
        sum += distance;
        ++count;
        if (distance > largest) {
            largest = distance;
            largestAt = point;
        }
    }
    FrameGap gap(std::int64_t frame, const Skeleton& skeleton) const {
        return count > 0 ? FrameGap{frame, unpaired, sum / count, largest, skeleton.keypoints[largestAt]}
                         : FrameGap{frame, unpaired};
    }

    double sum = 0;
    int count = 0;
    double largest = -1;
    int largestAt = 0;
    int unpaired = 0;
};

void rankGaps(std::vector<FrameGap>& gaps) {
    std::ranges::stable_sort(gaps, std::greater{}, [](const FrameGap& gap) {
        return std::pair(gap.unpaired, std::isnan(gap.mean) ? 0 : gap.mean);
    });
}

void addDistances(const Pose& first, const Pose& second, std::span<const int> shared, bool sureOnly, GapSum& total) {
    for (int point = 0; point < std::ssize(shared); ++point) {
        const Keypoint other = shared[point] < 0 ? Keypoint{} : second[shared[point]];
        const bool unsure = first[point].confidence < kHalfSure && other.confidence < kHalfSure;
        if (first[point].present() && other.present() && !(sureOnly && unsure)) {
            total.add(distanceBetween(first[point], other), point);
        }
    }
}

GapSum compareAnimals(std::span<const Pose> first, std::span<const Pose> second, std::span<const int> shared) {
    std::vector<std::vector<double>> costs;
    for (const Pose& one : first) {
        costs.emplace_back();
        for (const Pose& other : second) {
            GapSum apart;
            addDistances(one, other, shared, false, apart);
            costs.back().push_back(apart.count > 0 ? apart.sum / apart.count : 1e6);
        }
    }
    GapSum total{.unpaired = static_cast<int>(std::abs(std::ssize(first) - std::ssize(second)))};
    const std::vector<int> partners = assign(costs, 1e9);
    for (std::size_t animal = 0; animal < partners.size(); ++animal) {
        if (partners[animal] >= 0) {
            addDistances(first[animal], second[partners[animal]], shared, true, total);
        }
    }
    return total;
}

} // namespace

std::vector<FrameGap> worstFrames(const LabelSet& labels, std::span<const AnimalPair> pairs,
                                  std::span<const PointError> errors) {
    std::map<int, GapSum> totals;
    for (const AnimalPair& pair : pairs) {
        totals[pair.image].unpaired += pair.found < 0 ? 1 : 0;
    }
    for (const PointError& error : errors) {
        if (error.predicted.present()) {
            totals[error.image].add(error.distance, error.point);
        }
    }
    std::vector<FrameGap> gaps;
    for (const auto& [image, total] : totals) {
        gaps.push_back(total.gap(image, labels.skeleton));
    }
    rankGaps(gaps);
    return gaps;
}

std::vector<int> sharedKeypoints(const Predictions& first, const Predictions& second) {
    std::vector<int> shared;
    for (const QString& name : first.skeleton.keypoints) {
        shared.push_back(second.skeleton.indexOf(name));
    }
    for (std::size_t label = 0; label < std::min(first.targets.size(), second.targets.size()); ++label) {
        if (first.targets[label] >= 0 && second.targets[label] >= 0) {
            shared[first.targets[label]] = second.targets[label];
        }
    }
    return shared;
}

std::vector<FrameGap> disagreements(const Predictions& first, const Predictions& second) {
    const std::vector<int> shared = sharedKeypoints(first, second);
    std::vector<FrameGap> gaps;
    for (int image = 0; image < std::ssize(first.images); ++image) {
        if (first.images[image] && second.images[image]) {
            const GapSum total = compareAnimals(*first.images[image], *second.images[image], shared);
            gaps.push_back(total.gap(image, first.skeleton));
        }
    }
    rankGaps(gaps);
    return gaps;
}

std::vector<FrameGap> disagreements(const Tracks& first, const Tracks& second, std::span<const int> shared, int count,
                                    const JobControl& control) {
    std::vector<FrameGap> gaps;
    const std::int64_t end = std::min(first.endFrame(), second.endFrame());
    for (std::int64_t frame = std::max(first.firstFrame(), second.firstFrame()); frame < end; ++frame) {
        if (frame % 1024 == 0 && control.stopRequested()) {
            return {};
        }
        const GapSum total = compareAnimals(animalsIn(first, frame), animalsIn(second, frame), shared);
        if (total.unpaired > 0 || total.sum > 0) {
            gaps.push_back(total.gap(frame, first.skeleton()));
        }
    }
    rankGaps(gaps);
    const std::int64_t apart = first.rowNames.isEmpty() ? kLeastFramesApart : 1;
    std::vector<FrameGap> chosen;
    for (auto gap = gaps.begin(); gap != gaps.end() && std::ssize(chosen) < count; ++gap) {
        if (std::ranges::none_of(chosen,
                                 [&](const FrameGap& one) { return std::abs(one.frame - gap->frame) < apart; })) {
            chosen.push_back(*gap);
        }
    }
    return chosen;
}

std::vector<Pose> animalsIn(const Tracks& tracks, std::int64_t frame) {
    std::vector<Pose> animals;
    for (int individual = 0; tracks.contains(frame) && individual < tracks.individualCount(); ++individual) {
        if (const auto pose = tracks.pose(frame, individual); std::ranges::any_of(pose, &Keypoint::present)) {
            animals.emplace_back(pose.begin(), pose.end());
        }
    }
    return animals;
}

} // namespace pugmark
