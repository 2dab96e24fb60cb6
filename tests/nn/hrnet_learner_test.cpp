#include "core/base/atomic_file.h"
#include "core/nn/superanimal_learners.h"
#include "core/video/video_reader.h"
#include "tests/nn/seeded.h"
#include "tests/support/test.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <opencv2/core.hpp>

using namespace pugmark;

class HrnetLearnerTest : public QObject {
    Q_OBJECT

    static constexpr int kSide = 64;
    static constexpr int kPoints = 27;
    const std::string m_headWeight = "heads.bodypart.heatmap_head.deconv_layers.0.weight";
    const std::string m_headBias = "heads.bodypart.heatmap_head.deconv_layers.0.bias";
    const QJsonValue m_stored =
        QJsonDocument::fromJson(readFile(test::sourcePath("tests/nn/data/hrnet_w32.training.json"), 1 << 20)).object();

    static const Weights& start() { return test::seededWeights("hrnet_w32"); }
    static std::unique_ptr<Learner> learner(bool frozen) {
        return makeHrnetLearner(start(), "seeded", kPoints, {}, {.frozenStatistics = frozen});
    }

    std::vector<Example> storedBatch() const {
        const cv::Mat scene = readImage(test::sourcePath("tests/nn/data/scene.png"));
        std::vector<Example> batch;
        for (int index = 0; index < 2; ++index) {
            const QJsonValue corner = m_stored["corners"][index];
            batch.push_back({scene(cv::Rect(corner[0].toInt(), corner[1].toInt(), kSide, kSide))});
            for (const QJsonValue point : m_stored["points"][index].toArray()) {
                batch.back().points.push_back({static_cast<float>(point[0].toDouble()),
                                               static_cast<float>(point[1].toDouble()),
                                               static_cast<Visibility>(point[2].toInt())});
            }
        }
        return batch;
    }

    cv::Mat heatmaps(Weights weights, const QStringList& keypoints) const {
        const auto network = makeHrnet(std::move(weights), "seeded", {{keypoints}, {.inputSize = kSide}}, {}, true);
        const cv::Mat maps = network->estimate(std::vector{storedBatch()[0].picture}, true)[0].heatmaps;
        return maps.reshape(1, std::vector{maps.size[0], maps.size[1] * maps.size[2]});
    }

private Q_SLOTS:
    void stepsMatchDeepLabCut_data() {
        QTest::addColumn<QString>("statistics");
        QTest::newRow("frozen") << "frozen";
        QTest::newRow("live") << "live";
    }

    void stepsMatchDeepLabCut() {
        QFETCH(QString, statistics);
        const QJsonValue wanted = m_stored[statistics];
        const auto rate = static_cast<float>(m_stored["learning_rate"].toDouble());
        const auto hrnet = learner(statistics == "frozen");
        QCOMPARE_LE(std::abs(hrnet->step(storedBatch(), rate) / wanted["losses"][0].toDouble() - 1), 1e-4);

        const Weights gradients = hrnet->gradients();
        const QVariantMap norms = wanted["gradient_norms"].toObject().toVariantMap();
        QVERIFY(!norms.empty());
        for (const auto& [name, norm] : norms.asKeyValueRange()) {
            QCOMPARE_LE(std::abs(cv::norm(gradients.at(name.toStdString()).values) / norm.toDouble() - 1), 1e-2);
        }
        QCOMPARE_LE(std::abs(hrnet->step(storedBatch(), rate) / wanted["losses"][1].toDouble() - 1), 2e-3);

        const Weights after = hrnet->weights();
        QCOMPARE(after.size(), start().size());
        for (const auto& [name, array] : start()) {
            QVERIFY2(after.at(name).shape == array.shape, name.c_str());
            const bool unused = name.find("stage4.2.fuse_layers.") != std::string::npos &&
                                name.find("stage4.2.fuse_layers.0.") == std::string::npos;
            const bool stays = unused || name.ends_with("num_batches_tracked") ||
                               (statistics == "frozen" && name.find(".running_") != std::string::npos);
            QVERIFY2((after.at(name).values == array.values) == stays, name.c_str());
        }
    }

    void undefinedPointsGetNoGradientAndUnlabelledOnesDo() {
        Example example = storedBatch()[0];
        example.points.assign(kPoints, {20, 30, Visibility::Undefined});
        const auto hrnet = learner(true);
        QVERIFY(hrnet->step({&example, 1}, 0) == 0);
        QVERIFY(cv::norm(hrnet->gradients().at("backbone.model.conv1.weight").values) == 0);

        example.points[0].visibility = Visibility::Visible;
        example.points[1] = {};
        hrnet->step({&example, 1}, 0);
        const Weights gradients = hrnet->gradients();
        const cv::Mat weight = cv::Mat(gradients.at(m_headWeight).values).reshape(1, 32);
        for (int point = 0; point < kPoints; ++point) {
            QCOMPARE(cv::norm(weight.col(point)) > 0, point < 2);
            QCOMPARE(gradients.at(m_headBias).values[point] != 0, point < 2);
        }
    }

    void newChannelsLeaveTheOldMapsAlone() {
        const cv::Mat before = heatmaps(start(), QStringList(kPoints, "point"));
        const std::vector sources{13, -1, 0, -1};
        const Weights changed = withHrnetChannels(start(), "seeded", sources, 1);
        const cv::Mat after = heatmaps(changed, {"tail_base", "new", "nose", "other"});
        const double size = cv::norm(before.row(0));
        QCOMPARE_LE(cv::norm(after.row(0), before.row(13)), 1e-5 * size);
        QCOMPARE_LE(cv::norm(after.row(2), before.row(0)), 1e-5 * size);
        QCOMPARE_LE(cv::norm(after.row(1)), 0.1 * size);
        QCOMPARE_GT(cv::norm(after.row(1), after.row(3)), 0);
        QCOMPARE(withHrnetChannels(start(), "seeded", sources, 1).at(m_headWeight).values,
                 changed.at(m_headWeight).values);
    }

    void refusesACheckpointThatDoesNotFit() {
        Weights headless = start();
        headless.erase(m_headBias);
        PUGMARK_CONTAINS(test::errorOf([&] { withHrnetChannels(headless, "spoilt.pt", std::vector{0}, 1); }),
                         "spoilt.pt: this checkpoint does not match");
        PUGMARK_CONTAINS(test::errorOf([&] { makeHrnetLearner(headless, "spoilt.pt", kPoints, {}, {}); }), "it lacks");
        PUGMARK_CONTAINS(test::errorOf([] { makeHrnetLearner(start(), "seeded", 4, {}, {}); }), "[32, 4, 1, 1]");
    }
};

PUGMARK_TEST(HrnetLearnerTest)
#include "hrnet_learner_test.moc"
