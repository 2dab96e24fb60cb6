#include "core/nn/whole_frame/assembly.h"

#include "core/pose/assignment.h"

#include <opencv2/imgproc.hpp>

#include <algorithm>

namespace pugmark {
namespace {

constexpr float kLeastPeak = 0.01F;
/// Weaker peaks are not joined to others.
constexpr float kLeastJoinedPeak = 0.1F;
constexpr int kFieldSamples = 10;
/// Two animals with this share of their points in each other's boxes are one.
constexpr float kMostSharedPoints = 0.8F;

struct PartPeak {
    cv::Point cell;
    Keypoint point;
    int group = -1; ///< The PartGroup that it belongs to.
};

/// For each keypoint, best first.
using PartPeaks = std::vector<std::vector<PartPeak>>;

struct PartBond {
    PartPeak* from = nullptr;
    PartPeak* to = nullptr;
    float affinity = 0;
};

struct PartGroup {
    std::vector<PartPeak*> peaks; ///< By keypoint; null where it has none.
    int bonds = 0;
    float affinity = 0; ///< Of all its bonds together.

    std::ptrdiff_t size() const { return std::ssize(peaks) - std::ranges::count(peaks, nullptr); }
};

std::vector<PartPeak> peaksOf(const PartMaps& maps, int keypoint, const AssemblyRules& rules, int count) {
    cv::Mat smooth;
    const int reach = 2 * rules.peakWindow + 1;
    cv::GaussianBlur(PartMaps::plane(maps.heatmaps, keypoint), smooth, {reach, reach}, rules.blur, rules.blur,
                     cv::BORDER_CONSTANT);
    cv::Mat highest;
    cv::dilate(smooth, highest, cv::Mat::ones(rules.peakWindow, rules.peakWindow, CV_8U));
    std::vector<cv::Point> cells;
    cv::findNonZero((smooth == highest) & (smooth >= kLeastPeak), cells);
    std::ranges::stable_sort(cells, std::greater{}, [&](cv::Point cell) { return smooth.at<float>(cell); });

    const cv::Mat alongX = PartMaps::plane(maps.offsets, 2 * keypoint);
    const cv::Mat alongY = PartMaps::plane(maps.offsets, 2 * keypoint + 1);
    const float middle = std::floor(maps.stride / 2);
    std::vector<PartPeak> peaks;
    for (const cv::Point cell : cells) {
        const Keypoint point{
            static_cast<float>(cell.x) * maps.stride + middle + alongX.at<float>(cell) * rules.offsetScale,
            static_cast<float>(cell.y) * maps.stride + middle + alongY.at<float>(cell) * rules.offsetScale,
            std::min(smooth.at<float>(cell), 1.0F)};
        // The flat top of a confident map has several highest cells, which all mean one point.
        const auto isIt = [&](const PartPeak& known) {
            return std::max(std::abs(known.cell.x - cell.x), std::abs(known.cell.y - cell.y)) <= rules.peakWindow / 2 ||
                   std::hypot(known.point.x - point.x, known.point.y - point.y) < maps.stride;
        };
        if (std::isfinite(point.x + point.y) && std::ranges::none_of(peaks, isIt)) {
            peaks.push_back({cell, point});
        }
        if (std::ssize(peaks) == count) {
            break;
        }
    }
    return peaks;
}

/// How much of the limb's field runs along the line between two cells: about 1 for a true limb. As in DeepLabCut, the
/// two axes are summed apart, so the way that the field points does not matter.
float affinityBetween(const PartMaps& maps, int limb, cv::Point from, cv::Point to) {
    const cv::Mat alongX = PartMaps::plane(maps.fields, 2 * limb);
    const cv::Mat alongY = PartMaps::plane(maps.fields, 2 * limb + 1);
    cv::Point2f flow;
    cv::Point last = from;
    for (int sample = 1; sample < kFieldSamples; ++sample) {
        const cv::Point weighted = from * (kFieldSamples - 1 - sample) + to * sample;
        const cv::Point next(weighted.x / (kFieldSamples - 1), weighted.y / (kFieldSamples - 1));
        flow.x += static_cast<float>(next.x - last.x) * (alongX.at<float>(last) + alongX.at<float>(next)) / 2;
        flow.y += static_cast<float>(next.y - last.y) * (alongY.at<float>(last) + alongY.at<float>(next)) / 2;
        last = next;
    }
    const auto affinity = static_cast<float>(cv::norm(flow) / std::max(cv::norm(to - from), 1.0));
    return std::isfinite(affinity) ? affinity : 0;
}

/// Firmest first.
std::vector<PartBond> bondsOf(PartPeaks& peaks, const PartMaps& maps, const AssemblyRules& rules) {
    std::vector<PartBond> bonds;
    for (const int limb : rules.usedLimbs) {
        std::vector<PartPeak>& starts = peaks[rules.limbs[limb].first];
        std::vector<PartPeak>& ends = peaks[rules.limbs[limb].second];
        std::vector<std::vector<double>> costs;
        for (const PartPeak& start : starts) {
            std::vector<double>& row = costs.emplace_back();
            for (const PartPeak& end : ends) {
                row.push_back(2 - std::min(affinityBetween(maps, limb, start.cell, end.cell), 2.0F));
            }
        }
        const std::vector<int> partners = assign(costs, 3);
        for (std::size_t start = 0; start < starts.size(); ++start) {
            if (const int end = partners[start]; end >= 0 && 2 - costs[start][end] >= rules.leastAffinity) {
                bonds.push_back({&starts[start], &ends[end], static_cast<float>(2 - costs[start][end])});
            }
        }
    }
    std::ranges::stable_sort(bonds, std::greater{}, &PartBond::affinity);
    return bonds;
}

/// Every peak starts as a group of its own.
std::vector<PartGroup> groupsOf(PartPeaks& peaks, std::span<const PartBond> bonds) {
    std::vector<PartGroup> groups;
    for (std::size_t keypoint = 0; keypoint < peaks.size(); ++keypoint) {
        for (PartPeak& peak : peaks[keypoint]) {
            peak.group = static_cast<int>(groups.size());
            groups.push_back({std::vector<PartPeak*>(peaks.size())});
            groups.back().peaks[keypoint] = &peak;
        }
    }
    for (const PartBond& bond : bonds) {
        const int number = bond.from->group;
        PartGroup& group = groups[number];
        if (PartGroup& other = groups[bond.to->group]; &other != &group) {
            const auto apart = [](const PartPeak* one, const PartPeak* two) { return !one || !two; };
            if (!std::ranges::equal(group.peaks, other.peaks, apart)) {
                continue;
            }
            for (std::size_t keypoint = 0; keypoint < peaks.size(); ++keypoint) {
                if (PartPeak* peak = std::exchange(other.peaks[keypoint], nullptr)) {
                    peak->group = number;
                    group.peaks[keypoint] = peak;
                }
            }
            group.bonds += std::exchange(other.bonds, 0);
            group.affinity += std::exchange(other.affinity, 0.0F);
        }
        ++group.bonds;
        group.affinity += bond.affinity;
    }
    return groups;
}

float shareWithin(const Pose& pose, const Box& box) {
    const auto inside = [&](const Keypoint& point) {
        return point.x >= box.x && point.x <= box.right() && point.y >= box.y && point.y <= box.bottom();
    };
    return static_cast<float>(std::ranges::count_if(pose, inside)) /
           static_cast<float>(std::ranges::count_if(pose, &Keypoint::present));
}

std::vector<FrameAnimal> joinPeaks(PartPeaks peaks, const PartMaps& maps, const AssemblyRules& rules, int count) {
    for (std::vector<PartPeak>& ofKeypoint : peaks) {
        std::erase_if(ofKeypoint, [](const PartPeak& peak) { return peak.point.confidence < kLeastJoinedPeak; });
    }
    std::vector<PartGroup> groups = groupsOf(peaks, bondsOf(peaks, maps, rules));
    const int leastBonds = std::min(2, static_cast<int>(peaks.size()) - 1);
    std::erase_if(groups, [&](const PartGroup& group) { return group.bonds < leastBonds || group.size() == 0; });
    std::ranges::stable_sort(groups, std::greater{},
                             [](const PartGroup& group) { return std::pair(group.size(), group.affinity); });
    std::vector<FrameAnimal> animals;
    for (const PartGroup& group : groups) {
        Pose pose;
        for (const PartPeak* peak : group.peaks) {
            pose.push_back(peak != nullptr ? peak->point : Keypoint());
        }
        FrameAnimal animal = frameAnimalOf(std::move(pose));
        const auto isIt = [&](const FrameAnimal& known) {
            return std::min(shareWithin(known.pose, animal.box), shareWithin(animal.pose, known.box)) >=
                   kMostSharedPoints;
        };
        if (std::ssize(animals) < count && std::ranges::none_of(animals, isIt)) {
            animals.push_back(std::move(animal));
        }
    }
    return animals;
}

} // namespace

std::vector<FrameAnimal> assembleAnimals(const PartMaps& maps, const AssemblyRules& rules, int count) {
    PartPeaks peaks;
    for (int keypoint = 0; keypoint < maps.heatmaps.size[0]; ++keypoint) {
        peaks.push_back(peaksOf(maps, keypoint, rules, count));
    }
    if (count > 1) {
        return joinPeaks(std::move(peaks), maps, rules, count);
    }
    Pose pose;
    for (const std::vector<PartPeak>& best : peaks) {
        pose.push_back(best.empty() ? Keypoint() : best.front().point);
    }
    if (std::ranges::none_of(pose, &Keypoint::present)) {
        return {};
    }
    return {frameAnimalOf(std::move(pose))};
}

} // namespace pugmark
