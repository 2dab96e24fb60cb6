#include "app/jobs/add_model.h"
#include "core/checkpoint/torch_checkpoint.h"
#include "core/inference/crops.h"
#include "core/inference/model_weights.h"
#include "core/pose/vocabularies.h"
#include "core/video/video_reader.h"
#include "core/zoo/dlc_models.h"
#include "core/zoo/resolve.h"
#include "core/zoo/store.h"
#include "tests/models/model_files.h"
#include "tests/zoo/scratch_store.h"

namespace pugmark {

/// Projects are put together from the settings that DeepLabCut wrote, in its layout.
class LabProjectTest : public QObject {
    Q_OBJECT

    static QString trainFolder(int shuffle, int iteration = 0) {
        return QString("lab/dlc-models-pytorch/iteration-%1/reachJan5-trainset95shuffle%2/train/")
            .arg(iteration)
            .arg(shuffle);
    }

    /// Its snapshots are files of no content.
    QString addShuffle(const QString& folder, const QStringList& snapshots,
                       const QString& network = "hrnet_w18") const {
        m_files->put(folder + "pytorch_config.yaml", test::modelFixtureText(network + ".yaml"));
        for (const QString& name : snapshots) {
            m_files->put(folder + name);
        }
        return m_files->path(folder);
    }

    void configure(const char* from, const char* to) const {
        m_files->put("lab/config.yaml", test::modelFixtureText("project.yaml").replace(from, to));
    }

    QString chosen(const QString& place = "lab") const { return resolveModel(m_files->path(place)).name; }

    static std::vector<float> answerOf(const Models& models) {
        const std::vector<CropRequest> crop{{readImage(test::sourcePath("tests/nn/data/scene.png")), {30, 20, 80, 60}}};
        const std::vector<CropPose> found = estimatePoses(*models.pose, crop);
        std::vector<float> values;
        for (const Keypoint& point : found.front().pose) {
            values.insert(values.end(), {point.x, point.y, point.confidence});
        }
        return values;
    }

    std::optional<test::ScratchStore> m_files;

private Q_SLOTS:
    void init() { m_files.emplace().put("lab/config.yaml", test::modelFixtureText("project.yaml")); }

    void takesTheSnapshotThatTheProjectNames() {
        addShuffle(trainFolder(1), {"snapshot-075.pt", "snapshot-1000.pt", "snapshot-200.pt",
                                    "snapshot-detector-050.pt", "snapshot-detector-250.pt"});
        QCOMPARE(chosen(), "reachJan5-shuffle1-snapshot-1000");
        m_files->put(trainFolder(1) + "snapshot-best-090.pt");
        for (const QString& place : QStringList{"lab/", "lab/config.yaml", "lab/dlc-models-pytorch", trainFolder(1),
                                                trainFolder(1) + "..", trainFolder(1) + "pytorch_config.yaml"}) {
            QCOMPARE(chosen(place), "reachJan5-shuffle1-snapshot-best-090");
            QVERIFY(holdsDlcModel(m_files->path(place)));
        }
        QCOMPARE(chosen(trainFolder(1) + "snapshot-075.pt"), "reachJan5-shuffle1-snapshot-075");
        const ModelLocation model = resolveModel(m_files->path("lab"));
        QCOMPARE(resolveDetector({}, model, 0).name, "reachJan5-shuffle1-snapshot-detector-250");
        QCOMPARE(resolveDetector(m_files->path("lab"), {}, 0).name, "reachJan5-shuffle1-snapshot-detector-250");

        configure("snapshotindex: -1", "snapshotindex: 0");
        QCOMPARE(chosen(), "reachJan5-shuffle1-snapshot-075");
        QCOMPARE(resolveDetector({}, model, 0).name, "reachJan5-shuffle1-snapshot-detector-050");
        configure("snapshotindex: -1", "snapshotindex: 4");
        PUGMARK_CONTAINS(test::errorOf([&] { chosen(); }), "snapshotindex is 4, which is none of the 4 snapshots");
    }

    void takesShuffleOneOfTheIterationOrElseTheHighest() {
        addShuffle(trainFolder(1), {});
        PUGMARK_CONTAINS(test::errorOf([&] { chosen(); }), "no trained network");
        QVERIFY(!holdsDlcModel(m_files->path("lab")));
        addShuffle(trainFolder(2), {"snapshot-002.pt"});
        addShuffle(trainFolder(10), {"snapshot-010.pt"});
        addShuffle(trainFolder(3, 1), {"snapshot-013.pt"});
        QCOMPARE(chosen(), "reachJan5-shuffle10-snapshot-010");
        addShuffle(trainFolder(1), {"snapshot-001.pt"});
        QCOMPARE(chosen(), "reachJan5-shuffle1-snapshot-001");
        configure("iteration: 0", "iteration: 2");
        QCOMPARE(chosen(), "reachJan5-shuffle3-snapshot-013");
    }

    void namesATensorFlowModel() {
        const QString folder = "lab/dlc-models/iteration-0/reachJan5-trainset95shuffle1/train/";
        m_files->put(folder + "pose_cfg.yaml", "net_type: resnet_50");
        m_files->put(folder + "snapshot-1030000.index");
        for (const QString& place : {QString("lab"), folder}) {
            const QString error = test::errorOf([&] { addModel({m_files->path(place)}, {}); });
            PUGMARK_CONTAINS(error, "a TensorFlow model (resnet_50)");
            PUGMARK_CONTAINS(error, "engine pytorch");
        }
        addShuffle(trainFolder(2), {"snapshot-002.pt"});
        QCOMPARE(chosen(), "reachJan5-shuffle2-snapshot-002");
    }

    void aTopDownShuffleRunsInPlaceAndOnceAdded() {
        const QString folder = addShuffle(trainFolder(1), {}, "resnet_50");
        addShuffle(trainFolder(2), {"snapshot-002.pt"});
        writeTorchCheckpoint(folder + "snapshot-010.pt", test::seededModel("resnet_50"));
        const ModelOptions options{.model = m_files->path("lab"), .exact = true};
        PUGMARK_CONTAINS(test::errorOf([&] { loadModels(options); }), "has no detector of its own");
        writeTorchCheckpoint(folder + "snapshot-detector-020.pt",
                             readDetectorWeights(test::modelFixture("exported.pt")));
        const Models inPlace = loadModels(options);
        QVERIFY(inPlace.skeleton() == (Skeleton{test::labKeypoints(), {{0, 1}, {0, 2}, {3, 4}}, {{1, 2}}}));

        QString warning;
        const AddModelSummary summary =
            addModel({options.model}, {.onWarning = [&](const QString& text) { warning = text; }});
        PUGMARK_CONTAINS(warning, "2 trained shuffles");
        QCOMPARE(m_files->names("store"), QStringList{"reachJan5-shuffle1-snapshot-010"});
        QCOMPARE(listModels().back().detectorArchitecture, "ssdlite");
        QVERIFY(QDir(options.model).removeRecursively());
        const Models added = loadModels({.model = summary.name, .exact = true});
        QVERIFY(added.skeleton() == inPlace.skeleton());
        QCOMPARE(answerOf(added), answerOf(inPlace));
    }

    void anExportedModelBringsItsDetectorAndTheProjectsLinks() {
        const QString name = "DLC_reach_hrnet_w18_iteration-0_shuffle-4";
        const QString file = m_files->put("lab/exported-models-pytorch/" + name + '/' + name + "_snapshot-best-10.pt",
                                          test::modelFixtureText("exported.pt"));
        const Models models = loadModels({.model = m_files->path("lab")});
        QCOMPARE(models.detectorPath, file);
        QCOMPARE(models.skeleton().keypoints, test::labKeypoints());
        QCOMPARE(models.skeleton().links.size(), 3U);
        QCOMPARE(addModel({file, "mine"}, {}).contents.architecture, "hrnet_w18");
        QCOMPARE(m_files->names("store/mine"),
                 (QStringList{"detector.pt", "model.json", "pose.pt", "pytorch_config.yaml"}));
    }

    void aSingleAnimalShuffleNeedsNoDetector() {
        // SuperAnimal's ResNet has the layers of a single-animal one.
        const QString folder = addShuffle(trainFolder(1), {}, "single_animal");
        Weights weights = test::seededModel("superanimal_bird_resnet_50");
        const QString bird = m_files->path("bird.pt");
        writeTorchCheckpoint(bird, weights);
        QCOMPARE(inspectModel(bird).keypoints, birdSkeleton().size());
        for (const auto& [head, maps] : {std::pair("heatmap_head", 5), std::pair("locref_head", 10)}) {
            const std::string layer = std::string("heads.bodypart.") + head + ".deconv_layers.0.";
            weights[layer + "weight"] = {{2048, maps, 3, 3},
                                         std::vector(static_cast<std::size_t>(maps) * 2048 * 9, 0.01F)};
            weights[layer + "bias"] = {{maps}, std::vector(maps, 0.0F)};
        }
        writeTorchCheckpoint(folder + "snapshot-010.pt", weights);
        addModel({folder, "single"}, {});
        QVERIFY(listModels().back().wholeFrame);
        const Models models = loadModels({.model = "single"});
        QVERIFY(models.wholeFrame && models.detectorPath.isEmpty());

        QVERIFY(QFile::remove(folder + "pytorch_config.yaml"));
        PUGMARK_CONTAINS(test::errorOf([&] { inspectModel(folder + "snapshot-010.pt"); }),
                         "Put the pytorch_config.yaml");
    }
};

PUGMARK_TEST(LabProjectTest)

} // namespace pugmark

#include "lab_project_test.moc"
