#include "core/body/animal_matcher.h"

#include "core/base/error.h"
#include "core/pose/assignment.h"

#include <algorithm>

namespace pugmark {
namespace {

// Distances are in animal sizes.
constexpr double kAssignGate = 0.3;
constexpr double kAssignCap = 0.5;  ///< One wrong point counts as no farther.
constexpr double kSameAnimal = 0.1; ///< No two bodies can be as near, point by point.
/// For so many frames without two views, an animal is still looked for where it was.
constexpr int kPatienceFrames = 12;
constexpr int kPointMemoryFrames = 25;

using ProjectedPoints = std::vector<std::optional<Eigen::Vector2d>>;

/// NaN if the two share no point.
double projectionCost(const ProjectedPoints& projected, const Pose& pose, double size) {
    double sum = 0;
    double total = 0;
    for (std::size_t point = 0; point < pose.size(); ++point) {
        if (projected[point] && pose[point].present()) {
            const double distance = (*projected[point] - Eigen::Vector2d(pose[point].x, pose[point].y)).norm();
            sum += pose[point].confidence * std::min(distance / size, kAssignCap);
            total += pose[point].confidence;
        }
    }
    return total > 0 ? sum / total : kMissing3d;
}

} // namespace

double apparentPixels(const RigCamera& camera, const Eigen::Vector3d& place, double length) {
    return camera.depth(place) > 0 ? std::abs(camera.matrix(0, 0)) * length / camera.toCamera(place).norm() : 0;
}

AnimalMatcher::AnimalMatcher(const Rig& rig, int animals, const TriangulationOptions& options)
    : m_rig(rig), m_options(options), m_graph(rig) {
    if (animals < 1 || animals > kMaxMatchedAnimals) {
        throw Error(Text::tr("From 1 to %1 animals can be matched across cameras, not %2. Say how many there are.")
                        .arg(kMaxMatchedAnimals)
                        .arg(animals));
    }
    m_animals.resize(animals);
    m_options.minCameras = 2;
}

std::vector<AnimalMatch> AnimalMatcher::match(const FrameDetections& detections) {
    PUGMARK_CHECK(std::ssize(detections) == m_rig.size());
    m_graph.setDetections(detections);
    for (Animal& animal : m_animals) {
        animal.sincePlaced = std::min(animal.sincePlaced, kPatienceFrames) + 1;
        animal.foundAnew = false;
    }
    std::vector<ViewGroup> groups(m_animals.size(), ViewGroup(detections.size(), -1));
    const std::vector<std::vector<double>> costs = assignInViews(detections, groups);
    for (std::size_t animal = 0; animal < groups.size(); ++animal) {
        dropContradictions(groups[animal], costs[animal]);
    }
    dropDoubles(groups);
    findLost(detections, groups);

    std::vector<AnimalMatch> matches;
    for (std::size_t index = 0; index < groups.size(); ++index) {
        Animal& animal = m_animals[index];
        animal.sinceTwoViews = viewCount(groups[index]) >= 2 ? 0 : std::min(animal.sinceTwoViews, kPatienceFrames) + 1;
        matches.push_back({std::move(groups[index]), animal.foundAnew});
    }
    return matches;
}

PointSet AnimalMatcher::expected(int animal) const {
    const Animal& known = m_animals[animal];
    PointSet points = known.points;
    for (Eigen::Vector3d& point : points) {
        point += std::min(known.sincePlaced, 3) * known.velocity;
    }
    return points;
}

void AnimalMatcher::place(int animal, const PointSet& points) {
    if (presentCount(points) == 0) {
        return;
    }
    Animal& known = m_animals[animal];
    if (known.foundAnew || known.points.empty()) {
        known.points = points;
        known.ages.assign(points.size(), 0);
        known.velocity.setZero();
    } else {
        PointSet moves;
        for (std::size_t point = 0; point < points.size(); ++point) {
            moves.emplace_back(points[point] - known.points[point]);
        }
        const Eigen::Vector3d move = presentCount(moves) > 0 ? middlePoint(moves) : Eigen::Vector3d(0, 0, 0);
        known.velocity = 0.6 * known.velocity + 0.4 * move / std::max(known.sincePlaced, 1);
        for (std::size_t point = 0; point < points.size(); ++point) {
            const bool carried = points[point].hasNaN() && known.ages[point] < kPointMemoryFrames;
            known.ages[point] = points[point].hasNaN() ? known.ages[point] + int{carried} : 0;
            known.points[point] = carried ? Eigen::Vector3d(known.points[point] + move) : points[point];
        }
    }
    known.span = spanOfPoints(known.points);
    known.sincePlaced = 0;
}

PointSet AnimalMatcher::triangulated(const FrameDetections& detections, const ViewGroup& group) const {
    std::vector<std::span<const Keypoint>> poses(group.size());
    std::size_t points = 0;
    for (std::size_t camera = 0; camera < group.size(); ++camera) {
        if (group[camera] >= 0) {
            poses[camera] = detections[camera][group[camera]];
            points = poses[camera].size();
        }
    }
    return positionsOf(triangulatePose(m_rig, poses, static_cast<int>(points), m_options));
}

std::vector<std::vector<double>> AnimalMatcher::assignInViews(const FrameDetections& detections,
                                                              std::vector<ViewGroup>& groups) const {
    std::vector<int> followed;
    std::vector<PointSet> places;
    PointSet middles;
    for (int animal = 0; animal < std::ssize(m_animals); ++animal) {
        if (!m_animals[animal].points.empty() && m_animals[animal].sinceTwoViews <= kPatienceFrames) {
            followed.push_back(animal);
            places.push_back(expected(animal));
            middles.push_back(middlePoint(places.back()));
        }
    }
    std::vector<std::vector<double>> chosenCosts(m_animals.size(), std::vector<double>(detections.size()));
    for (int view = 0; view < m_rig.size(); ++view) {
        const RigCamera& camera = m_rig.cameras[view];
        std::vector<std::vector<double>> costs(followed.size());
        for (std::size_t row = 0; row < followed.size(); ++row) {
            ProjectedPoints projected;
            for (const Eigen::Vector3d& point : places[row]) {
                projected.push_back(point.hasNaN() ? std::nullopt : camera.visiblePixel(point));
            }
            const double size = apparentPixels(camera, middles[row], m_animals[followed[row]].span);
            for (const Pose& pose : detections[view]) {
                costs[row].push_back(projectionCost(projected, pose, std::max(size, kLeastAnimalPixels)));
            }
        }
        const std::vector<int> chosen = assign(costs, kAssignGate);
        for (std::size_t row = 0; row < followed.size(); ++row) {
            groups[followed[row]][view] = chosen[row];
            chosenCosts[followed[row]][view] = chosen[row] < 0 ? 0 : costs[row][chosen[row]];
        }
    }
    return chosenCosts;
}

/// A view goes when more of the others contradict it than bear it out; the costliest of equals goes first.
void AnimalMatcher::dropContradictions(ViewGroup& group, std::span<const double> costs) const {
    const int cameras = m_rig.size();
    while (true) {
        std::vector<int> against(cameras);
        for (int a = 0; a < cameras; ++a) {
            for (int b = 0; b < a && group[a] >= 0; ++b) {
                const double affinity = group[b] < 0 ? 0 : m_graph.affinity({a, group[a]}, {b, group[b]});
                const int vote = int{affinity < 0} - int{affinity > 0};
                against[a] += vote;
                against[b] += vote;
            }
        }
        int worst = 0;
        for (int camera = 1; camera < cameras; ++camera) {
            if (std::pair(against[camera], costs[camera]) > std::pair(against[worst], costs[worst])) {
                worst = camera;
            }
        }
        if (against[worst] <= 0) {
            return;
        }
        group[worst] = -1;
    }
}

/// Of two that have come to follow one animal, the one with fewer views is lost.
void AnimalMatcher::dropDoubles(std::vector<ViewGroup>& groups) const {
    for (std::size_t a = 0; a < groups.size(); ++a) {
        for (std::size_t b = 0; b < a; ++b) {
            if (viewCount(groups[a]) > 0 && viewCount(groups[b]) > 0 &&
                gapBetween(m_animals[a].points, m_animals[b].points) < kSameAnimal * m_animals[a].span) {
                std::ranges::fill(groups[viewCount(groups[a]) > viewCount(groups[b]) ? b : a], -1);
            }
        }
    }
}

void AnimalMatcher::findLost(const FrameDetections& detections, std::vector<ViewGroup>& groups) {
    std::vector<ViewGroup> sure;
    std::vector<PointSet> occupied;
    for (int animal = 0; animal < std::ssize(groups); ++animal) {
        if (viewCount(groups[animal]) >= 2) {
            sure.push_back(groups[animal]);
            occupied.push_back(expected(animal));
        }
    }
    std::vector<ViewGroup> found;
    std::vector<std::vector<double>> costs;
    for (ViewGroup& group : m_graph.partition(sure)) {
        PointSet points = triangulated(detections, group);
        const int views = viewCount(group);
        const double span = spanOfPoints(points);
        // Among many cameras, two agree on a few points by chance.
        const int needed = views == 2 && m_rig.size() > 4 ? static_cast<int>(points.size() / 3) : 0;
        const auto isThere = [&](const PointSet& other) {
            return gapBetween(points, other) < 1.5 * kSameAnimal * span;
        };
        if (presentCount(points) <= needed || std::ranges::any_of(occupied, isThere)) {
            continue;
        }
        // A group goes to the lost animal that was last seen nearest; to a new one if none was within two lengths;
        // and failing both, to one that has at most half as many views.
        std::vector<double>& row = costs.emplace_back();
        for (std::size_t animal = 0; animal < groups.size(); ++animal) {
            const Animal& known = m_animals[animal];
            const int held = viewCount(groups[animal]);
            const double gap = known.points.empty() ? 2 : gapBetween(points, known.points);
            const double length = known.points.empty() ? 1 : known.span > 0 ? known.span : 1;
            const double claim = held < 2 ? 0 : 2 * held <= views ? 2 : kMissing3d;
            row.push_back(gap / (gap + length) + 1.5 / views + claim + 1e-3 * static_cast<double>(found.size()));
        }
        found.push_back(std::move(group));
        occupied.push_back(std::move(points));
    }
    const std::vector<int> owners = assign(costs, 4);
    for (std::size_t index = 0; index < found.size(); ++index) {
        if (owners[index] < 0) {
            continue;
        }
        for (ViewGroup& other : groups) {
            for (std::size_t camera = 0; camera < other.size(); ++camera) {
                other[camera] = other[camera] == found[index][camera] ? -1 : other[camera];
            }
        }
        Animal& animal = m_animals[owners[index]];
        groups[owners[index]] = found[index];
        animal.foundAnew = true;
        m_recoveries += int{!animal.points.empty()};
    }
}

} // namespace pugmark
