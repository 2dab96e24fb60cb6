#include "core/base/atomic_file.h"
#include "core/checkpoint/zip_archive.h"
#include "core/inference/models.h"
#include "core/inference/scale_search.h"
#include "core/nn/whole_frame/frame_heatmaps.h"
#include "core/nn/whole_frame/part_targets.h"
#include "core/nn/whole_frame/yolo_pose.h"
#include "tests/whole_frame/stored.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTemporaryDir>

using namespace pugmark;

/// Against what DeepLabCut and Ultralytics gave for the same weights and picture.
class WholeFrameParityTest : public QObject {
    Q_OBJECT

    static QJsonObject expected(const QString& name) {
        return QJsonDocument::fromJson(readFile(test::wholeFrameData(name + ".expected.json"), 1 << 20)).object();
    }
    static float number(const QJsonValue& array, int index) {
        return static_cast<float>(array[index].toDouble(kMissing));
    }
    /// Each point within `pixels`, or missing in both.
    static bool agrees(const Pose& pose, const QJsonValue& other, float pixels) {
        for (int index = 0; index < std::ssize(pose); ++index) {
            const Keypoint& point = pose[index];
            const Keypoint wanted{number(other[index], 0), number(other[index], 1), number(other[index], 2)};
            if (point.present() != wanted.present() || std::hypot(point.x - wanted.x, point.y - wanted.y) > pixels ||
                std::abs(point.confidence - wanted.confidence) > 1e-3F) {
                return false;
            }
        }
        return std::ssize(pose) == other.toArray().size();
    }

    static void compareHeatmapNetwork(const QString& name) {
        const QJsonObject wanted = expected(name);
        const auto network =
            makeFrameHeatmapNetwork(test::wholeFrameWeights(name), "seeded", test::wholeFrameSpec(name), {}, true);
        const FrameSight sight = lookAtFrame(*network, test::wholeFrameScene(), 1, 0, true);
        const cv::Mat& maps = sight.heatmaps;
        QCOMPARE((QJsonArray{maps.size[0], maps.size[1], maps.size[2]}), wanted["shape"].toArray());
        const float* value = maps.ptr<float>();
        for (const auto& sample : wanted["samples"].toArray()) {
            QCOMPARE_LE(std::abs(*value - sample.toDouble()), 1e-3 * wanted["range"].toDouble());
            value += wanted["step"].toInt();
        }
        QVERIFY(agrees(sight.animals.at(0).pose, wanted["keypoints"], 0.01F));
    }

    /// The miniature checkpoint with one word of its pickle replaced by another of the same length.
    static QString errorWithWord(const QByteArray& word, const QByteArray& replacement) {
        const ZipReader archive(test::wholeFrameData("yolo_miniature.pt"));
        std::vector<std::pair<QByteArray, QByteArray>> members;
        for (const QByteArray& name : archive.names()) {
            QByteArray content = archive.read(name, 1 << 22);
            members.emplace_back(name, name.endsWith("data.pkl") ? content.replace(word, replacement) : content);
        }
        const QTemporaryDir folder;
        writeZip(folder.filePath("best.pt"), members);
        return test::errorOf([&] { loadModels({folder.filePath("best.pt")}); });
    }

private Q_SLOTS:
    void singleAnimalResNet50() { compareHeatmapNetwork("single_animal_resnet_50"); }
    void dlcrnet() { compareHeatmapNetwork("dlcrnet"); }

    /// Both programs draw their own training targets for the same mice, and assemble animals from those.
    void dlcrnetAssembly() {
        const QJsonObject wanted = expected("assembly");
        const int cells = wanted["cells"].toInt();
        const int stride = wanted["stride"].toInt();
        AssemblyRules rules;
        for (int from = 0; from < 5; ++from) {
            for (int to = from + 1; to < 5; ++to) {
                rules.usedLimbs.push_back(static_cast<int>(rules.limbs.size()));
                rules.limbs.emplace_back(from, to);
            }
        }
        int theirs = 0;
        int same = 0;
        int oursTrue = 0;
        int theirsTrue = 0;
        for (int scene = 0; scene < wanted["scenes"].toArray().size(); ++scene) {
            Example example{cv::Mat(cells * stride, cells * stride, CV_8UC3), std::vector<LabelPoint>(5)};
            for (const auto& mouse : wanted["scenes"][scene].toArray()) {
                std::vector<LabelPoint>& points = example.others.emplace_back();
                for (const auto& point : mouse.toArray()) {
                    const bool hidden = std::isnan(number(point, 0));
                    points.push_back(
                        {number(point, 0), number(point, 1), hidden ? Visibility::Unlabelled : Visibility::Visible});
                }
            }
            const PartMaps maps = partTargets(example, rules, {cells, cells}, static_cast<float>(stride), 17).maps;
            const std::vector<FrameAnimal> animals = assembleAnimals(maps, rules, 4);
            const QJsonArray others = wanted["animals"][scene].toArray();
            const auto found = [&](const QJsonValue& mouse) {
                return std::ranges::any_of(animals, [&](const auto& one) { return agrees(one.pose, mouse, 0.01F); });
            };
            for (const auto& other : others) {
                ++theirs;
                same += found(other) ? 1 : 0;
            }
            for (const auto& mouse : wanted["scenes"][scene].toArray()) {
                oursTrue += found(mouse) ? 1 : 0;
                theirsTrue += others.contains(mouse) ? 1 : 0;
            }
        }
        qInfo("Of DeepLabCut's %d animals, %d are ours too. Wholly right: %d of ours, %d of its.", theirs, same,
              oursTrue, theirsTrue);
        QCOMPARE_GT(theirs, 100);
        QCOMPARE_GE(same, theirs * 95 / 100);
        QCOMPARE_GE(oursTrue, theirsTrue);
    }

    void yolov8nPose() {
        const QJsonObject wanted = expected("yolov8n_pose");
        const auto network =
            makeYoloPose(test::wholeFrameWeights("yolov8n_pose"), "seeded", {{{"a", "b", "c", "d"}}, 3, 224}, {});
        const std::vector<FrameAnimal> animals = lookAtFrame(*network, test::wholeFrameScene(), 4).animals;
        QCOMPARE(animals.size(), 4U);
        for (int index = 0; index < 4; ++index) {
            const auto& [pose, box, score] = animals[index];
            const std::array values{box.x, box.y, box.width, box.height, score};
            for (int field = 0; field < 5; ++field) {
                QCOMPARE_LE(std::abs(values[field] - number(wanted["boxes"][index], field)), field < 4 ? 0.02F : 1e-3F);
            }
            QVERIFY(agrees(pose, wanted["keypoints"][index], 0.02F));
        }
    }

    void yoloCheckpointIsReadAsUltralyticsSavesIt() {
        const Models models = loadModels({test::wholeFrameData("yolo_miniature.pt"), {}, {"cpu"}, true});
        QCOMPARE(models.skeleton().keypoints, (QStringList{"snout", "left_ear", "right_ear", "tail_base"}));
        QCOMPARE(models.wholeFrame->habits().longSide, 96);
        const FrameAnimal best = lookAtFrame(*models.wholeFrame, test::wholeFrameScene(), 1).animals.at(0);
        QCOMPARE_LE(std::abs(best.score - number(expected("yolo_miniature")["boxes"][0], 4)), 1e-4F);
        QVERIFY(!models.detector->detect(test::wholeFrameScene()).empty());
    }

    void otherUltralyticsNetworksAreNamed() {
        PUGMARK_CONTAINS(errorWithWord("PoseModel", "TaskModel"), "TaskModel, which gives no keypoints");
        PUGMARK_CONTAINS(errorWithWord("C2f\n", "C3k\n"), "other layers than YOLOv8-pose");
        PUGMARK_CONTAINS(errorWithWord("SiLU", "ReLU"), "has the activation ReLU");
        PUGMARK_CONTAINS(errorWithWord("kpt_shape", "kpt_other"), "kpt_shape");
        PUGMARK_CONTAINS(errorWithWord("running_var", "running_vat"), "it lacks model.0.bn.running_var");
    }
};

PUGMARK_TEST(WholeFrameParityTest)
#include "originals_test.moc"
