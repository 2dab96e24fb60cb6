#include "tests/body/fit_trials.h"
#include "tests/support/test.h"

namespace pugmark {

class BodyFittingTest : public QObject {
    Q_OBJECT

    BodyPose bentPose(const PoseLayout& layout, double reach) const {
        cv::RNG random(5);
        Eigen::VectorXd step(layout.size);
        std::generate_n(step.data(), layout.size, [&] { return random.uniform(-reach, reach); });
        return layout.stepped(m_model.restPose(), step);
    }
    static BodyPose nudged(const PoseLayout& layout, const BodyPose& pose, int unknown, double by) {
        return layout.stepped(pose, by * Eigen::VectorXd::Unit(layout.size, unknown));
    }
    Silhouette silhouetteOf(const RigCamera& camera, std::span<const BodyPose> poses, int animal) const {
        std::vector<std::vector<cv::Vec3f>> vertices;
        for (const BodyPose& pose : poses) {
            vertices.push_back(posedVertices(m_model, m_model.mesh, pose));
        }
        return test::renderedSilhouettes(camera, vertices, m_model.mesh.faces)[animal];
    }

    const BodyModel m_model = test::madeQuadruped();
    const Rig m_rig = test::SyntheticScene(m_model, {.resolution = 0.5}).rig();

private Q_SLOTS:
    void pointJacobianEqualsFiniteDifferences() {
        const PoseLayout layout(m_model, true);
        const Eigen::Vector3d rest(0.3, -0.1, 0.2);
        const std::vector<SkinWeight> weights{
            {m_model.sites[0].index, 0.5F}, {m_model.sites[8].index, 0.3F}, {0, 0.2F}};
        for (const double reach : {0.0, 1.2}) {
            const BodyPose pose = bentPose(layout, reach);
            Eigen::Matrix3Xd jacobian;
            PosedBody(m_model, pose).derive(rest, weights, layout, jacobian);
            for (int unknown = 0; unknown < layout.size; ++unknown) {
                const auto at = [&](double by) {
                    return PosedBody(m_model, nudged(layout, pose, unknown, by)).point(rest, weights);
                };
                QVERIFY(((at(1e-6) - at(-1e-6)) / 2e-6 - jacobian.col(unknown)).norm() < 1e-6);
            }
        }
    }

    void gradientOfEachTermEqualsFiniteDifferences() {
        const BodyEnergy energy(m_rig, m_model, {.floor = FloorPlane{{0.6, 0, 0.8}, 2}, .boneLengths = true});
        const PoseLayout& layout = energy.layout();
        const BodyPose pose = bentPose(layout, 0.03);
        const BodyPose other = m_model.restPose();
        std::map<QString, FitEvidence> terms{{"regulariser", {}}};
        for (int point = 0; point < m_model.skeleton.size(); ++point) {
            const Eigen::Vector2d pixel = m_rig.cameras[point % 4].project(energy.keypoints(other)[point]);
            terms["keypoints"].keypoints.push_back({point, {point % 4, pixel, 0.7}, 150});
        }
        terms["silhouette"].outlines =
            outlineTargets(m_rig, m_model, {&pose, 1}, {{silhouetteOf(m_rig.cameras[0], {&other, 1}, 0)}}).front();
        terms["temporal"] = {.expected = energy.keypoints(other), .last = other, .agility = 1.5};
        terms["anchor"] = {.anchor = other, .anchorHeights = std::vector(m_model.sites.size(), 2.1)};
        terms["floor"] = {};
        for (const auto& [name, evidence] : terms) {
            BodyPose at = pose;
            at.translation[2] -= name == "floor" ? 2.5 : 0;
            QVERIFY2(name == "regulariser" || energy.evaluate(at, evidence) > energy.evaluate(pose, {}),
                     qPrintable(name));
            EnergySlope slope;
            energy.evaluate(at, evidence, &slope);
            for (int unknown = 0; unknown < layout.size; ++unknown) {
                const auto value = [&](double by) {
                    return energy.evaluate(nudged(layout, at, unknown, by), evidence);
                };
                const double expected = (value(1e-7) - value(-1e-7)) / 2e-7;
                QVERIFY2(std::abs(slope.gradient[unknown] - expected) < 1e-4 * (1 + std::abs(expected)),
                         qPrintable(name));
            }
        }
    }

    void silhouettesAloneMoveABody() {
        const BodyPose truth = m_model.restPose();
        FrameSilhouettes seen;
        for (const RigCamera& camera : std::span(m_rig.cameras).first(3)) {
            seen.push_back({silhouetteOf(camera, {&truth, 1}, 0)});
        }
        const BodyEnergy energy(m_rig, m_model, {});
        BodyPose pose = truth;
        pose.translation = {0.02, -0.02, 0.02};
        for (int round = 0; round < 3; ++round) {
            pose = energy.minimised(pose, {.outlines = outlineTargets(m_rig, m_model, {&pose, 1}, seen).front()}, 5);
        }
        QVERIFY(gapBetween(energy.keypoints(pose), energy.keypoints(truth)) < 0.007);
    }

    void anotherAnimalsEdgeDoesNotPull() {
        std::array poses{m_model.restPose(), m_model.restPose()};
        poses[1].translation = asVec(0.1 * m_rig.cameras[3].center());
        poses[1].rotations[0] = {0, 0, 1.2};
        const Silhouette partly = silhouetteOf(m_rig.cameras[3], poses, 0);
        const auto wronglyPulled = [&](std::span<const BodyPose> known) {
            const OutlineTarget target = outlineTargets(m_rig, m_model, known, {{}, {}, {}, {partly}})[0].at(0);
            return std::ranges::count_if(target.vertices, [&](const OutlineTarget::Vertex& vertex) {
                const Eigen::Vector2d pixel = m_rig.cameras[3].project(asEigen(m_model.coarse.vertices[vertex.index]));
                return std::abs(target.silhouette.at(target.patch.fromPicture(pixel)) - vertex.distance) > 2.5;
            });
        };
        QCOMPARE(wronglyPulled(poses), 0);
        QVERIFY(wronglyPulled(std::span(poses).first(1)) > 0);
    }

    void crowdIsFittedWithoutSwaps() {
        test::SyntheticScene scene(m_model, {.animals = 3, .seed = 202, .resolution = 0.4});
        test::TrialScores plain;
        test::TrialScores masked;
        test::SceneTrial withoutFloor(scene, m_model, plain, 4, false, {.animals = 3});
        test::SceneTrial withAll(scene, m_model, masked, 4, true, {.animals = 3, .floor = FloorPlane()});
        for (int index = 0; index < 25; ++index) {
            const test::SceneFrame frame = scene.next();
            withoutFloor.step(frame);
            withAll.step(frame);
        }
        for (const test::TrialScores& scores : {plain, masked}) {
            QCOMPARE(scores.swaps, 0);
            QVERIFY(scores.fitted() > 0.97 && scores.rightMatches() > 0.97);
            QVERIFY2(scores.error() < 0.035 && scores.error() < scores.plainError(),
                     qPrintable(QString::number(scores.error())));
        }
        QVERIFY(masked.overlap() > plain.overlap());
    }

    void bonesStretchOnlyIfAllowed() {
        BodyPose truth = m_model.restPose();
        truth.boneLengths.assign(m_model.joints.size(), 1);
        const int neck = m_model.sites[m_model.skeleton.indexOf("head")].index;
        truth.boneLengths[neck] = 1.3;
        truth.rotations[0] = {2, 1, -1};
        FrameDetections detections;
        for (const RigCamera& camera : m_rig.cameras) {
            Pose& pose = detections.emplace_back(1).front();
            for (const cv::Vec3d& point : posedKeypoints(m_model, truth)) {
                const Eigen::Vector2f pixel = camera.project(asEigen(point)).cast<float>();
                pose.push_back({pixel.x(), pixel.y(), 1});
            }
        }
        QVERIFY(BodyTracker(m_rig, m_model, {}).step(detections).poses[0].boneLengths.empty());
        const BodyPose fitted = BodyTracker(m_rig, m_model, {.boneLengths = true}).step(detections).poses[0];
        QVERIFY(std::abs(fitted.scale * fitted.boneLengths.at(neck) - 1.3) < 0.08);
    }
};

PUGMARK_TEST(BodyFittingTest)

} // namespace pugmark

#include "body_fitting_test.moc"
