#include "core/body/epipolar_graph.h"

#include <opencv2/core/mat.hpp>

#include <algorithm>
#include <numeric>

namespace pugmark {
namespace {

/// Both in animal sizes. One wrong point counts as no farther than kEpipolarCap.
constexpr double kEpipolarLimit = 0.1;
constexpr double kEpipolarCap = 0.25;
constexpr std::size_t kSeedsPerNode = 3;

using Affinities = cv::Mat_<double>;

struct Clique {
    std::vector<int> nodes;
    double score = 0; ///< The sum of its edges.
};

/// From one edge, keeps adding the node that brings most, among those that contradict no member.
Clique grownClique(const Affinities& affinities, std::span<const int> open, int first, int second) {
    Clique clique{{first}, 0};
    std::vector<std::pair<double, int>> candidates;
    for (const int node : open) {
        if (affinities[first][node] >= 0) {
            candidates.emplace_back(affinities[first][node], node);
        }
    }
    for (std::pair next{affinities[first][second], second}; next.first > 0;) {
        clique.nodes.push_back(next.second);
        clique.score += next.first;
        const double* edges = affinities[next.second];
        std::erase_if(candidates, [&](const auto& candidate) { return edges[candidate.second] < 0; });
        next = {0, -1};
        for (auto& candidate : candidates) {
            candidate.first += edges[candidate.second];
            next = std::max(next, candidate);
        }
    }
    return clique;
}

/// Listing every maximal clique takes exponential time, so cliques are grown from each node's strongest edges.
Clique bestClique(const Affinities& affinities, const std::vector<int>& open) {
    Clique best;
    std::vector<int> partners = open;
    const std::size_t seeds = std::min(kSeedsPerNode, open.size());
    for (const int node : open) {
        const double* edges = affinities[node];
        std::partial_sort(partners.begin(), partners.begin() + static_cast<std::ptrdiff_t>(seeds), partners.end(),
                          [&](int a, int b) { return edges[a] > edges[b]; });
        for (std::size_t seed = 0; seed < seeds && edges[partners[seed]] > 0; ++seed) {
            Clique clique = grownClique(affinities, open, node, partners[seed]);
            if (clique.score > best.score) {
                best = std::move(clique);
            }
        }
    }
    return best;
}

} // namespace

int viewCount(const ViewGroup& group) {
    return static_cast<int>(std::ranges::count_if(group, [](int detection) { return detection >= 0; }));
}

EpipolarGraph::EpipolarGraph(const Rig& rig) : m_rig(rig) {
    for (int second = 1; second < rig.size(); ++second) {
        for (int first = 0; first < second; ++first) {
            m_pairs.emplace_back(rig.cameras[first], rig.cameras[second]);
        }
    }
}

void EpipolarGraph::setDetections(const FrameDetections& detections) {
    m_rays.assign(detections.size(), {});
    for (std::size_t camera = 0; camera < detections.size(); ++camera) {
        for (const Pose& pose : detections[camera]) {
            Rays& rays = m_rays[camera].emplace_back();
            rays.points.assign(pose.size(), Eigen::Vector2d::Constant(kMissing));
            Eigen::Vector2d low = Eigen::Vector2d::Constant(std::numeric_limits<double>::max());
            Eigen::Vector2d high = -low;
            for (std::size_t point = 0; point < pose.size(); ++point) {
                if (pose[point].present()) {
                    const Eigen::Vector2d pixel(pose[point].x, pose[point].y);
                    rays.points[point] = m_rig.cameras[camera].undistort(pixel);
                    low = low.cwiseMin(pixel);
                    high = high.cwiseMax(pixel);
                    ++rays.count;
                }
            }
            rays.size = std::max(rays.count > 0 ? (high - low).norm() : 0, kLeastAnimalPixels);
        }
    }
}

double EpipolarGraph::affinity(Node first, Node second) const {
    if (first.camera == second.camera) {
        return -1;
    }
    if (first.camera > second.camera) {
        std::swap(first, second);
    }
    const EpipolarPair& pair = m_pairs[second.camera * (second.camera - 1) / 2 + first.camera];
    const Rays& a = m_rays[first.camera][first.detection];
    const Rays& b = m_rays[second.camera][second.detection];
    const double size = std::max(a.size, b.size);
    const int points = static_cast<int>(a.points.size());
    double sum = 0;
    int shared = 0;
    for (int point = 0; point < points; ++point) {
        if (!a.points[point].hasNaN() && !b.points[point].hasNaN()) {
            const double distance = pair.distance(a.points[point], b.points[point]);
            if (std::isfinite(distance)) {
                sum += std::min(distance / size, kEpipolarCap);
                ++shared;
            }
        }
    }
    if (shared < std::clamp(points / 2, 1, 3)) {
        return 0;
    }
    return (1 - sum / shared / kEpipolarLimit) * std::sqrt(static_cast<double>(shared) / points);
}

std::vector<ViewGroup> EpipolarGraph::partition(std::span<const ViewGroup> taken) const {
    std::vector<Node> nodes;
    for (int camera = 0; camera < std::ssize(m_rays); ++camera) {
        for (int detection = 0; detection < std::ssize(m_rays[camera]); ++detection) {
            const auto holdsIt = [&](const ViewGroup& group) { return group[camera] == detection; };
            if (m_rays[camera][detection].count > 0 && std::ranges::none_of(taken, holdsIt)) {
                nodes.push_back({camera, detection});
            }
        }
    }
    const int count = static_cast<int>(nodes.size());
    Affinities affinities(count, count);
    for (int a = 0; a < count; ++a) {
        for (int b = 0; b <= a; ++b) {
            affinities[a][b] = affinities[b][a] = affinity(nodes[a], nodes[b]);
        }
    }
    std::vector<int> open(nodes.size());
    std::iota(open.begin(), open.end(), 0);
    std::vector<ViewGroup> groups;
    for (Clique clique; !(clique = bestClique(affinities, open)).nodes.empty();) {
        ViewGroup& group = groups.emplace_back(m_rays.size(), -1);
        for (const int node : clique.nodes) {
            group[nodes[node].camera] = nodes[node].detection;
            std::erase(open, node);
        }
    }
    return groups;
}

} // namespace pugmark
