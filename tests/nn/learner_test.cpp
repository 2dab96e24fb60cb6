#include "core/checkpoint/safetensors.h"
#include "core/nn/compact.h"
#include "tests/nn/seeded.h"
#include "tests/support/test.h"

#include <opencv2/imgproc.hpp>

using namespace pugmark;

class LearnerTest : public QObject {
    Q_OBJECT

    static constexpr int kSide = 64;

    /// Only what an ImageNet backbone must bring, so that everything that learns starts at random.
    static Weights frozenLayers() {
        Weights weights = readSafetensors(test::starterFile("pose.safetensors"));
        std::erase_if(weights, [](const auto& entry) {
            return !entry.first.starts_with("conv1") && !entry.first.starts_with("bn1") &&
                   !entry.first.starts_with("layer1");
        });
        return weights;
    }

    /// A disc whose centre is the first point; the second is absent, and the third undefined.
    static Example disc(int x, int y) {
        Example example{cv::Mat(kSide, kSide, CV_8UC3, cv::Scalar::all(200))};
        cv::circle(example.picture, {x, y}, 6, cv::Scalar::all(20), cv::FILLED);
        const cv::Point2f centre = cv::Point2f(cv::Point(x, y)) + cv::Point2f(0.5F, 0.5F);
        example.points = {{centre.x, centre.y, Visibility::Visible}, {}, {.visibility = Visibility::Undefined}};
        example.boxes = {Box::around(centre.x, centre.y, 13, 13)};
        return example;
    }

    static void practise(Learner& learner, int steps) {
        cv::RNG random(1);
        for (int step = 0; step < steps; ++step) {
            std::vector<Example> batch(4);
            std::ranges::generate(batch, [&] { return disc(random.uniform(10, 54), random.uniform(10, 54)); });
            learner.step(batch, 3e-3F * static_cast<float>(steps - step) / static_cast<float>(steps));
        }
    }

private Q_SLOTS:
    void undefinedPointsGetNoGradient() {
        const auto learner = makePoseLearner(frozenLayers(), "start", 3, {}, 1);
        learner->step(std::vector{disc(20, 30), disc(40, 12)}, 1e-3F);
        const Weights gradients = learner->gradients();
        const auto largest = [&](int keypoint) {
            const std::vector<float>& head = gradients.at("head.weight").values;
            return cv::norm(cv::Mat(head).reshape(1, 3).row(keypoint), cv::NORM_INF) +
                   std::abs(gradients.at("head.bias").values[keypoint]);
        };
        QCOMPARE_GT(largest(0), 0);
        QCOMPARE_GT(largest(1), 0);
        QVERIFY(largest(2) == 0);
        QVERIFY(!gradients.contains("layer1.0.conv1.weight"));
    }

    void emphasisScalesOnePointsGradient() {
        const auto biasGradients = [](const std::vector<float>& emphasis) {
            const auto learner = makePoseLearner(frozenLayers(), "start", 3, {}, 1);
            Example example = disc(20, 30);
            example.emphasis = emphasis;
            learner->step({&example, 1}, 1e-3F);
            return learner->gradients().at("head.bias").values;
        };
        const std::vector<float> plain = biasGradients({});
        const std::vector<float> stressed = biasGradients({3, 1, 5});
        // Clipping scales all gradients alike, so only their ratio tells.
        QCOMPARE_LT(std::abs(stressed[0] / stressed[1] / (plain[0] / plain[1]) - 3), 1e-3F);
        QVERIFY(stressed[2] == 0);
    }

    void poseNetworkLearnsPlacesAndAbsence() {
        const auto learner = makePoseLearner(frozenLayers(), "start", 3, {}, 1);
        practise(*learner, 100);
        const PoseSpec spec{{{"disc", "absent", "undefined"}}, {.inputSize = kSide}};
        const Example unseen = disc(47, 18);
        const Pose pose =
            makeCompactPose(learner->weights(), "learnt", spec, {})->estimate({&unseen.picture, 1}, false)[0].pose;
        QCOMPARE_LT(std::hypot(pose[0].x - 47.5F, pose[0].y - 18.5F), 1.5F);
        QCOMPARE_GT(pose[0].confidence, 0.5F);
        QCOMPARE_LT(pose[1].confidence, 0.1F);
    }

    void detectorLearnsBoxes() {
        const auto learner = makeDetectorLearner(frozenLayers(), "start", {}, 1);
        practise(*learner, 100);
        cv::Mat frame(300, 300, CV_8UC3, cv::Scalar::all(200));
        disc(30, 30).picture.copyTo(frame(cv::Rect(170, 60, kSide, kSide)));
        const std::vector<Detection> found = makeCompactDetector(learner->weights(), "learnt", {})->detect(frame);
        QVERIFY(!found.empty());
        QCOMPARE_GT(overlap(found[0].box, Box::around(200.5F, 90.5F, 13, 13)), 0.5F);
    }
};

PUGMARK_TEST(LearnerTest)
#include "learner_test.moc"
