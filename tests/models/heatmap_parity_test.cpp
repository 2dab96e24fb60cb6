#include "core/inference/config_file.h"
#include "core/inference/crops.h"
#include "core/inference/model_weights.h"
#include "core/pose/vocabularies.h"
#include "core/video/video_reader.h"
#include "tests/models/model_files.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <opencv2/core.hpp>

namespace pugmark {

/// Against what DeepLabCut gave for the same settings, weights and picture.
class HeatmapParityTest : public QObject {
    Q_OBJECT

    static PoseSpec specOfShuffle(const QString& name) {
        return specOf(readNetworkConfig(test::modelFixture(name + ".yaml")));
    }
    static cv::Mat scene() { return readImage(test::sourcePath("tests/nn/data/scene.png")); }
    static float number(const QJsonValue& array, int index) { return static_cast<float>(array[index].toDouble(1e9)); }

    static void compare(const QString& name, const PoseSpec& spec) {
        const QJsonDocument wanted = QJsonDocument::fromJson(test::modelFixtureText(name + ".expected.json"));
        const auto network = makePoseNetwork(test::seededModel(name), name, spec, {}, true);
        for (int crop = 0; crop < 2; ++crop) {
            const QJsonValue edges = wanted["boxes"][crop];
            const Box box{number(edges, 0), number(edges, 1), number(edges, 2), number(edges, 3)};
            const auto [pose, maps] = estimatePoses(*network, std::vector<CropRequest>{{scene(), box}}, true).front();
            QCOMPARE((QJsonArray{maps.size[0], maps.size[1], maps.size[2]}), wanted["shape"].toArray());
            const int step = wanted["step"].toInt();
            for (int index = 0; index < static_cast<int>(maps.total()); index += step) {
                QCOMPARE_LE(std::abs(maps.ptr<float>()[index] - number(wanted["samples"][crop], index / step)),
                            1e-3 * wanted["range"].toDouble());
            }
            for (int index = 0; index < spec.skeleton.size(); ++index) {
                const QJsonValue other = wanted["keypoints"][crop][index];
                QCOMPARE_LE(std::hypot(pose[index].x - number(other, 0), pose[index].y - number(other, 1)), 0.01F);
                QCOMPARE_LE(std::abs(pose[index].confidence - number(other, 2)), 1e-3F);
            }
        }
    }

private Q_SLOTS:
    void superAnimalResNet50() { compare("superanimal_bird_resnet_50", {birdSkeleton()}); }
    void resNet50OnTallCropsWithAMargin() { compare("resnet_50", specOfShuffle("resnet_50")); }
    void resNet101OnWideCrops() { compare("resnet_101", specOfShuffle("resnet_101")); }
    void hrnetW18() { compare("hrnet_w18", specOfShuffle("hrnet_w18")); }
    void hrnetW48() { compare("hrnet_w48", specOfShuffle("hrnet_w48")); }
    void hrnetWithAllBranchesAndADeepHead() {
        compare("hrnet_w18_all_branches", specOfShuffle("hrnet_w18_all_branches"));
    }

    void aFlipTestWithOffsetsMirrorsWithThePicture() {
        PoseSpec spec = specOfShuffle("hrnet_w18");
        spec.flipTest = true;
        std::vector<cv::Mat> crops{scene()(cv::Rect(20, 10, 64, 96)), {}};
        cv::flip(crops[0], crops[1], 1);
        const auto found = makePoseNetwork(test::seededModel("hrnet_w18"), {}, spec, {})->estimate(crops, false);
        const std::vector<int> partners{0, 2, 1, 3, 4};
        for (int index = 0; index < 5; ++index) {
            const Keypoint& point = found[0].pose[index];
            const Keypoint& twin = found[1].pose[partners[index]];
            QCOMPARE_LE(std::hypot(point.x + twin.x - 64, point.y - twin.y), 0.01F);
        }
    }

    void aFramedBoxKeepsItsSizeInACropOfAnyShape() {
        const Framing framing{.inputSize = 96, .inputHeight = 128};
        QCOMPARE(cropWindow({10, 10, 30, 80}, framing), cv::Rect(-5, 10, 60, 80));
        QCOMPARE(cropWindow(framedBox({25, 50}, framedSize({10, 10, 30, 80}, framing), framing), framing),
                 cv::Rect(-5, 10, 60, 80));
    }
};

PUGMARK_TEST(HeatmapParityTest)

} // namespace pugmark

#include "heatmap_parity_test.moc"
