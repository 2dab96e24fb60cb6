#include "core/nn/faster_rcnn_net.h"
#include "core/nn/images.h"
#include "core/nn/superanimal.h"
#include "core/nn/superanimal_learners.h"
#include "tests/nn/seeded.h"
#include "tests/support/test.h"

#include <opencv2/imgproc.hpp>

#include <numeric>

using namespace pugmark;

class FasterRcnnLearnerTest : public QObject {
    Q_OBJECT

    static const Weights& mobile() { return test::seededWeights("fasterrcnn_mobilenet_v3_large_fpn"); }
    static const Weights& resNet() { return test::seededWeights("fasterrcnn_resnet50_fpn_v2"); }

    static Example blob(cv::Size picture, cv::Point centre, int radius) {
        Example example{cv::Mat(picture, CV_8UC3, cv::Scalar::all(120))};
        cv::circle(example.picture, centre, radius, {250, 20, 20}, cv::FILLED);
        const cv::Point2f middle = centre;
        const auto side = static_cast<float>(2 * radius);
        example.boxes = {Box::around(middle.x, middle.y, side, side)};
        return example;
    }

private Q_SLOTS:
    void learnsToFindAnAnimal() {
        const Example unseen = blob({1333, 192}, {700, 90}, 40);
        QCOMPARE(fasterRcnnScale(unseen.picture.size()), 1.0);
        const auto fit = [&](const Weights& weights) {
            const std::vector<Detection> found = makeFasterRcnn(weights, "seeded", {}, false)->detect(unseen.picture);
            return found.empty() ? 0 : overlap(found[0].box, unseen.boxes[0]);
        };
        QCOMPARE_LT(fit(mobile()), 0.3F);

        const auto learner = makeFasterRcnnLearner(mobile(), "seeded", {}, 1);
        cv::RNG random(1);
        constexpr int kSteps = 60;
        for (int step = 0; step < kSteps; ++step) {
            const Example example = blob({384, 192}, {random.uniform(50, 334), random.uniform(60, 132)}, 40);
            learner->step({&example, 1}, 5e-4F * static_cast<float>(kSteps - step) / kSteps);
        }
        QCOMPARE_GT(fit(learner->weights()), 0.5F);
    }

    void onlyTheHeadsChange() {
        const auto learner = makeFasterRcnnLearner(resNet(), "seeded", {}, 1);
        std::vector batch{blob({32, 32}, {16, 16}, 10), blob({32, 32}, {99, 99}, 10)}; // The second is empty.
        batch[0].boxes.push_back({5, 5, 0, 0});
        QVERIFY(std::isfinite(learner->step(batch, 1e-4F)));
        const Weights after = learner->weights();
        QCOMPARE(after.size(), resNet().size());
        for (const auto& [name, array] : resNet()) {
            const bool learns =
                !name.starts_with("model.backbone.") && (name.ends_with(".weight") || name.ends_with(".bias"));
            QVERIFY2((after.at(name).values != array.values) == learns, name.c_str());
        }
    }

    /// Learning reads anchors from patches, and orders a region's cells differently.
    void learningLayersAgreeWithDetectingOnes() {
        nn::Parameters fixed(resNet(), "seeded", "", {});
        nn::Parameters tuned(resNet(), "seeded", "", {});
        tuned.tune([](const std::string& name) { return !name.starts_with("model.backbone."); }, true);
        const nn::FasterRcnnNet detecting(fixed, false);
        const nn::FasterRcnnNet learning(tuned, false);
        const cv::Size size(64, 32);
        const auto features = detecting.look(blob(size, {20, 12}, 8).picture, size);

        const std::vector<Box> anchors = learning.anchors(features);
        std::vector<int> all(anchors.size());
        std::iota(all.begin(), all.end(), 0);
        const auto verdicts = learning.judgeAnchors(features, all);
        const at::Tensor deltas = nn::toHost(verdicts.deltas.detach());
        const auto proposalOf = [&](std::size_t index) {
            return nn::applyDeltas(anchors[index], &nn::valuesOf(deltas)[4 * index], 1, 1, size);
        };
        const std::vector<Box> proposals = detecting.propose(features, 20);
        QCOMPARE(proposals.size(), 20U);
        QCOMPARE_GT(overlap(proposals[0], proposalOf(verdicts.logits.argmax().item<int>())), 0.999F);
        for (const Box& proposal : proposals) {
            QVERIFY(std::ranges::any_of(all, [&](int index) { return overlap(proposal, proposalOf(index)) > 0.999F; }));
        }

        const auto wanted = detecting.judgeRegions(features, proposals);
        const auto found = learning.judgeRegions(features, proposals);
        QVERIFY(found.logits.allclose(wanted.logits, 0, 1e-3) && found.deltas.allclose(wanted.deltas, 0, 1e-3));
    }
};

PUGMARK_TEST(FasterRcnnLearnerTest)
#include "faster_rcnn_learner_test.moc"
