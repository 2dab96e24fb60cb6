#include "core/nn/superanimal.h"

#include "core/base/error.h"

namespace pugmark {

QString architectureName(Architecture architecture) {
    if (architecture == Architecture::HrnetW32) {
        return "hrnet_w32";
    }
    return architecture == Architecture::FasterRcnnResNet50 ? "fasterrcnn_resnet50_fpn_v2"
                                                            : "fasterrcnn_mobilenet_v3_large_fpn";
}

Architecture identifyArchitecture(const Weights& weights, const QString& path) {
    const auto has = [&](const std::string& prefix) {
        const auto next = weights.lower_bound(prefix);
        return next != weights.end() && next->first.starts_with(prefix);
    };
    if (has("backbone.model.transition1.")) {
        return Architecture::HrnetW32;
    }
    if (has("model.rpn.")) {
        return has("model.backbone.body.layer1.") ? Architecture::FasterRcnnResNet50
                                                  : Architecture::FasterRcnnMobileNet;
    }
    QString seen = Text::tr("a network that is not DeepLabCut's");
    if (has("backbone.model.layer4.")) {
        seen = Text::tr("a ResNet pose model");
    } else if (has("backbone.stem.")) {
        seen = Text::tr("an RTMPose model");
    } else if (has("model.head.classification_head.")) {
        seen = Text::tr("an SSDLite detector");
    }
    throw Error(
        path,
        Text::tr("this checkpoint holds %1, where an HRNet or a Faster R-CNN is needed. Choose another.").arg(seen));
}

} // namespace pugmark
