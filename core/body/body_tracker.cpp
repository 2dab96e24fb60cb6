#include "core/body/body_tracker.h"

#include <Eigen/Geometry>

#include <algorithm>

namespace pugmark {
namespace {

constexpr int kStartSteps = 30;
constexpr int kFollowSteps = 6;
constexpr int kOutlineSteps = 4;
constexpr int kStartRenderings = 3;
constexpr std::size_t kAnchorsTried = 3;
/// In body lengths: up to this mean distance from where they were expected, keypoints only show the detector's noise.
constexpr double kCalmSurprise = 0.025;
constexpr double kMostAgility = 5;
/// In body lengths: a followed pose that misses by more may be stuck, so an anchor gets its chance.
constexpr double kStuckMisfit = 0.08;

/// A rotation that takes z to `up`.
Eigen::Matrix3d uprightOn(const Eigen::Vector3d& up) {
    Eigen::Matrix3d axes;
    axes.col(0) = up.unitOrthogonal();
    axes.col(1) = up.cross(up.unitOrthogonal());
    axes.col(2) = up;
    return axes;
}

} // namespace

BodyTracker::BodyTracker(const Rig& rig, const BodyModel& model, const BodyFitSettings& settings)
    : m_rig(rig), m_model(model), m_length(model.length()), m_floor(settings.floor),
      m_matcher(rig, settings.animals, settings.triangulation), m_energy(rig, model, settings),
      m_animals(settings.animals) {}

FitEvidence BodyTracker::evidenceFor(const BodyPose& pose, const FrameDetections& detections,
                                     const ViewGroup& group) const {
    FitEvidence evidence;
    evidence.scale = pose.scale;
    evidence.length = pose.scale * m_length;
    const Eigen::Vector3d middle = middlePoint(m_energy.keypoints(pose));
    for (int camera = 0; camera < m_rig.size(); ++camera) {
        if (group[camera] < 0) {
            continue;
        }
        const double pixels =
            std::max(apparentPixels(m_rig.cameras[camera], middle, evidence.length), kLeastAnimalPixels);
        const Pose& seen = detections[camera][group[camera]];
        for (int point = 0; point < std::ssize(seen); ++point) {
            if (seen[point].present()) {
                evidence.keypoints.push_back(
                    {point, {camera, {seen[point].x, seen[point].y}, seen[point].confidence}, pixels});
            }
        }
    }
    return evidence;
}

double BodyTracker::misfit(const Attempt& attempt) const {
    const PointSet points = m_energy.keypoints(attempt.pose);
    std::vector<double> misses;
    for (const FitEvidence::Sighted& sighted : attempt.evidence.keypoints) {
        const Eigen::Vector2d pixel = m_rig.cameras[sighted.view.camera].project(points[sighted.keypoint]);
        misses.push_back((pixel - sighted.view.pixel).norm() / sighted.bodyPixels);
    }
    return middleValue(std::move(misses));
}

BodyTracker::Attempt BodyTracker::continued(int animal, const FrameDetections& detections,
                                            const ViewGroup& group) const {
    const Followed& followed = m_animals[animal];
    PointSet expected = m_matcher.expected(animal);
    BodyPose pose = followed.pose;
    pose.translation += asVec(expected.front() - m_energy.keypoints(pose).front());
    FitEvidence evidence = evidenceFor(pose, detections, group);
    evidence.expected = std::move(expected);
    evidence.last = followed.pose;
    // An animal's size is constant, so each frame is one more measurement of it.
    evidence.scaleSpread = 0.02 / std::sqrt(followed.frames);

    // How much a frame says of the next depends on the frame rate and on what the animal does. So a first fit is held
    // loosely, and how far it strays sets the weight of the temporal term.
    FitEvidence loose = evidence;
    loose.tolerance *= 2;
    loose.agility = kMostAgility;
    const BodyPose strayed = m_energy.minimised(pose, loose, kFollowSteps);
    const PointSet points = m_energy.keypoints(strayed);
    double surprise = 0;
    for (std::size_t point = 0; point < points.size(); ++point) {
        surprise +=
            (points[point] - evidence.expected[point]).norm() / evidence.length / static_cast<double>(points.size());
    }
    evidence.agility = std::clamp(surprise / kCalmSurprise, 1.0, kMostAgility);
    const bool isBetter = m_energy.evaluate(strayed, evidence) < m_energy.evaluate(pose, evidence);
    pose = m_energy.minimised(isBetter ? strayed : pose, evidence, kFollowSteps);
    return {std::move(pose), std::move(evidence)};
}

/// With a floor, the anchor keeps its tilt, and only its heading, place and size are chosen.
BodyTracker::Attempt BodyTracker::placedAnchor(const AnchorPose& anchor, const PointSet& points,
                                               const FrameDetections& detections, const ViewGroup& group) const {
    BodyPose pose{.rotations = anchor.rotations};
    const auto turn = [&](const Eigen::Matrix3d& rotation) {
        pose.rotations[0] = asVec(vectorFromRotation(rotation * rotationFromVector(asEigen(pose.rotations[0]))));
    };
    if (m_floor) {
        turn(uprightOn(m_floor->up));
    }
    const auto map = alignPoints(m_energy.keypoints(pose), points, m_floor ? std::optional(m_floor->up) : std::nullopt);
    if (!map) {
        return {};
    }
    const Eigen::Vector3d root = asEigen(m_model.joints[0]);
    turn(map->rotation);
    pose.scale = map->scale;
    pose.translation = asVec((*map)(root)-map->scale * root);

    FitEvidence evidence = evidenceFor(pose, detections, group);
    evidence.anchor = pose;
    if (m_floor) {
        double lowest = std::numeric_limits<double>::infinity();
        for (const cv::Vec3f& vertex : posedVertices(m_model, m_model.coarse, pose)) {
            lowest = std::min(lowest, m_floor->height(asEigen(vertex)));
        }
        for (const Eigen::Vector3d& point : m_energy.keypoints(pose)) {
            evidence.anchorHeights.push_back(m_floor->height(point) - lowest);
        }
    }
    return {std::move(pose), std::move(evidence)};
}

BodyTracker::Attempt BodyTracker::started(const FrameDetections& detections, const ViewGroup& group) const {
    const PointSet points = m_matcher.triangulated(detections, group);
    std::vector<Attempt> placed;
    std::vector<std::pair<double, std::size_t>> ranking;
    for (const AnchorPose& anchor : m_model.anchors) {
        if (Attempt attempt = placedAnchor(anchor, points, detections, group); attempt.pose.present()) {
            ranking.emplace_back(gapBetween(m_energy.keypoints(attempt.pose), points), placed.size());
            placed.push_back(std::move(attempt));
        }
    }
    std::ranges::sort(ranking);
    ranking.resize(std::min(ranking.size(), kAnchorsTried));
    Attempt best;
    double least = std::numeric_limits<double>::infinity();
    for (const auto& [gap, index] : ranking) {
        Attempt& attempt = placed[index];
        // Limbs start far from their keypoints, which at first must not pass for wrong ones.
        FitEvidence lenient = attempt.evidence;
        lenient.tolerance *= 3;
        attempt.pose = m_energy.minimised(attempt.pose, lenient, kStartSteps);
        attempt.pose = m_energy.minimised(attempt.pose, attempt.evidence, kStartSteps);
        // All are judged at one size, or the largest would seem to fit best.
        FitEvidence judged = attempt.evidence;
        judged.keypoints = placed[ranking.front().second].evidence.keypoints;
        if (const double energy = m_energy.evaluate(attempt.pose, judged); energy < least) {
            least = energy;
            best = attempt;
        }
    }
    return best;
}

FittedFrame BodyTracker::step(const FrameDetections& detections, const FrameSilhouettes& silhouettes) {
    FittedFrame fitted{std::vector<BodyPose>(m_animals.size()), m_matcher.match(detections)};
    std::vector<FitEvidence> evidence(m_animals.size());
    int renderings = 1;
    for (int animal = 0; animal < std::ssize(m_animals); ++animal) {
        const AnimalMatch& match = fitted.matches[animal];
        const int views = viewCount(match.detections);
        Attempt attempt;
        if (views > 0 && !match.foundAnew && m_animals[animal].pose.present()) {
            attempt = continued(animal, detections, match.detections);
        }
        if (views >= 2 && (!attempt.pose.present() || misfit(attempt) > kStuckMisfit)) {
            Attempt fresh = started(detections, match.detections);
            if (fresh.pose.present() && (!attempt.pose.present() || misfit(fresh) < 0.7 * misfit(attempt))) {
                attempt = std::move(fresh);
                m_animals[animal].frames = 0;
                renderings = kStartRenderings;
            }
        }
        fitted.poses[animal] = std::move(attempt.pose);
        evidence[animal] = std::move(attempt.evidence);
    }
    for (int rendering = 0; rendering < renderings && !silhouettes.empty(); ++rendering) {
        std::vector<std::vector<OutlineTarget>> targets = outlineTargets(m_rig, m_model, fitted.poses, silhouettes);
        for (std::size_t animal = 0; animal < targets.size(); ++animal) {
            if (!targets[animal].empty()) {
                evidence[animal].outlines = std::move(targets[animal]);
                fitted.poses[animal] = m_energy.minimised(fitted.poses[animal], evidence[animal], kOutlineSteps);
            }
        }
    }
    for (int animal = 0; animal < std::ssize(m_animals); ++animal) {
        if (fitted.poses[animal].present()) {
            m_animals[animal] = {fitted.poses[animal], std::min(m_animals[animal].frames + 1, 100)};
            m_matcher.place(animal, m_energy.keypoints(fitted.poses[animal]));
        }
    }
    return fitted;
}

} // namespace pugmark
