#include "core/inference/model_weights.h"

#include "core/base/error.h"
#include "core/checkpoint/safetensors.h"
#include "core/checkpoint/torch_checkpoint.h"
#include "core/checkpoint/torch_file.h"
#include "core/inference/architectures.h"
#include "core/inference/config_file.h"
#include "core/inference/whole_frame.h"
#include "core/nn/compact.h"
#include "core/nn/whole_frame/frame_heatmaps.h"

namespace pugmark {
namespace {

/// The first size of an array; 0 if there is no such array.
int firstSizeOf(const Weights& weights, const std::string& name) {
    const auto found = weights.find(name);
    return found == weights.end() || found->second.shape.empty() ? 0 : static_cast<int>(found->second.shape.front());
}

/// Tells a pose network from the names and sizes of its arrays; empty if it is none that is known.
QString poseArchitectureName(const Weights& weights) {
    if (hasArraysUnder(weights, "heads.bodypart.cls_x.")) {
        const std::map<int, QString> byStemWidth{{32, "rtmpose_s"}, {48, "rtmpose_m"}, {80, "rtmpose_x"}};
        const auto found = byStemWidth.find(firstSizeOf(weights, "backbone.stem.2.conv.weight"));
        return found == byStemWidth.end() ? QString() : found->second;
    }
    if (weights.contains("neck.keypoint_token")) {
        return "animaltokenpose_base";
    }
    if (hasArraysUnder(weights, "heads.bodypart.paf_head.")) {
        return hasArraysUnder(weights, "backbone.conv_block1.") ? "dlcrnet" : "paf";
    }
    if (const int width = firstSizeOf(weights, "backbone.model.transition1.0.0.weight"); width > 0) {
        return width == 18 || width == 32 || width == 48 ? "hrnet_w" + QString::number(width) : QString();
    }
    if (hasArraysUnder(weights, "backbone.model.layer4.2.conv3.")) {
        return hasArraysUnder(weights, "backbone.model.layer3.22.") ? "resnet_101" : "resnet_50";
    }
    return {};
}

} // namespace

bool isSafetensorsPath(const QString& path) {
    return path.endsWith(".safetensors", Qt::CaseInsensitive);
}

Weights readWeights(const QString& path) {
    return isSafetensorsPath(path) ? readSafetensors(path) : readTorchCheckpoint(path);
}

Weights readDetectorWeights(const QString& path) {
    if (isSafetensorsPath(path)) {
        return readSafetensors(path);
    }
    const TorchFile file(path);
    return file.exportedDetector() != nullptr ? file.weights(*file.exportedDetector()) : file.weights();
}

bool isCompact(const Weights& weights) {
    return !hasArraysUnder(weights, "backbone.") && !hasArraysUnder(weights, "model.");
}

QString architectureOf(const Weights& weights, const QString& path) {
    if (isCompact(weights)) {
        return kCompactArchitecture;
    }
    const DetectorArchitecture* detector = detectorArchitecture(weights);
    QString name = detector != nullptr ? detector->name : poseArchitectureName(weights);
    if (name.isEmpty()) {
        throw Error(path, Text::tr("this checkpoint holds a network that Pugmark does not know. If DeepLabCut trained "
                                   "it, keep it beside its pytorch_config.yaml."));
    }
    return name;
}

PoseSpec describedSpec(PoseSpec spec, const Weights& weights, const QString& path) {
    if (isCompact(weights) || (spec.network && spec.network->settings.exists())) {
        return spec;
    }
    const QString name = architectureOf(weights, path);
    if (detectorArchitecture(weights) != nullptr) {
        throw Error(path, Text::tr("this checkpoint is a detector, not a pose model. Give it as the detector."));
    }
    if (name == "paf") {
        throw Error(path, Text::tr("this network joins keypoints by limbs that only its pytorch_config.yaml lists. "
                                   "Put that file beside it."));
    }
    NetworkConfig config = standardConfig(name, spec.skeleton);
    if (config.backbone.type == "ResNet") {
        config.backbone.name.remove("_gn");
        config.backbone.name += weights.contains("backbone.model.bn1.running_mean") ? "" : "_gn";
    }
    spec.network = std::make_shared<const NetworkConfig>(std::move(config));
    return spec;
}

std::unique_ptr<PoseNetwork> makePoseNetwork(Weights weights, const QString& path, const PoseSpec& spec,
                                             const Runtime& runtime, bool exact) {
    if (isCompact(weights) && !spec.network) {
        return makeCompactPose(std::move(weights), path, spec, runtime);
    }
    const PoseSpec described = describedSpec(spec, weights, path);
    const PoseArchitecture& architecture = poseArchitecture(*described.network);
    if (described.network->method == PoseMethod::WholeFrame) {
        return asPoseNetwork(makeFrameHeatmapNetwork(std::move(weights), path, described, runtime, exact));
    }
    return architecture.topDown(std::move(weights), path, described, runtime, exact);
}

std::unique_ptr<Detector> makeDetector(Weights weights, const QString& path, const Runtime& runtime, bool exact,
                                       const DetectorConfig& config) {
    if (isCompact(weights)) {
        return makeCompactDetector(std::move(weights), path, runtime);
    }
    const DetectorArchitecture* architecture = detectorArchitecture(weights);
    if (architecture == nullptr) {
        throw Error(path, poseArchitectureName(weights).isEmpty()
                              ? Text::tr("this checkpoint holds no detector that Pugmark knows. Choose a Faster R-CNN "
                                         "or an SSDLite of DeepLabCut's.")
                              : Text::tr("this checkpoint is a pose model, not a detector. Give it as the model."));
    }
    const bool described = config.architecture == architecture->name;
    return architecture->make(std::move(weights), path, described ? config : DetectorConfig(), runtime, exact);
}

} // namespace pugmark
