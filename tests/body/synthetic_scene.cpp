#include "tests/body/synthetic_scene.h"

#include "core/body/animal_matcher.h"
#include "core/body/depth_render.h"
#include "core/body/generated_body.h"
#include "core/body/kinematics.h"

#include <opencv2/imgproc.hpp>

#include <numbers>

namespace pugmark::test {
namespace {

constexpr double kTurn = 2 * std::numbers::pi;
/// In body lengths, between the lines along two trunks: nearer than this, they push each other away.
constexpr double kTrunkGap = 0.3;
constexpr int kHiddenBySelf = -2;

/// The nearest depth and its mesh's number from 1, over the part of the picture that the meshes cover.
struct Rendering {
    Rendering(const RigCamera& camera, std::span<const std::vector<cv::Vec3f>> vertices,
              std::span<const cv::Vec3i> faces)
        : depth(PicturePatch{.size = {camera.width, camera.height}}.emptyDepth()),
          owners(cv::Mat::zeros(camera.height, camera.width, CV_8U)) {
        for (const std::vector<cv::Vec3f>& mesh : vertices) {
            if (mesh.empty()) {
                boxes.emplace_back();
                continue;
            }
            const std::vector<cv::Vec3f> projected = projectedVertices(camera, mesh);
            const cv::Rect box =
                (cv::Rect(projectedBox(projected)) - cv::Point(2, 2) + cv::Size(4, 4)) & cv::Rect({}, depth.size());
            boxes.push_back(box);
            if (box.width >= 4) {
                const PicturePatch patch{{box.x, box.y}, 1, box.size()};
                cv::Mat own = patch.emptyDepth();
                renderDepth(projected, faces, patch, own);
                const cv::Mat nearer = own < depth(box);
                own.copyTo(depth(box), nearer);
                owners(box).setTo(static_cast<int>(boxes.size()), nearer);
            }
        }
    }

    std::vector<Silhouette> silhouettes() const {
        std::vector<Silhouette> all;
        for (const cv::Rect& box : boxes) {
            const int number = static_cast<int>(all.size()) + 1;
            all.push_back(box.empty() ? Silhouette() : Silhouette::cutFrom(owners(box) == number, box.tl()));
        }
        return all;
    }

    cv::Mat depth;
    cv::Mat owners;
    std::vector<cv::Rect> boxes;
};

Silhouette fattened(const Silhouette& silhouette, int pixels, cv::Point shift) {
    const int margin = std::abs(pixels) + 1;
    cv::Mat mask;
    cv::copyMakeBorder(silhouette.mask, mask, margin, margin, margin, margin, cv::BORDER_CONSTANT, 0);
    cv::morphologyEx(mask, mask, pixels > 0 ? cv::MORPH_DILATE : cv::MORPH_ERODE,
                     cv::getStructuringElement(cv::MORPH_ELLIPSE, {2 * margin - 1, 2 * margin - 1}));
    return Silhouette::cutFrom(mask, silhouette.corner - cv::Point(margin, margin) + shift);
}

} // namespace

BodyModel madeQuadruped() {
    Skeleton skeleton{{"nose", "head", "withers", "back", "rump", "tail_middle", "tail_tip"}};
    PointSet rest{{0.45, 0, -0.03}, {0.33, 0, 0.03},  {0.18, 0, 0.01}, {0, 0, 0},
                  {-0.18, 0, 0.01}, {-0.35, 0, 0.03}, {-0.52, 0, 0}};
    for (const auto& [side, y] : {std::pair{QString("left_"), 0.08}, {"right_", -0.08}}) {
        skeleton.keypoints << side + "elbow" << side + "paw" << side + "knee" << side + "foot";
        rest.insert(rest.end(), {{0.17, y, -0.13}, {0.19, y, -0.27}, {-0.16, y, -0.13}, {-0.2, y, -0.27}});
    }
    return generatedBody(skeleton, rest);
}

std::vector<Silhouette> renderedSilhouettes(const RigCamera& camera, std::span<const std::vector<cv::Vec3f>> vertices,
                                            std::span<const cv::Vec3i> faces) {
    return Rendering(camera, vertices, faces).silhouettes();
}

SyntheticScene::SyntheticScene(const BodyModel& model, const SceneSettings& settings)
    : m_settings(settings), m_length(model.length()), m_random(std::uint64_t{0x9E3779B97F4A7C15} * settings.seed) {
    // Each camera's bearing in degrees, and its height in body lengths.
    const std::array<std::pair<double, double>, 10> places{
        {{0, 3.2}, {120, 3.2}, {240, 3.2}, {60, 2.6}, {200, 2.6}, {30, 1}, {100, 1}, {170, 1.2}, {270, 1}, {320, 1.4}}};
    for (const auto& [degrees, height] : places) {
        const double bearing = kTurn * degrees / 360;
        RigCamera camera =
            cameraLookingAt(m_length * Eigen::Vector3d(4 * std::cos(bearing), 4 * std::sin(bearing), height),
                            {0, 0, 0.2 * m_length}, {0, 0, 1}, 1625 * settings.resolution,
                            cvRound(1920 * settings.resolution), cvRound(1080 * settings.resolution));
        camera.name = QStringLiteral("cam%1").arg(m_rig.size());
        camera.distortion = {-0.35582, 0.14595, -0.00031, -0.00004};
        m_rig.cameras.push_back(camera);
    }
    for (int animal = 0; animal < settings.animals; ++animal) {
        m_animals.push_back(madeWalker(model, animal));
    }
    for (QString name : model.skeleton.keypoints) {
        m_mirrored.push_back(model.skeleton.indexOf(name.contains("left") ? name.replace("left", "right")
                                                                          : name.replace("right", "left")));
    }
    for (int step = 0; step < 60; ++step) {
        walk();
    }
}

SyntheticScene::Walker SyntheticScene::madeWalker(const BodyModel& model, int index) {
    const auto within = [&](double reach) { return m_random.uniform(-reach, reach); };
    const auto each = [&](const cv::Vec3d& reach) {
        return cv::Vec3d{within(reach[0]), within(reach[1]), within(reach[2])};
    };
    Walker walker{model, model.restPose()};
    walker.pose.scale = 1 + within(0.12);
    const double width = 1 + within(0.08 * m_settings.faults);
    for (cv::Vec3f& vertex : walker.body.mesh.vertices) {
        vertex[1] *= static_cast<float>(width);
    }
    std::vector<double> limbShares(model.joints.size());
    for (std::size_t vertex = 0; vertex < model.mesh.vertices.size(); ++vertex) {
        for (const SkinWeight& share : model.mesh.weights[vertex]) {
            limbShares[share.joint] += model.mesh.parts[vertex] == BodyPart::Limb ? share.weight : -share.weight;
        }
    }
    const double strideRate = 0.22 + within(0.05); // About a stride a second, at 25 frames a second.
    for (int joint = 0; joint < model.jointCount(); ++joint) {
        walker.body.joints[joint][1] *= width;
        walker.pose.boneLengths.push_back(1 + within(0.06 * m_settings.faults));
        const bool limb = limbShares[joint] > 0;
        const cv::Vec3d reach = limb ? cv::Vec3d(0.05, 0.3, 0.05) : cv::Vec3d(0.04, 0.08, 0.12);
        walker.swings.push_back(
            {each(reach * 0.5), reach, each(cv::Vec3d::all(kTurn / 2)), limb ? strideRate : 0.08 + within(0.04)});
    }
    for (int point = 0; point < model.skeleton.size(); ++point) {
        walker.keypointShifts.push_back(asEigen(each(cv::Vec3d::all(0.01 * m_length * m_settings.faults))));
    }
    const double bearing = kTurn * index / m_settings.animals;
    walker.place = 0.7 * m_length * cv::Vec2d(std::cos(bearing), std::sin(bearing));
    walker.heading = within(kTurn / 2);
    return walker;
}

int SyntheticScene::walk() {
    for (Walker& walker : m_animals) {
        const double home = std::remainder(std::atan2(-walker.place[1], -walker.place[0]) - walker.heading, kTurn);
        walker.turning =
            0.9 * walker.turning + m_random.gaussian(0.01) + 0.004 * home * cv::norm(walker.place) / m_length;
        walker.heading += walker.turning;
        walker.place +=
            0.012 * m_length * cv::Vec2d(std::cos(walker.heading), std::sin(walker.heading)) - 0.012 * walker.place;
    }
    const auto along = [&](const Walker& walker, int step) {
        return walker.place + 0.1 * step * m_length * walker.pose.scale *
                                  cv::Vec2d(std::cos(walker.heading), std::sin(walker.heading));
    };
    std::vector<bool> touching(m_animals.size());
    for (std::size_t a = 0; a < m_animals.size(); ++a) {
        for (std::size_t b = 0; b < a; ++b) {
            cv::Vec2d apart = m_animals[a].place - m_animals[b].place;
            for (int first = -4; first <= 4; ++first) {
                for (int second = -4; second <= 4; ++second) {
                    const cv::Vec2d between = along(m_animals[a], first) - along(m_animals[b], second);
                    apart = cv::norm(between) < cv::norm(apart) ? between : apart;
                }
            }
            if (const double depth = kTrunkGap * m_length - cv::norm(apart); depth > 0) {
                m_animals[a].place += 0.4 * depth * cv::normalize(apart);
                m_animals[b].place -= 0.4 * depth * cv::normalize(apart);
                touching[a] = touching[b] = true;
            }
        }
    }
    return static_cast<int>(std::ranges::count(touching, true));
}

void SyntheticScene::strikePose(Walker& walker, bool rolls) const {
    BodyPose& pose = walker.pose;
    for (std::size_t joint = 0; joint < walker.swings.size(); ++joint) {
        const Swing& swing = walker.swings[joint];
        for (int axis = 0; axis < 3; ++axis) {
            pose.rotations[joint][axis] =
                swing.bias[axis] + swing.reach[axis] * std::sin(swing.rate * m_frame + swing.phase[axis]);
        }
    }
    const double roll = rolls ? 0.6 * (1 - std::cos(m_frame / 16.0)) : 0;
    pose.rotations[0] =
        asVec(vectorFromRotation(rotationFromVector({0, 0, walker.heading}) *
                                 rotationFromVector(asEigen(pose.rotations[0] + cv::Vec3d(roll, 0, 0)))));
    pose.translation = {};
    const std::vector<cv::Vec3f> vertices = posedVertices(walker.body, walker.body.coarse, pose);
    cv::Vec3d low = vertices.front();
    cv::Vec3d high = low;
    for (const cv::Vec3f& vertex : vertices) {
        for (int axis = 0; axis < 3; ++axis) {
            low[axis] = std::min<double>(low[axis], vertex[axis]);
            high[axis] = std::max<double>(high[axis], vertex[axis]);
        }
    }
    pose.translation = {walker.place[0] - (low[0] + high[0]) / 2, walker.place[1] - (low[1] + high[1]) / 2, -low[2]};
}

/// `hiders` says for each keypoint which animal hides it: -1 for none, or kHiddenBySelf.
Pose SyntheticScene::detected(const RigCamera& camera, int animal, const SceneFrame& frame,
                              std::span<const int> hiders) {
    const double pixels = apparentPixels(camera, middlePoint(frame.keypoints[animal]), length(animal));
    const bool sidesSwapped = happens(0.03);
    const int count = static_cast<int>(hiders.size());
    Pose pose(count);
    for (int point = 0; point < count; ++point) {
        const int hider = hiders[point];
        if (hider == -1 ? happens(0.05) : !happens(hider == kHiddenBySelf ? 0.3 : 0.15)) {
            continue;
        }
        // A guess at a hidden point is a poor one, and may land on the animal in front.
        const int source = hider >= 0 && happens(0.3) ? hider
                           : happens(0.02)            ? m_random.uniform(0, m_settings.animals)
                                                      : animal;
        const int name = sidesSwapped || happens(0.02) ? m_mirrored[point] : point;
        const double noise = m_settings.faults * pixels * (hider == -1 ? 0.015 : 0.04);
        const Eigen::Vector2d pixel =
            camera.project(frame.keypoints[source][name] + m_animals[source].keypointShifts[name]);
        pose[point].x = static_cast<float>(pixel.x() + m_random.gaussian(noise));
        pose[point].y = static_cast<float>(pixel.y() + m_random.gaussian(noise));
        pose[point].confidence = hider == -1 ? m_random.uniform(0.6F, 1.0F) : m_random.uniform(0.3F, 0.7F);
    }
    return pose;
}

void SyntheticScene::observe(int view, std::span<const std::vector<cv::Vec3f>> vertices, SceneFrame& frame) {
    const RigCamera& camera = m_rig.cameras[view];
    const Rendering rendering(camera, vertices, m_animals.front().body.mesh.faces);
    frame.exactSilhouettes.push_back(rendering.silhouettes());
    std::vector<Pose>& poses = frame.detections.emplace_back();
    std::vector<int>& owners = frame.owners.emplace_back();
    std::vector<Silhouette>& silhouettes = frame.silhouettes.emplace_back();
    const auto add = [&](Pose pose, int owner) {
        const int place = m_random.uniform(0, static_cast<int>(poses.size()) + 1);
        poses.insert(poses.begin() + place, std::move(pose));
        owners.insert(owners.begin() + place, owner);
    };
    const auto slip = [&] { return cvRound(m_random.uniform(-2.5, 2.5) * m_settings.faults * m_settings.resolution); };
    for (int animal = 0; animal < m_settings.animals; ++animal) {
        std::vector<int> hiders;
        for (const Eigen::Vector3d& point : frame.keypoints[animal]) {
            const Eigen::Vector2d place = camera.project(point);
            const cv::Point pixel(cvFloor(place.x()), cvFloor(place.y()));
            const bool inside = cv::Rect({}, rendering.depth.size()).contains(pixel);
            const int front = inside ? rendering.owners.at<uchar>(pixel) - 1 : animal;
            const double buried = inside ? camera.depth(point) - rendering.depth.at<float>(pixel) : m_length;
            hiders.push_back(front != animal && buried > 0 ? front : buried > 0.16 * m_length ? kHiddenBySelf : -1);
        }
        Pose pose = detected(camera, animal, frame, hiders);
        if (happens(0.03)) {
            Pose ghost = pose;
            const double pixels = apparentPixels(camera, frame.keypoints[animal].front(), length(animal));
            const cv::Point2d shift{m_random.gaussian(0.5 * pixels), m_random.gaussian(0.5 * pixels)};
            for (Keypoint& point : ghost) {
                point.x += static_cast<float>(shift.x + m_random.gaussian(0.04 * pixels));
                point.y += static_cast<float>(shift.y + m_random.gaussian(0.04 * pixels));
            }
            add(std::move(ghost), -1);
        }
        if (std::ranges::count_if(pose, &Keypoint::present) >= 4 && !happens(0.05)) {
            add(std::move(pose), animal);
            const Silhouette& exact = frame.exactSilhouettes.back()[animal];
            const int fatter = slip();
            if (Silhouette rough = exact.mask.empty() ? exact : fattened(exact, fatter, {slip(), slip()});
                !rough.mask.empty()) {
                silhouettes.insert(silhouettes.begin() + m_random.uniform(0, static_cast<int>(silhouettes.size()) + 1),
                                   rough);
            }
        }
    }
}

SceneFrame SyntheticScene::next() {
    SceneFrame frame;
    for (int step = 0; step < m_settings.pace; ++step) {
        frame.contacts = walk();
    }
    std::vector<std::vector<cv::Vec3f>> vertices;
    for (Walker& walker : m_animals) {
        strikePose(walker, &walker == &m_animals.back());
        vertices.push_back(posedVertices(walker.body, walker.body.mesh, walker.pose));
        PointSet& points = frame.keypoints.emplace_back();
        std::ranges::transform(posedKeypoints(walker.body, walker.pose), std::back_inserter(points), asEigen);
    }
    for (int view = 0; view < m_rig.size(); ++view) {
        observe(view, vertices, frame);
    }
    m_frame += m_settings.pace;
    return frame;
}

} // namespace pugmark::test
