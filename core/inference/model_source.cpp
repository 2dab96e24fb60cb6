#include "core/inference/model_source.h"

#include "core/base/error.h"
#include "core/checkpoint/torch_file.h"
#include "core/inference/architectures.h"
#include "core/inference/config_file.h"
#include "core/inference/model_folder.h"
#include "core/inference/model_weights.h"
#include "core/inference/settings_file.h"
#include "core/inference/yolo_model.h"
#include "core/nn/whole_frame/frame_heatmaps.h"
#include "core/pose/vocabularies.h"
#include "core/zoo/dlc_models.h"

#include <QFileInfo>

namespace pugmark {
namespace {

/// The settings that a checkpoint comes with, and the file that has them. They are absent if there are none.
std::pair<Setting, QString> ownSettingsOf(const QString& checkpoint) {
    if (isSafetensorsPath(checkpoint)) {
        return {};
    }
    if (const TorchFile file(checkpoint); file.isExportedModel()) {
        return {settingsOf(*file.root().find("config"), checkpoint), checkpoint};
    }
    const QString beside = dlcConfigFor(checkpoint);
    return {beside.isEmpty() ? Setting() : readSettings(beside), beside};
}

/// A project starts with a skeleton of made-up names, which people often leave there, so unknown names are skipped.
void takeProjectLinks(Skeleton& skeleton, const QString& project) {
    std::vector<std::pair<int, int>> links;
    for (const Setting& link : readSettings(project)["skeleton"].items()) {
        const auto end = [&](int side) {
            const Setting& name = link.items()[side];
            return name.kind() == Setting::Kind::Scalar ? skeleton.indexOf(name.text()) : -1;
        };
        if (link.items().size() == 2 && end(0) >= 0 && end(1) >= 0) {
            links.emplace_back(end(0), end(1));
        }
    }
    if (!links.empty()) {
        skeleton.links = std::move(links);
    }
}

/// The zoo's files do not name their keypoints, but each of its vocabularies has another number of them.
PoseSpec zooSpecOf(const Weights& weights, const QString& path) {
    if (isCompact(weights)) {
        throw Error(path, Text::tr("this checkpoint holds a network that is not DeepLabCut's. Choose a model of "
                                   "DeepLabCut 3, a YOLOv8-pose checkpoint or a folder that `pugmark train` wrote."));
    }
    const QString architecture = architectureOf(weights, path);
    const auto bias = weights.find(architecture == "rtmpose_s" ? "heads.bodypart.final_layer.bias"
                                                               : "heads.bodypart.heatmap_head.deconv_layers.0.bias");
    const bool offsets = hasArraysUnder(weights, "heads.bodypart.locref_head.");
    const bool published = architecture == "rtmpose_s" || architecture == (offsets ? "resnet_50" : "hrnet_w32");
    const Skeleton* vocabulary =
        published && bias != weights.end() ? vocabularyOfSize(static_cast<int>(bias->second.values.size())) : nullptr;
    if (vocabulary == nullptr) {
        throw Error(path, Text::tr("this %1 is none of SuperAnimal's, and the file does not name its keypoints. Put "
                                   "the pytorch_config.yaml of its train folder beside it.")
                              .arg(architectureTitle(architecture)));
    }
    return describedSpec({.skeleton = *vocabulary}, weights, path);
}

} // namespace

PoseSource poseSourceOf(const QString& path, Weights weights) {
    if (detectorArchitecture(weights) != nullptr) {
        throw Error(path, Text::tr("this checkpoint is a detector, not a pose model. Give it as the detector."));
    }
    const auto [settings, file] = ownSettingsOf(path);
    if (file.isEmpty()) {
        PoseSpec spec = zooSpecOf(weights, path);
        return {path, std::move(weights), std::move(spec)};
    }
    NetworkConfig config = networkConfigOf(settings, file);
    if (const QString project = dlcProjectOf(path); !project.isEmpty()) {
        takeProjectLinks(config.skeleton, project);
    }
    return {path, std::move(weights), specOf(std::move(config))};
}

PoseSource readPoseSource(const QString& path) {
    if (QFileInfo(path).isDir()) {
        const ModelFolder folder{path};
        const PoseSpec spec = folder.readSpec();
        PoseSource source{folder.posePath(), readWeights(folder.posePath()), {}};
        source.spec = describedSpec(spec, source.weights, source.path);
        return source;
    }
    if (isSafetensorsPath(path)) {
        throw Error(path, Text::tr("a .safetensors file is no whole model. Choose the folder that holds model.json, or "
                                   "a DeepLabCut .pt checkpoint."));
    }
    return poseSourceOf(path, readWeights(path));
}

bool hasOwnSettings(const QString& path) {
    return QFileInfo(path).isFile() && !isSafetensorsPath(path) &&
           (!dlcConfigFor(path).isEmpty() || TorchFile(path).isExportedModel());
}

LoadedNetwork buildNetwork(PoseSource source, const Runtime& runtime, bool exact) {
    LoadedNetwork network{source.spec.network ? QString(poseArchitecture(*source.spec.network).name)
                                              : kCompactArchitecture};
    if (source.wholeFrame()) {
        network.frames = makeFrameHeatmapNetwork(std::move(source.weights), source.path, source.spec, runtime, exact);
    } else {
        network.crops = makePoseNetwork(std::move(source.weights), source.path, source.spec, runtime, exact);
    }
    return network;
}

LoadedNetwork loadNetwork(const QString& path, const Runtime& runtime, bool exact) {
    if (QFileInfo(path).isFile() && isUltralyticsCheckpoint(path)) {
        return {kYoloArchitecture, nullptr, loadYoloPose(path, runtime, exact)};
    }
    return buildNetwork(readPoseSource(path), runtime, exact);
}

std::unique_ptr<Detector> loadDetector(const QString& path, const Runtime& runtime, bool exact) {
    Weights weights = readDetectorWeights(path);
    if (!isSafetensorsPath(path) && isCompact(weights)) {
        throw Error(path, Text::tr("this checkpoint holds a network that is not DeepLabCut's. Choose one of its "
                                   "detectors, or a folder that `pugmark train` wrote."));
    }
    return makeDetector(std::move(weights), path, runtime, exact, detectorConfigOf(ownSettingsOf(path).first));
}

void importModel(const QString& checkpoint, const QString& folder) {
    const PoseSource source = readPoseSource(checkpoint);
    buildNetwork(source, {}, false);
    const QString detectorPath = source.wholeFrame() ? QString() : dlcDetectorFor(checkpoint);
    Weights detector;
    if (!detectorPath.isEmpty()) {
        loadDetector(detectorPath, {}, false);
        detector = readDetectorWeights(detectorPath);
    }
    ModelFolder{folder}.write(source.spec, source.weights, detector, {{"imported_from", dlcModelName(checkpoint)}});
}

} // namespace pugmark
