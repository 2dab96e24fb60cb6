#include "core/ethogram/space/social.h"

#include "core/base/error.h"

#include <Eigen/Geometry>
#include <opencv2/imgproc.hpp>

namespace pugmark {
namespace {

/// One animal in one frame as balls, which may be mere points. Empty where it is not seen.
struct BodySurface {
    struct Ball {
        Eigen::Vector3d center;
        double radius = 0;
        BodyPart part = BodyPart::Trunk;
    };

    std::vector<Ball> balls;
    Eigen::AlignedBox3d bounds;
    double pitch = 0; ///< Degrees, nose up.

    void add(const Eigen::Vector3d& center, double radius, BodyPart part) {
        if (!center.hasNaN()) {
            balls.push_back({center, radius, part});
            const Eigen::Vector3d reach = Eigen::Vector3d::Constant(radius);
            bounds.extend(Eigen::AlignedBox3d(center - reach, center + reach));
        }
    }
};

double pitchDegrees(const Eigen::Vector3d& forward, const Eigen::Vector3d& up) {
    return std::asin(std::clamp(forward.dot(up), -1.0, 1.0)) * 180 / CV_PI;
}

BodySurface surfaceOfMesh(const BodyFit& fit, std::int64_t frame, int animal, const Eigen::Vector3d& up) {
    const BodyPose pose = fit.pose(frame, animal);
    const BodyMesh& mesh = fit.model().coarse;
    BodySurface surface;
    for (std::size_t index = 0; const cv::Vec3f& vertex : posedVertices(fit.model(), mesh, pose)) {
        surface.add({vertex[0], vertex[1], vertex[2]}, 0, mesh.parts[index++]);
    }
    if (pose.present()) {
        const Eigen::Vector3d turn(pose.rotations[0][0], pose.rotations[0][1], pose.rotations[0][2]);
        surface.pitch = pitchDegrees(Eigen::AngleAxisd(turn.norm(), turn.normalized()) * Eigen::Vector3d::UnitX(), up);
    }
    return surface;
}

BodySurface surfaceOfPoints(std::span<const Keypoint3d> pose, const SpaceAnatomy& anatomy, double radius) {
    constexpr int kTrunkBalls = 6;
    constexpr int kTailSteps = 4;
    BodySurface surface;
    const std::optional<TrunkAxes> axes = anatomy.axesOf(pose);
    if (!axes) {
        return surface;
    }
    surface.pitch = pitchDegrees(axes->forward, anatomy.up);
    for (std::size_t index = 0; index < pose.size(); ++index) {
        surface.add(pose[index].position, 0, anatomy.parts[index]);
    }
    // The trunk ends short of the tail's base and of the head, so that it swallows neither.
    const auto along = [&](const Eigen::Vector3d& point) { return (point - axes->center).dot(axes->forward); };
    double first = along(meanPosition(pose, anatomy.hind));
    double last = along(meanPosition(pose, anatomy.fore));
    for (const BodySurface::Ball& ball : surface.balls) {
        if (ball.part == BodyPart::Head) {
            last = std::min(last, std::max(0.0, along(ball.center) - radius));
        } else if (ball.part == BodyPart::Tail) {
            first = std::max(first, std::min(0.0, along(ball.center) + 1.3 * radius));
        }
    }
    for (int ball = 0; ball < kTrunkBalls; ++ball) {
        surface.add(axes->center + std::lerp(first, last, ball / (kTrunkBalls - 1.0)) * axes->forward, radius,
                    BodyPart::Trunk);
    }
    for (std::size_t link = 1; link < anatomy.tail.size(); ++link) {
        const Eigen::Vector3d& from = pose[anatomy.tail[link - 1]].position;
        for (int step = 1; step < kTailSteps; ++step) {
            surface.add(from + (pose[anatomy.tail[link]].position - from) * step / kTailSteps, 0, BodyPart::Tail);
        }
    }
    return surface;
}

/// In body lengths round `origin`, where floats are precise.
std::vector<cv::Point2f> outlineFromAbove(const BodySurface& surface, const SpaceAnatomy& anatomy,
                                          const Eigen::Vector3d& origin) {
    const Eigen::Vector3d across = anatomy.up.unitOrthogonal();
    const Eigen::Vector3d ahead = anatomy.up.cross(across);
    std::vector<cv::Point2f> points;
    for (const BodySurface::Ball& ball : surface.balls) {
        const cv::Point2d middle((ball.center - origin).dot(across), (ball.center - origin).dot(ahead));
        const int corners = ball.radius > 0 ? 12 : 1;
        for (int corner = 0; corner < corners; ++corner) {
            const double angle = 2 * CV_PI * corner / corners;
            points.emplace_back((middle + ball.radius * cv::Point2d(std::cos(angle), std::sin(angle))) /
                                anatomy.length);
        }
    }
    std::vector<cv::Point2f> hull;
    cv::convexHull(points, hull);
    return hull;
}

/// The part of one convex outline that is inside another. OpenCV's own goes wrong where their edges are in line.
std::vector<cv::Point2f> clippedOutline(std::vector<cv::Point2f> outline, const std::vector<cv::Point2f>& border) {
    const double sense = cv::contourArea(border, true) < 0 ? -1 : 1;
    for (std::size_t edge = 0; edge < border.size(); ++edge) {
        const cv::Point2f way = border[(edge + 1) % border.size()] - border[edge];
        std::vector<cv::Point2f> kept;
        for (std::size_t corner = 0; corner < outline.size(); ++corner) {
            const cv::Point2f& from = outline[corner];
            const cv::Point2f& to = outline[(corner + 1) % outline.size()];
            const double before = sense * way.cross(from - border[edge]);
            const double after = sense * way.cross(to - border[edge]);
            if (before >= 0) {
                kept.push_back(from);
            }
            if ((before >= 0) != (after >= 0)) {
                kept.push_back(from + (to - from) * (before / (before - after)));
            }
        }
        outline = std::move(kept);
    }
    return outline;
}

double overlapFromAbove(const BodySurface& first, const BodySurface& second, const SpaceAnatomy& anatomy) {
    const std::vector<cv::Point2f> one = outlineFromAbove(first, anatomy, first.bounds.center());
    const std::vector<cv::Point2f> other = outlineFromAbove(second, anatomy, first.bounds.center());
    if (one.size() < 3 || other.size() < 3) {
        return 0;
    }
    const std::vector<cv::Point2f> common = clippedOutline(one, other);
    const double shared = common.size() < 3 ? 0 : cv::contourArea(common);
    return shared / (cv::contourArea(one) + cv::contourArea(other) - shared);
}

/// One animal towards another in one frame.
struct Encounter {
    float gap = kMissing; ///< From its head to the other, in body lengths. Beyond `apart` it may be too low.
    BodyPart nearest = BodyPart::Trunk;
    std::optional<bool> mounts;
};

Encounter encounterOf(const BodySurface& actor, const BodySurface& other, const SpaceAnatomy& anatomy,
                      const SpaceSettings& settings) {
    Encounter encounter;
    if (actor.balls.empty() || other.balls.empty()) {
        return encounter;
    }
    encounter.mounts =
        actor.pitch > settings.mountDegrees && overlapFromAbove(actor, other, anatomy) > settings.mountOverlap;
    double least = std::numeric_limits<double>::infinity();
    for (const BodySurface::Ball& head : actor.balls) {
        if (head.part != BodyPart::Head) {
            continue;
        }
        const double atLeast = other.bounds.exteriorDistance(head.center);
        if (atLeast > settings.apart * anatomy.length || (atLeast > 0 && atLeast >= least)) {
            least = std::min(least, atLeast);
            continue;
        }
        for (const BodySurface::Ball& ball : other.balls) {
            if (const double gap = (ball.center - head.center).norm() - ball.radius; gap < least) {
                least = gap;
                encounter.nearest = ball.part;
            }
        }
    }
    encounter.gap = std::isinf(least) ? kMissing : static_cast<float>(least / anatomy.length);
    return encounter;
}

void addPairRows(std::vector<BehaviorRow>& rows, const SpaceRecording& recording, const SpaceSettings& settings,
                 const std::vector<Encounter>& encounters, const QString& subject, const QString& partner) {
    const std::int64_t window = std::max<std::int64_t>(1, recording.framesIn(settings.approachSeconds));
    const auto gapAt = [&](std::int64_t at) {
        return at >= 0 && at < std::ssize(encounters) ? encounters[at].gap : kMissing;
    };
    for (const auto& move : {std::pair{QString("approach"), window}, {"leave", -window}}) {
        rows.push_back(spaceRow(recording, settings, {move.first, subject, partner}, [&](std::int64_t at) {
            const float away = gapAt(at - move.second);
            const float close = gapAt(at + move.second);
            return std::isnan(away + close) ? std::nullopt
                                            : std::optional(away > settings.apart && close < settings.contact);
        }));
    }
    for (const auto& touch : {std::pair{QString("head to head"), BodyPart::Head},
                              {"head to body", BodyPart::Trunk},
                              {"head to limb", BodyPart::Limb},
                              {"head to tail", BodyPart::Tail}}) {
        rows.push_back(spaceRow(recording, settings, {touch.first, subject, partner}, [&](std::int64_t at) {
            return std::isnan(gapAt(at))
                       ? std::nullopt
                       : std::optional(gapAt(at) < settings.contact && encounters[at].nearest == touch.second);
        }));
    }
    rows.push_back(spaceRow(recording, settings, {"mount", subject, partner},
                            [&](std::int64_t at) { return encounters[at].mounts; }));
}

} // namespace

std::vector<BehaviorRow> socialRows(const SpaceRecording& recording, const SpaceAnatomy& anatomy,
                                    const SpaceSettings& settings, const JobControl& control) {
    const Tracks3d& tracks = *recording.tracks;
    const int animals = tracks.individualCount();
    const bool meshes = recording.body && std::ranges::count(recording.body->model().coarse.parts, BodyPart::Head) > 0;
    std::vector<std::vector<Encounter>> encounters(static_cast<std::size_t>(animals) * animals);
    std::vector<BodySurface> surfaces(animals);
    for (std::int64_t frame = tracks.firstFrame(); frame < tracks.endFrame(); ++frame) {
        if (frame % 256 == 0) {
            control.progress(Text::tr("Social behaviour"), frame - tracks.firstFrame(), tracks.frameCount());
            if (control.stopRequested()) {
                throw Error(Text::tr("Stopped. Nothing was written."));
            }
        }
        for (int animal = 0; animal < animals; ++animal) {
            surfaces[animal] =
                meshes ? surfaceOfMesh(*recording.body, frame, animal, anatomy.up)
                       : surfaceOfPoints(tracks.pose(frame, animal), anatomy, settings.trunkRadius * anatomy.length);
        }
        for (int pair = 0; pair < animals * animals; ++pair) {
            if (pair / animals != pair % animals) {
                encounters[pair].push_back(
                    encounterOf(surfaces[pair / animals], surfaces[pair % animals], anatomy, settings));
            }
        }
    }
    std::vector<BehaviorRow> rows;
    for (int pair = 0; pair < animals * animals; ++pair) {
        if (pair / animals != pair % animals) {
            addPairRows(rows, recording, settings, encounters[pair], recording.subjectName(pair / animals),
                        recording.subjectName(pair % animals));
        }
    }
    // A row that the points cannot tell would read as a behaviour that never happens.
    if (!meshes && std::ranges::count(anatomy.parts, BodyPart::Limb) == 0) {
        std::erase_if(rows, [](const BehaviorRow& row) { return row.behavior == "head to limb"; });
    }
    if (!meshes && std::ranges::count(anatomy.parts, BodyPart::Tail) == 0) {
        std::erase_if(rows, [](const BehaviorRow& row) { return row.behavior == "head to tail"; });
    }
    return rows;
}

} // namespace pugmark
