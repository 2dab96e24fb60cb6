#include "core/inference/architectures.h"

#include "core/base/error.h"
#include "core/nn/superanimal.h"
#include "core/nn/top_down/top_down.h"

#include <array>

namespace pugmark {
namespace {

std::unique_ptr<Detector> buildFasterRcnn(Weights weights, const QString& path, const DetectorConfig& config,
                                          const Runtime& runtime, bool exact) {
    return makeFasterRcnn(std::move(weights), path, runtime, exact, config.threshold);
}

/// DeepLabCut's SSDLite ignores its threshold too.
std::unique_ptr<Detector> buildSsdLite(Weights weights, const QString& path, const DetectorConfig& /*config*/,
                                       const Runtime& runtime, bool /*exact*/) {
    return makeSsdLite(std::move(weights), path, runtime);
}

constexpr auto kPoseArchitectures = std::to_array<PoseArchitecture>({
    {"hrnet_w18", "HRNet-w18", "HRNet", "hrnet_w18", "HeatmapHead", makeHeatmapPose, true, true},
    {"hrnet_w32", "HRNet-w32", "HRNet", "hrnet_w32", "HeatmapHead", makeHeatmapPose, true, true},
    {"hrnet_w48", "HRNet-w48", "HRNet", "hrnet_w48", "HeatmapHead", makeHeatmapPose, true, true},
    {"resnet_50", "ResNet-50", "ResNet", "resnet50", "HeatmapHead", makeHeatmapPose, true, true},
    {"resnet_101", "ResNet-101", "ResNet", "resnet101", "HeatmapHead", makeHeatmapPose, true, true},
    {"rtmpose_s", "RTMPose-s", "CSPNeXt", "cspnext_s", "RTMCCHead", makeRtmPose, false, true},
    {"rtmpose_m", "RTMPose-m", "CSPNeXt", "cspnext_m", "RTMCCHead", makeRtmPose, false, true},
    {"rtmpose_x", "RTMPose-x", "CSPNeXt", "cspnext_x", "RTMCCHead", makeRtmPose, false, true},
    {"animaltokenpose_base", "AnimalTokenPose", "HRNet", "hrnet_w32", "TransformerHead", makeAnimalTokenPose, false,
     true},
    {"dlcrnet", "DLCRNet", "DLCRNet", "resnet50", "DLCRNetHead", nullptr, true, true},
    {"paf", QT_TRANSLATE_NOOP("Text", "Part-affinity network"), nullptr, nullptr, "DLCRNetHead", nullptr, true, true},
});

constexpr auto kDetectorArchitectures = std::to_array<DetectorArchitecture>({
    {"ssdlite", "SSDLite", "model.head.classification_head.", buildSsdLite, false},
    {"fasterrcnn_resnet50_fpn_v2", "Faster R-CNN ResNet-50", "model.backbone.body.layer1.", buildFasterRcnn, true},
    {"fasterrcnn_mobilenet_v3_large_fpn", "Faster R-CNN MobileNet", "model.rpn.", buildFasterRcnn, true},
});

bool hasBackbone(const PoseArchitecture& row, const BackboneConfig& backbone) {
    if (row.backboneType == nullptr) {
        return std::ranges::any_of(kPoseArchitectures, [&](const PoseArchitecture& other) {
            return other.topDown == makeHeatmapPose && hasBackbone(other, backbone);
        });
    }
    const bool groupNorm = backbone.name.startsWith("resnet") && backbone.name.endsWith("_gn");
    return backbone.type == row.backboneType && backbone.name.chopped(groupNorm ? 3 : 0) == row.backboneName;
}

template <typename Rows>
const typename Rows::value_type* rowNamed(const Rows& rows, const QString& name) {
    const auto found = std::ranges::find_if(rows, [&](const auto& row) { return name == row.name; });
    return found == rows.end() ? nullptr : &*found;
}

} // namespace

std::span<const PoseArchitecture> poseArchitectures() {
    return kPoseArchitectures;
}

std::span<const DetectorArchitecture> detectorArchitectures() {
    return kDetectorArchitectures;
}

const PoseArchitecture& poseArchitecture(const NetworkConfig& config) {
    const bool topDown = config.method == PoseMethod::TopDown;
    const QString head = config.head.type.left(60);
    const QString backbone = (config.backbone.type + ' ' + config.backbone.name).left(80);
    QString what = Text::tr("a head of the type %1").arg(head);
    for (const PoseArchitecture& row : kPoseArchitectures) {
        if (head == row.headType) {
            what = Text::tr("a %1 on the backbone %2").arg(head, backbone);
        }
    }
    for (const PoseArchitecture& row : kPoseArchitectures) {
        if (head != row.headType || !hasBackbone(row, config.backbone)) {
            continue;
        }
        if (config.neck != (head == "TransformerHead" ? "Transformer" : "")) {
            what = Text::tr("a %1 with the neck \"%2\"").arg(head, config.neck.left(60));
        } else if (topDown ? row.topDown != nullptr : row.wholeFrame) {
            return row;
        } else {
            what = (topDown ? Text::tr("a %1 on crops (method td)") : Text::tr("a %1 on whole frames (method bu)"))
                       .arg(head);
        }
    }
    throw Error(config.path, Text::tr("this network has %1, which Pugmark cannot run. Train on the project's labels "
                                      "here, or in DeepLabCut train a shuffle with resnet_50, hrnet_w32, rtmpose_s or "
                                      "dlcrnet_stride16_ms5.")
                                 .arg(what));
}

bool hasArraysUnder(const Weights& weights, const std::string& prefix) {
    const auto next = weights.lower_bound(prefix);
    return next != weights.end() && next->first.starts_with(prefix);
}

const DetectorArchitecture* detectorArchitecture(const Weights& weights) {
    const auto found = std::ranges::find_if(
        kDetectorArchitectures, [&](const DetectorArchitecture& row) { return hasArraysUnder(weights, row.telltale); });
    return found == kDetectorArchitectures.end() ? nullptr : &*found;
}

QString architectureTitle(const QString& name) {
    if (const PoseArchitecture* row = rowNamed(kPoseArchitectures, name)) {
        return Text::tr(row->title);
    }
    if (const DetectorArchitecture* row = rowNamed(kDetectorArchitectures, name)) {
        return row->title;
    }
    return name == kYoloArchitecture      ? "YOLOv8-pose"
           : name == kCompactArchitecture ? Text::tr("Compact network")
                                          : name;
}

bool architectureTrains(const QString& name) {
    const PoseArchitecture* pose = rowNamed(kPoseArchitectures, name);
    const DetectorArchitecture* detector = rowNamed(kDetectorArchitectures, name);
    return name == kCompactArchitecture || (pose != nullptr && pose->trains) ||
           (detector != nullptr && detector->trains);
}

} // namespace pugmark
