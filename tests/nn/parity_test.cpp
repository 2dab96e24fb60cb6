#include "core/base/atomic_file.h"
#include "core/checkpoint/torch_checkpoint.h"
#include "core/inference/crops.h"
#include "core/inference/models.h"
#include "core/nn/superanimal.h"
#include "core/video/video_reader.h"
#include "tests/nn/seeded.h"
#include "tests/support/test.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

using namespace pugmark;

/// Against what DeepLabCut gave for the same weights and picture.
class ParityTest : public QObject {
    Q_OBJECT

    static QJsonObject expected(const QString& name) {
        return QJsonDocument::fromJson(readFile(test::sourcePath("tests/nn/data/" + name + ".expected.json"), 1 << 20))
            .object();
    }
    static cv::Mat scene() { return readImage(test::sourcePath("tests/nn/data/scene.png")); }
    static float number(const QJsonValue& array, int index) { return static_cast<float>(array[index].toDouble()); }
    static Box boxOf(const QJsonValue& box) { return {number(box, 0), number(box, 1), number(box, 2), number(box, 3)}; }

    static std::vector<CropPose> hrnetPoses(const Runtime& runtime, bool exact) {
        const QJsonArray boxes = expected("hrnet_w32")["boxes"].toArray();
        const auto network = makeHrnet(test::seededWeights("hrnet_w32"), "seeded", runtime, exact);
        return estimatePoses(*network, std::vector<CropRequest>{{scene(), boxOf(boxes[0])}, {scene(), boxOf(boxes[1])}},
                             true);
    }

    /// As a share of the range.
    static double heatmapError(const cv::Mat& maps, const QJsonValue& wanted) {
        constexpr std::size_t kSampleSpacing = 61;
        double worst = 0;
        for (std::size_t index = 0; index < maps.total(); index += kSampleSpacing) {
            const double sample = wanted["samples"][static_cast<int>(index / kSampleSpacing)].toDouble(1e9);
            worst = std::max(worst, std::abs(maps.ptr<float>()[index] - sample));
        }
        return worst / (wanted["max"].toDouble() - wanted["min"].toDouble());
    }

private Q_SLOTS:
    void hrnetW32() {
        const QJsonObject wanted = expected("hrnet_w32");
        const std::vector<CropPose> poses = hrnetPoses({}, true);
        for (int crop = 0; crop < 2; ++crop) {
            QCOMPARE(poses[crop].heatmaps.total(), 27U * 64 * 64);
            QCOMPARE_LE(heatmapError(poses[crop].heatmaps, wanted["heatmaps"][crop]), 1e-3);
            for (int index = 0; index < 27; ++index) {
                const Keypoint& point = poses[crop].pose[index];
                const QJsonValue other = wanted["keypoints"][crop][index];
                QCOMPARE_LE(std::hypot(point.x - number(other, 0), point.y - number(other, 1)), 0.01F);
                QCOMPARE_LE(std::abs(point.confidence - number(other, 2)), 1e-3F);
            }
        }
    }

    void hrnetInBFloat16StaysNear() {
        Runtime runtime;
        if (!test::errorOf([&] { runtime = chooseRuntime({"cpu", "bfloat16"}); }).isEmpty()) {
            QSKIP("This processor cannot compute in bfloat16.");
        }
        const double error = heatmapError(hrnetPoses(runtime, false)[0].heatmaps, expected("hrnet_w32")["heatmaps"][0]);
        QCOMPARE_GT(error, 1e-4);
        QCOMPARE_LE(error, 0.05);
    }

    void fasterRcnn_data() {
        QTest::addColumn<QString>("name");
        QTest::newRow("ResNet-50") << "fasterrcnn_resnet50_fpn_v2";
        QTest::newRow("MobileNet") << "fasterrcnn_mobilenet_v3_large_fpn";
    }

    void fasterRcnn() {
        QFETCH(QString, name);
        const QJsonObject wanted = expected(name);
        QCOMPARE(architectureName(identifyArchitecture(test::seededWeights(name), "seeded")), name);
        const std::vector<Detection> found =
            makeFasterRcnn(test::seededWeights(name), "seeded", {}, true)->detect(scene());
        QCOMPARE_GE(found.size(), 5U);
        for (int index = 0; index < 5; ++index) {
            const Box& box = found[index].box;
            const Box other = boxOf(wanted["boxes"][index]);
            QCOMPARE_LE(std::max({std::abs(box.x - other.x), std::abs(box.y - other.y),
                                  std::abs(box.right() - other.right()), std::abs(box.bottom() - other.bottom())}),
                        0.05F);
            QCOMPARE_LE(std::abs(found[index].score - number(wanted["scores"], index)), 1e-4F);
        }
    }

    void namesAMismatchedCheckpoint() {
        const auto problem = [](const std::function<void(Weights&)>& spoil) {
            Weights weights = test::seededWeights("hrnet_w32");
            spoil(weights);
            return test::errorOf([&] { makeHrnet(std::move(weights), "spoilt.pt", {}, true); });
        };
        const std::string stem = "backbone.model.conv1.weight";
        PUGMARK_CONTAINS(problem([&](Weights& all) { all.erase(stem); }), "spoilt.pt: this checkpoint does not match");
        PUGMARK_CONTAINS(problem([&](Weights& all) { all[stem].shape = {32, 6, 3, 3}; }), "[32, 6, 3, 3]");
        PUGMARK_CONTAINS(problem([&](Weights& all) { all[stem].values[5] = kMissing; }), "no numbers");
        PUGMARK_CONTAINS(problem([](Weights& all) { all["extra"] = {{1}, {0}}; }), "also holds extra");
        PUGMARK_CONTAINS(problem([](Weights& all) {
                             all["heads.bodypart.heatmap_head.deconv_layers.0.bias"] = {{2}, {0, 0}};
                         }),
                         "2 keypoints");
    }

    void namesADetectorThatIsGivenAsTheModel() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("snapshot.pt");
        writeTorchCheckpoint(path, test::seededWeights("fasterrcnn_mobilenet_v3_large_fpn"));
        QCOMPARE(inspectModel(path).architecture, "fasterrcnn_mobilenet_v3_large_fpn");
        PUGMARK_CONTAINS(test::errorOf([&] { loadModels({.model = path}); }), "is a detector, not a pose model");
    }
};

PUGMARK_TEST(ParityTest)
#include "parity_test.moc"
