#include "core/checkpoint/safetensors.h"
#include "core/checkpoint/torch_checkpoint.h"
#include "core/inference/model_folder.h"
#include "core/labelsets/label_source.h"
#include "core/training/adapt.h"
#include "core/training/augmenter.h"
#include "core/training/material.h"
#include "core/training/new_network.h"
#include "core/training/train.h"
#include "tests/support/test.h"
#include "tests/top_down/seeded_top_down.h"
#include "tests/training/drawn_labels.h"

using namespace pugmark;

class NewNetworkTest : public QObject {
    Q_OBJECT

    const QString m_starter = test::sourcePath("resources/models/starter-mouse");
    QTemporaryDir m_folder;
    QString m_labels;

    TrainOptions newModel(const QString& name, const QString& network, const QString& backbone) const {
        TrainOptions options{.labels = {m_labels},
                             .outputFolder = m_folder.filePath(name),
                             .method = TrainMethod::Transfer,
                             .backbone = backbone,
                             .steps = 1,
                             .detectorSteps = 0,
                             .batch = 1};
        options.network = network;
        options.detector = m_starter;
        options.inputSize = 64;
        options.validationShare = 0;
        return options;
    }
    static QString refusal(const TrainOptions& options) {
        return test::errorOf([&] { train(options, {}); });
    }

private Q_SLOTS:
    void initTestCase() {
        m_labels =
            test::writeDrawnLabels(m_folder.filePath("labels"), 2, {{"nose", "nose"}, {"tail_base", "tail_base"}});
    }

    void anRtmPoseIsMadeThenGainsAPointByReplayThenAdapts() {
        const TrainOptions first = newModel("rtmpose", "rtmpose_s", kNoBackbone);
        QCOMPARE(train(first, {}).record["frozen_statistics"], false);

        TrainOptions second = newModel("replayed", {}, {});
        second.method = TrainMethod::Replay;
        second.model = first.outputFolder;
        second.labels = {test::writeDrawnLabels(m_folder.filePath("more"), 2,
                                                {{"nose", "nose"}, {"tail_base", "tail_base"}, {"neck", "neck"}})};
        second.source.table = {{"neck", "+neck"}};
        second.inputSize = 96;
        PUGMARK_CONTAINS(refusal(second), "crops of one size");
        second.inputSize = kAutomatic;
        train(second, {});

        // After two steps every point is in one place and unsure. Unequal biases part them, and large logits are sure.
        const QString snapshot = second.outputFolder + "/pose.pt";
        Weights weights = readTorchCheckpoint(snapshot);
        std::ranges::copy(std::array{-100.0F, 0.0F, 100.0F},
                          weights.at("heads.bodypart.final_layer.bias").values.begin());
        for (const char* name : {"heads.bodypart.cls_x.weight", "heads.bodypart.cls_y.weight"}) {
            cv::RNG(1).fill(cv::Mat(weights.at(name).values), cv::RNG::NORMAL, 0, 1);
        }
        writeTorchCheckpoint(snapshot, weights);
        const QString adapted = m_folder.filePath("adapted");
        QCOMPARE_GT(adapt({.video = m_folder.filePath("more"),
                           .outputFolder = adapted,
                           .model = second.outputFolder,
                           .epochs = 1},
                          {})
                        .steps,
                    0);
        const ModelContents contents = inspectModel(adapted);
        QCOMPARE(contents.architecture, "rtmpose_s");
        QCOMPARE(contents.keypoints, 3);
    }

    void anAnimalTokenPoseTakesItsBackboneFromAnHrnet() {
        TrainOptions options = newModel("tokens", "animaltokenpose", {});
        options.model = m_folder.filePath("hrnet.pt");
        options.learningRate = 1e-4F;
        const Weights& hrnet = test::seededWeights("hrnet_w32");
        writeTorchCheckpoint(options.model, hrnet);
        train(options, {});
        QCOMPARE(inspectModel(options.outputFolder).architecture, "animaltokenpose_base");
        const std::string stem = "backbone.model.conv1.weight";
        const double moved = cv::norm(readTorchCheckpoint(options.outputFolder + "/pose.pt").at(stem).values,
                                      hrnet.at(stem).values, cv::NORM_INF);
        QVERIFY2(moved > 0 && moved < 2e-4, qPrintable(QString::number(moved)));
    }

    /// A whole-frame model scales its frames by this size, and would find nothing if it were that of the head.
    void labelsOfTheHeadGiveTheSizeOfTheWholeAnimal() {
        const QString heads = test::writeDrawnLabels(
            m_folder.filePath("heads"), 2, {{"nose", "nose"}, {"left_ear", "left_ear"}, {"right_ear", "right_ear"}});
        StartModel start = StartModel::load({m_starter, {}, {"cpu", "float32"}});
        const auto sizeOf = [&](const QString& path, TrainMethod method) {
            const ConvertedLabels labels = convertLabels(readLabelSets({path}, {}), start, {}, {});
            return wholeAnimalSize(labels, start, method, {});
        };
        const float body = sizeOf(m_labels, TrainMethod::Transfer);
        QCOMPARE_LT(sizeOf(heads, TrainMethod::Transfer), body / 2);
        QCOMPARE_GT(sizeOf(heads, TrainMethod::Replay), 0.9F * body);
    }

    void aStartThatDoesNotFitIsRefusedWithTheCure() {
        PUGMARK_CONTAINS(refusal(newModel("never", "animaltokenpose", {})), "that has the backbone HRNet-w32");
        PUGMARK_CONTAINS(refusal(newModel("never", "dlcrnet", kNoBackbone)), "can start from random weights");
        PUGMARK_CONTAINS(refusal(newModel("never", "vgg", {})), "--network is one of compact, resnet_50");
        TrainOptions options = newModel("never", "resnet_50", {});
        options.model = m_starter;
        PUGMARK_CONTAINS(refusal(options), "a new ResNet-50 cannot start from this ResNet-18");

        options = newModel("never", "rtmpose_s", m_folder.filePath("part.safetensors"));
        const std::string stem = "backbone.stem.2.conv.weight";
        writeSafetensors(options.backbone, {{stem, test::seededTopDown("rtmpose_s").at(stem)}}, StoredType::Float32);
        PUGMARK_CONTAINS(refusal(options), "this backbone is not whole");
        QVERIFY(!QFileInfo::exists(options.outputFolder));
    }

    void ssdLiteIsKeptAndSaidOnlyToRun() {
        TrainOptions options = newModel("with-ssdlite", "rtmpose_s", kNoBackbone);
        options.detector = m_folder.filePath("ssdlite.pt");
        writeTorchCheckpoint(options.detector, test::seededTopDown("ssdlite"));
        options.detectorSteps = 5;
        PUGMARK_CONTAINS(refusal(options), "runs the detector SSDLite, but cannot train it");
        options.detectorSteps = kAutomatic;
        QString warnings;
        const TrainSummary summary = train(options, {.onWarning = [&](const QString& text) { warnings += text; }});
        PUGMARK_CONTAINS(warnings, "SSDLite, but cannot train it");
        QCOMPARE(summary.detectorSteps, 0);
        QCOMPARE(summary.record["detector_architecture"], "ssdlite");
    }

    void cropAugmentationFillsHalfOfThePicturesWithTheDoubledBox() {
        const PoseSpec spec = ModelFolder{m_starter}.readSpec();
        const ConvertedSet set = [&] {
            ConvertedSet named{m_labels, readLabelSource(m_labels)};
            named.targets = convertNames(named.labels.skeleton, spec.skeleton, {}, m_labels);
            return named;
        }();
        const Keeping keeping{.detectorScale = [](cv::Size, float) { return 0.25F; }};
        const std::vector sources{readSource(set, spec, false, nullptr, keeping, {})};
        const auto halfFilled = [](const Box& box, const cv::Mat& picture) {
            return std::abs(std::max(box.width, box.height) / static_cast<float>(picture.cols) - 0.5F) < 0.11F ? 1 : 0;
        };
        for (const bool doubled : {false, true}) {
            Augmenter augmenter(spec, sources, {.overhead = true}, 128, doubled);
            int crops = 0;
            int pieces = 0;
            for (int index = 0; index < 100; ++index) {
                const Example crop = augmenter.forPose();
                crops += halfFilled(bodyBox(crop.points, {}), crop.picture);
                const Example piece = augmenter.forDetector();
                pieces += piece.boxes.empty() ? 0 : halfFilled(piece.boxes[0], piece.picture);
            }
            for (const int count : {crops, pieces}) {
                QVERIFY2(doubled ? count > 35 && count < 70 : count < 25, qPrintable(QString::number(count)));
            }
        }
    }

    void cropsThatAreNoSquaresHoldTheAnimal() {
        PoseSpec spec{ModelFolder{m_starter}.readSpec().skeleton, {.inputSize = 48, .inputHeight = 96}};
        const std::vector sources{readSource(m_labels, spec, {}, {})};
        const Photo& photo = sources[0].photos[0];
        const Affine map = cropMap(photo.outlines[0], Affine::turning(0, 1, 1), 1, spec);
        QCOMPARE(drawCrop(photo, map, spec.framing).size(), cv::Size(48, 96));
        const Box body = bodyBox(map(photo.animals[0], {}), {});
        QCOMPARE_LT(std::hypot(body.centerX() - 24, body.centerY() - 48), 0.01F);
        QVERIFY(body.width < 48 && body.height < 96 && std::max(body.width / 48, body.height / 96) > 0.7F);
    }
};

PUGMARK_TEST(NewNetworkTest)
#include "new_network_test.moc"
