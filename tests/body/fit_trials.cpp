#include "tests/body/fit_trials.h"

#include "core/body/generated_body.h"
#include "core/body/recording_fit.h"

#include <ctime>

namespace pugmark::test {
namespace {

int commonPixels(const Silhouette& first, const Silhouette& second) {
    const cv::Rect box = cv::Rect(first.corner, first.mask.size()) & cv::Rect(second.corner, second.mask.size());
    return box.empty() ? 0 : cv::countNonZero(first.mask(box - first.corner) & second.mask(box - second.corner));
}

} // namespace

SceneTrial::SceneTrial(const SyntheticScene& scene, const BodyModel& model, TrialScores& scores, int cameras,
                       bool silhouettes, const BodyFitSettings& settings)
    : m_scene(scene), m_model(model), m_scores(scores),
      m_silhouettes(silhouettes), m_rig{{scene.rig().cameras.begin(), scene.rig().cameras.begin() + cameras}},
      m_tracker(m_rig, model, settings), m_first(settings.animals, -1), m_nearest(m_first) {}

FittedFrame SceneTrial::step(const SceneFrame& frame) {
    const FrameDetections detections(frame.detections.begin(), frame.detections.begin() + m_rig.size());
    const FrameSilhouettes silhouettes(frame.silhouettes.begin(),
                                       frame.silhouettes.begin() + (m_silhouettes ? m_rig.size() : 0));
    const std::clock_t start = std::clock();
    FittedFrame fitted = m_tracker.step(detections, silhouettes);
    m_scores.seconds.add(static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC);

    for (std::size_t body = 0; body < fitted.poses.size(); ++body) {
        m_scores.fitted.add(fitted.poses[body].present() ? 1 : 0);
        if (!fitted.poses[body].present()) {
            continue;
        }
        PointSet points;
        std::ranges::transform(posedKeypoints(m_model, fitted.poses[body]), std::back_inserter(points), asEigen);
        const auto gap = [&](const PointSet& truth) { return gapBetween(points, truth); };
        const int nearest =
            static_cast<int>(std::ranges::min_element(frame.keypoints, {}, gap) - frame.keypoints.begin());
        m_scores.swaps += int{m_nearest[body] >= 0 && m_nearest[body] != nearest};
        m_nearest[body] = nearest;
        const int animal = m_first[body] = m_first[body] < 0 ? nearest : m_first[body];
        for (std::size_t point = 0; point < points.size(); ++point) {
            m_scores.error.add((points[point] - frame.keypoints[animal][point]).norm() / m_scene.length(animal));
        }
        scoreTriangulation(frame, fitted.matches[body].detections, animal, points);
    }
    if (m_frame++ % 5 == 0) {
        scoreOverlap(frame, fitted.poses);
    }
    return fitted;
}

void SceneTrial::scoreTriangulation(const SceneFrame& frame, const ViewGroup& group, int animal,
                                    const PointSet& fitted) {
    std::vector<std::span<const Keypoint>> poses(group.size());
    for (std::size_t camera = 0; camera < group.size(); ++camera) {
        if (group[camera] >= 0) {
            poses[camera] = frame.detections[camera][group[camera]];
            m_scores.rightMatches.add(frame.owners[camera][group[camera]] == animal ? 1 : 0);
        }
    }
    const int count = m_model.skeleton.size();
    const Pose3d plain = triangulatePose(m_rig, poses, count, {.outlierPixels = 0});
    const Pose3d robust = triangulatePose(m_rig, poses, count);
    for (int point = 0; point < count; ++point) {
        const auto error = [&](const Eigen::Vector3d& place) {
            return (place - frame.keypoints[animal][point]).norm() / m_scene.length(animal);
        };
        m_scores.triangulated.add(plain[point].present() ? 1 : 0);
        if (plain[point].present()) {
            m_scores.plainError.add(error(plain[point].position));
            m_scores.sharedError.add(error(fitted[point]));
        }
        if (robust[point].present()) {
            m_scores.robustError.add(error(robust[point].position));
        }
    }
}

void SceneTrial::scoreOverlap(const SceneFrame& frame, std::span<const BodyPose> poses) {
    std::vector<std::vector<cv::Vec3f>> vertices(frame.keypoints.size());
    for (std::size_t body = 0; body < poses.size(); ++body) {
        if (m_first[body] >= 0) {
            vertices[m_first[body]] = posedVertices(m_model, m_model.mesh, poses[body]);
        }
    }
    for (int view = 0; view < m_scene.rig().size(); ++view) {
        const std::vector<Silhouette> drawn =
            renderedSilhouettes(m_scene.rig().cameras[view], vertices, m_model.mesh.faces);
        for (std::size_t animal = 0; animal < drawn.size(); ++animal) {
            const Silhouette& exact = frame.exactSilhouettes[view][animal];
            if (!exact.mask.empty()) {
                const double common = commonPixels(drawn[animal], exact);
                m_scores.overlap.add(
                    common / (commonPixels(drawn[animal], drawn[animal]) + commonPixels(exact, exact) - common));
            }
        }
    }
}

LeftOutErrors leftOutErrors(const ViewSet& set, int camera) {
    const TriangulationOptions without{.ignoredCameras = std::uint64_t{1} << camera};
    const Tracks3d plain = triangulateViews(set, without);
    const BodyModel model = generatedBody(plain);
    const Tracks3d fitted = fitRecording(set, model, {.triangulation = without, .boneLengths = true}).tracks;
    const std::vector<int> order = keypointsByName(model, set.skeleton);
    LeftOutErrors errors;
    for (std::int64_t frame = set.firstFrame; frame < set.endFrame; ++frame) {
        const std::span<const Keypoint> seen = set.views[camera].pose(frame, 0);
        for (std::size_t point = 0; point < order.size() && !seen.empty(); ++point) {
            const std::optional<PointView> view = usableView(camera, seen[order[point]], {});
            const Keypoint3d& ofBody = fitted.pose(frame, 0)[point];
            const Keypoint3d& ofPlain = plain.pose(frame, 0)[order[point]];
            if (!view || !ofBody.present()) {
                continue;
            }
            const auto error = [&](const Keypoint3d& place) {
                return (set.rig.cameras[camera].project(place.position) - view->pixel).norm();
            };
            (ofPlain.present() ? errors.fitted : errors.fittedOnly).push_back(error(ofBody));
            if (ofPlain.present()) {
                errors.triangulated.push_back(error(ofPlain));
            }
        }
    }
    return errors;
}

} // namespace pugmark::test
