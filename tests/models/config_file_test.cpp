#include "core/inference/architectures.h"
#include "core/inference/config_file.h"
#include "core/inference/settings_file.h"
#include "core/pose/vocabularies.h"
#include "tests/models/model_files.h"

#include <QStringEncoder>

namespace pugmark {

class ConfigFileTest : public QObject {
    Q_OBJECT

    QString saved(const QByteArray& text) const {
        writeFile(m_folder.filePath("pytorch_config.yaml"), text);
        return m_folder.filePath("pytorch_config.yaml");
    }

    QTemporaryDir m_folder;

private Q_SLOTS:
    void readsAShuffleHoweverItWasSaved() {
        const QByteArray plain = test::modelFixtureText("resnet_50.yaml");
        const QByteArray wide =
            QStringEncoder(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom)(QString(plain));
        for (const QByteArray& text :
             {plain, QByteArray("\xEF\xBB\xBF" + QByteArray(plain).replace("\n", "\r\n")), wide}) {
            const NetworkConfig config = readNetworkConfig(saved(text));
            QCOMPARE(poseArchitecture(config).name, "resnet_50");
            QCOMPARE(config.skeleton.keypoints, test::labKeypoints());
            QVERIFY(config.skeleton.mirrorPairs == (std::vector{std::pair(1, 2)}));
            QCOMPARE(config.framing.cropSize(), cv::Size(144, 208));
            QCOMPARE(config.mapStride(), 16);
            QCOMPARE(detectorConfigOf(config.settings).threshold, 0.01F);
        }
        QCOMPARE(readNetworkConfig(test::modelFixture("single_animal.yaml")).method, PoseMethod::WholeFrame);
    }

    void memoryReplayKeepsSuperAnimalsPointsUnderTheProjectsNames() {
        QStringList wanted = topViewMouseSkeleton().keypoints;
        const std::vector<int> matched{0, 1, 2, 19, 13};
        for (int index = 0; index < 5; ++index) {
            wanted[matched[index]] = test::labKeypoints()[index];
        }
        const PoseSpec spec = specOf(readNetworkConfig(test::modelFixture("memory_replay.yaml")));
        QCOMPARE(spec.skeleton.keypoints, wanted);
        writeNetworkConfig(saved({}), spec, {});
        QCOMPARE(readNetworkConfig(m_folder.filePath("pytorch_config.yaml")).skeleton.keypoints, wanted);
    }

    void everyStandardNetworkIsReadBackWithOtherKeypoints() {
        const QString path = saved({});
        for (const PoseArchitecture& row : poseArchitectures()) {
            if (row.backboneType == nullptr) {
                continue;
            }
            PoseSpec spec = specOf(standardConfig(row.name, {{"a", "b"}}));
            spec.skeleton.keypoints = {"no", "1", "a: \"b\" #%1", "ü"};
            writeNetworkConfig(path, spec, "ssdlite");
            const NetworkConfig back = readNetworkConfig(path);
            QCOMPARE(poseArchitecture(back).name, row.name);
            QCOMPARE(back.skeleton.keypoints, spec.skeleton.keypoints);
            QCOMPARE(back.head.sigmoid, spec.network->head.sigmoid);
            QCOMPARE(detectorConfigOf(back.settings).architecture, "ssdlite");
            PUGMARK_CONTAINS(QString(readFile(path, 1 << 20)), R"(bodyparts: ["no", "1", )");
        }
    }

    void aWrittenFileNamesNoPathOfTheLab() {
        const QString path = saved({});
        writeNetworkConfig(path, specOf(readNetworkConfig(test::modelFixture("memory_replay.yaml"))), "ssdlite");
        QVERIFY(test::modelFixtureText("memory_replay.yaml").contains("/home/ana"));
        QVERIFY(!readFile(path, 1 << 20).contains("/home/ana"));
    }

    void namesWhatItCannotRun_data() {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("message");
        const auto row = [](const char* from, const char* to, const char* message) {
            QTest::newRow(message) << test::modelFixtureText("resnet_50.yaml").replace(from, to) << message;
        };
        QTest::newRow("DEKR") << test::modelFixtureText("dekr.yaml") << "a head of the type DEKRHead";
        QTest::newRow("project") << test::modelFixtureText("project.yaml") << "describes no network";
        row("method: td", "method: ctd", "conditional");
        row("resnet50_gn", "resnet152", "a HeatmapHead on the backbone ResNet resnet152");
        row("HeatmapPredictor", "MyPredictor", "predictor.type is MyPredictor");
        row("width: 144", "width: 1,5", "data.inference.top_down_crop.width must be a whole number");
        row("output_stride: 16", "output_stride: 24", "must be 8, 16 or 32");
        row("grayscale:", "grayscale: true", "data.inference.grayscale changes the pictures");
        row("  - snout\n", "", "has 4 names, but the head is for 5");
        row("- LeftEar", "- snout", "different names");
        row("method: td", "method: [td", "not valid YAML");
        row("method: td", "method: td\nloop: &loop [*loop]", "far larger or deeper");
    }

    void namesWhatItCannotRun() {
        QFETCH(QByteArray, text);
        QFETCH(QString, message);
        const QString error = test::errorOf([&] { readNetworkConfig(saved(text)); });
        PUGMARK_CONTAINS(error, "pytorch_config.yaml: ");
        PUGMARK_CONTAINS(error, message);
    }
};

PUGMARK_TEST(ConfigFileTest)

} // namespace pugmark

#include "config_file_test.moc"
