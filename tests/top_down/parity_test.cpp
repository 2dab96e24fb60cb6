#include "core/base/atomic_file.h"
#include "core/inference/config_file.h"
#include "core/inference/crops.h"
#include "core/inference/model_weights.h"
#include "core/video/video_reader.h"
#include "tests/support/test.h"
#include "tests/top_down/seeded_top_down.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <opencv2/imgproc.hpp>

using namespace pugmark;

/// Against what DeepLabCut gave for the same weights and picture.
class TopDownParityTest : public QObject {
    Q_OBJECT

    const Skeleton m_skeleton{{"nose", "left_ear", "right_ear", "back", "tail_base"}, {}, {{1, 2}}};
    const cv::Mat m_scene = readImage(test::sourcePath("tests/nn/data/scene.png"));

    static QJsonValue expected(const QString& name) {
        const QString path = test::sourcePath("tests/top_down/data/" + name + ".expected.json");
        return QJsonDocument::fromJson(readFile(path, 1 << 20)).object();
    }
    static float number(const QJsonValue& array, int index) { return static_cast<float>(array[index].toDouble()); }
    static Box boxOf(const QJsonValue& box) { return {number(box, 0), number(box, 1), number(box, 2), number(box, 3)}; }

    void checkPoses(const QString& name, Weights weights) const {
        const QJsonValue wanted = expected(name);
        const auto network =
            makePoseNetwork(std::move(weights), "seeded", specOf(standardConfig(name, m_skeleton)), {}, true);
        const std::vector<CropRequest> requests{{m_scene, boxOf(wanted["boxes"][0])},
                                                {m_scene, boxOf(wanted["boxes"][1])}};
        const std::vector<CropPose> poses = estimatePoses(*network, requests, true);
        for (int crop = 0; crop < 2; ++crop) {
            const cv::Mat& maps = poses[crop].heatmaps;
            QCOMPARE((std::array{maps.size[0], maps.size[1], maps.size[2]}), (std::array{5, 64, 64}));
            constexpr int kSampleSpacing = 61;
            for (int index = 0; index < static_cast<int>(maps.total()); index += kSampleSpacing) {
                const double sample = wanted["samples"][crop][index / kSampleSpacing].toDouble(1e9);
                QCOMPARE_LE(std::abs(maps.ptr<float>()[index] / wanted["max"].toDouble() - sample), 1e-3);
            }
            for (int index = 0; index < m_skeleton.size(); ++index) {
                const Keypoint& point = poses[crop].pose[index];
                const QJsonValue other = wanted["keypoints"][crop][index];
                QCOMPARE_LE(std::hypot(point.x - number(other, 0), point.y - number(other, 1)), 0.01F);
                QCOMPARE_LE(std::abs(point.confidence - number(other, 2)), 1e-3F);
            }
        }
    }

private Q_SLOTS:
    void rtmPoseS() { checkPoses("rtmpose_s", test::seededTopDown("rtmpose_s")); }

    void animalTokenPose() {
        Weights weights = test::seededWeights("hrnet_w32");
        std::erase_if(weights, [](const auto& entry) { return entry.first.starts_with("heads."); });
        weights.merge(Weights(test::seededTopDown("animaltokenpose_base")));
        checkPoses("animaltokenpose_base", std::move(weights));
    }

    void ssdLite() {
        const QJsonArray wanted = expected("ssdlite")["boxes"].toArray();
        const std::vector<Detection> found =
            makeDetector(test::seededTopDown("ssdlite"), "seeded", {}, true)->detect(m_scene);
        QCOMPARE(std::ssize(found), wanted.size());
        QVERIFY(std::ranges::is_sorted(found, std::greater(), &Detection::score));
        for (const auto& row : wanted) { // Those of nearly the same score may change places.
            const Box other = boxOf(row);
            QVERIFY(std::ranges::any_of(found, [&](const Detection& one) {
                return std::max({std::abs(one.box.x - other.x), std::abs(one.box.y - other.y),
                                 std::abs(one.box.width - other.width), std::abs(one.box.height - other.height)}) <=
                           0.05F &&
                       std::abs(one.score - number(row, 4)) <= 1e-4F;
            }));
        }
    }

    void rtmPosesFlipTestGivesMirrorImagesMirroredPoses() {
        PoseSpec spec = specOf(standardConfig("rtmpose_s", m_skeleton));
        spec.flipTest = true;
        std::vector<cv::Mat> crops(2);
        cv::resize(m_scene, crops[0], {256, 256});
        cv::flip(crops[0], crops[1], 1);
        const auto seen = makePoseNetwork(test::seededTopDown("rtmpose_s"), "seeded", spec, {})->estimate(crops, false);
        QCOMPARE(seen[0].pose[1].x + seen[1].pose[2].x, 256.0F);
        QCOMPARE(seen[0].pose[1].y, seen[1].pose[2].y);
    }

    void settingsThatWouldChangeTheResultAreRefused() {
        const auto problem = [&](const QString& key, const QString& value) {
            NetworkConfig config = standardConfig("rtmpose_s", m_skeleton);
            config.settings.set(key, Setting::plain(value));
            return test::errorOf(
                [&] { makePoseNetwork(test::seededTopDown("rtmpose_s"), "seeded", specOf(config), {}); });
        };
        PUGMARK_CONTAINS(problem("model.heads.bodypart.gau_cfg.act_fn", "ReLU"), "is ReLU");
        PUGMARK_CONTAINS(problem("model.heads.bodypart.gau_cfg.pos_enc", "true"), "Run this model in DeepLabCut");
    }
};

PUGMARK_TEST(TopDownParityTest)
#include "parity_test.moc"
