#include "core/nn/whole_frame/dlcrnet.h"
#include "core/nn/whole_frame/frame_heatmaps.h"
#include "tests/whole_frame/stored.h"

#include <opencv2/core.hpp>

using namespace pugmark;

class DlcrnetTest : public QObject {
    Q_OBJECT

    static cv::Mat picture() { return test::wholeFrameScene()(cv::Rect(40, 30, 64, 64)).clone(); }

    /// The seeded backbone in timm's layout.
    static Weights imageNet() {
        constexpr std::string_view kPrefix = "backbone.model.";
        Weights weights{{"fc.bias", {{1}, {0}}}};
        for (const auto& [name, array] : test::wholeFrameWeights("dlcrnet")) {
            if (name.starts_with(kPrefix)) {
                weights[name.substr(kPrefix.size())] = array;
            }
        }
        return weights;
    }

private Q_SLOTS:
    void aNewNetworkLearnsAndMasksUndefinedPoints() {
        PoseSpec spec = specOf(standardConfig("dlcrnet_stride16_ms5", {{"snout", "tail", "paw"}}));
        const Weights start = dlcrnetFromImageNet(imageNet(), "resnet50", spec, 1);
        QVERIFY(isDlcrnet(start));
        const auto learner = makeDlcrnetLearner(start, "new", spec, {});
        const Example example{
            picture(),
            {{14, 18, Visibility::Visible}, {46, 42, Visibility::Visible}, {.visibility = Visibility::Undefined}}};
        const float first = learner->step({&example, 1}, 1e-4F);

        const Weights gradients = learner->gradients();
        const std::vector<float>& points = gradients.at("heads.bodypart.heatmap_head.deconv_layers.0.bias").values;
        QVERIFY(points[0] != 0 && points[1] != 0 && points[2] == 0);
        const std::vector<float>& fields = gradients.at("heads.bodypart.paf_head.deconv_layers.0.bias").values;
        QVERIFY(fields[0] != 0 && fields[1] != 0);
        QCOMPARE(std::ranges::count(fields, 0.0F), 4); // The two limbs that end at the paw.
        QVERIFY(gradients.contains("backbone.model.layer3.0.conv1.weight"));
        QVERIFY(!gradients.contains("backbone.model.layer2.0.conv1.weight"));

        float last = first;
        for (int step = 0; step < 7; ++step) {
            last = learner->step({&example, 1}, 1e-4F);
        }
        QCOMPARE_LT(last, 0.6F * first);
        const auto network = makeFrameHeatmapNetwork(learner->weights(), "new", spec, {}, true);
        const Pose pose = network->look(picture(), 1, false).animals.at(0).pose;
        QCOMPARE_LT(std::hypot(pose[0].x - 14, pose[0].y - 18), 8);
        QCOMPARE_LT(std::hypot(pose[1].x - 46, pose[1].y - 42), 8);
    }

    void addedKeypointsLeaveTheOldOnesAsTheyWere() {
        PoseSpec spec = test::wholeFrameSpec("dlcrnet");
        const Weights& weights = test::wholeFrameWeights("dlcrnet");
        const Pose before =
            makeFrameHeatmapNetwork(weights, "old", spec, {}, true)->look(picture(), 1, false).animals.at(0).pose;
        const std::vector sources{4, -1, 0, 1, 2, 3};
        const Weights changed = withDlcrnetKeypoints(weights, "old", spec, {{"e", "new", "a", "b", "c", "d"}}, sources);
        const Pose after =
            makeFrameHeatmapNetwork(changed, "new", spec, {}, true)->look(picture(), 1, false).animals.at(0).pose;
        QCOMPARE(spec.network->settings["model.heads.bodypart.predictor.graph"].items().size(), 15U);
        for (const int index : {0, 2, 3, 4, 5}) {
            const Keypoint& old = before[sources[index]];
            QCOMPARE_LE(std::hypot(after[index].x - old.x, after[index].y - old.y), 0.01F);
            QCOMPARE_LE(std::abs(after[index].confidence - old.confidence), 1e-4F);
        }
        QVERIFY(!(after[1].confidence > 0.05F));
    }

    void framesAreScaledToTheSizeThatWasLearnt() {
        PoseSpec spec = test::wholeFrameSpec("dlcrnet");
        fitFrameScale(spec, 100);
        QCOMPARE(spec.framing.inputSize, 224);
        QCOMPARE(spec.framing.frameScale, 1.0F);
        fitFrameScale(spec, 400);
        QCOMPARE(spec.framing.inputSize, 224);
        QCOMPARE(spec.framing.frameScale, 0.25F);
    }
};

PUGMARK_TEST(DlcrnetTest)
#include "dlcrnet_test.moc"
