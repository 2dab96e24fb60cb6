#include "core/inference/model_weights.h"
#include "core/nn/network_config.h"
#include "core/nn/top_down/learners.h"
#include "core/training/new_network.h"
#include "core/video/video_reader.h"
#include "tests/support/test.h"

#include <opencv2/core.hpp>

using namespace pugmark;

class TopDownLearningTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void learnsPlacesAndAbsenceAndMasksTheRest_data() {
        QTest::addColumn<QString>("network");
        QTest::addColumn<int>("side");
        QTest::addColumn<int>("steps");
        QTest::addColumn<float>("rate");
        QTest::addColumn<QString>("head"); // The bias of its offsets, if it has any.
        QTest::newRow("ResNet-50") << "resnet_50" << 32 << 10 << 1e-4F
                                   << "heads.bodypart.locref_head.deconv_layers.0.bias";
        QTest::newRow("RTMPose-s") << "rtmpose_s" << 64 << 12 << 1e-3F << "";
    }

    void learnsPlacesAndAbsenceAndMasksTheRest() {
        QFETCH(QString, network);
        QFETCH(int, side);
        QFETCH(int, steps);
        QFETCH(float, rate);
        QFETCH(QString, head);
        PoseSpec spec{{{"seen", "absent", "unknown"}}, {.inputSize = side}};
        const Weights start = buildNewNetwork(*findNewNetwork(network), {}, "new", spec, 1);
        const auto learner = makeTopDownLearner(start, "new", spec, {}, {.frozenStatistics = true});
        const cv::Mat scene = readImage(test::sourcePath("tests/nn/data/scene.png"));
        // Three pixels from the centre of a ResNet's cell along each axis, so only its offsets can get there.
        Example example{scene(cv::Rect(20, 20, side, side)),
                        {{23, 9, Visibility::Visible}, {}, {5, 5, Visibility::Undefined}}};
        for (int step = 0; step < steps; ++step) {
            learner->step({&example, 1}, rate * (1 - static_cast<float>(step) / static_cast<float>(steps)));
        }
        if (!head.isEmpty()) {
            const std::vector<float> gradient = learner->gradients().at(head.toStdString()).values;
            QVERIFY(gradient[0] != 0 && gradient[1] != 0 && std::ranges::count(gradient, 0.0F) == 4);
        }
        const Pose pose =
            makePoseNetwork(learner->weights(), "new", spec, {})->estimate({&example.picture, 1}, false)[0].pose;
        QCOMPARE_LT(std::hypot(pose[0].x - 23, pose[0].y - 9), 2.0F);
        QCOMPARE_GT(pose[0].confidence, 2 * pose[1].confidence);

        example.points.assign(3, {5, 5, Visibility::Undefined});
        QVERIFY(learner->step({&example, 1}, 0) == 0);
    }

    void keypointsKeepTheirOwnOffsets() {
        NetworkConfig config;
        config.head = {"HeatmapHead", {.finalKernel = 1}, DeconvConfig{.layers = {{}}}};
        const std::string maps = "heads.bodypart.heatmap_head.final_conv.";
        const std::string offsets = "heads.bodypart.locref_head.deconv_layers.0.";
        const Weights before{{maps + "weight", {{2, 2, 1, 1}, {1, 2, 3, 4}}},
                             {maps + "bias", {{2}, {1, 2}}},
                             {offsets + "weight", {{2, 4, 1, 1}, {1, 2, 3, 4, 5, 6, 7, 8}}},
                             {offsets + "bias", {{4}, {1, 2, 3, 4}}}};
        const Weights swapped = withKeypoints(before, "head", config, std::vector{1, 0}, 0);
        QCOMPARE(swapped.at(maps + "weight").values, (std::vector<float>{3, 4, 1, 2}));
        QCOMPARE(swapped.at(offsets + "weight").values, (std::vector<float>{3, 4, 1, 2, 7, 8, 5, 6}));
        const Weights longer = withKeypoints(before, "head", config, std::vector{0, 1, -1}, 0);
        QCOMPARE(longer.at(offsets + "bias").values, (std::vector<float>{1, 2, 3, 4, 0, 0}));
        QCOMPARE(longer.at(offsets + "weight").shape, (std::vector<std::int64_t>{2, 6, 1, 1}));
    }
};

PUGMARK_TEST(TopDownLearningTest)
#include "learning_test.moc"
