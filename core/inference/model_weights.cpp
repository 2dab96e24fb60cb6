#include "core/inference/model_weights.h"

#include "core/checkpoint/safetensors.h"
#include "core/checkpoint/torch_checkpoint.h"
#include "core/nn/compact.h"
#include "core/nn/superanimal_learners.h"

namespace pugmark {

bool isSafetensorsPath(const QString& path) {
    return path.endsWith(".safetensors", Qt::CaseInsensitive);
}

Weights readWeights(const QString& path) {
    return isSafetensorsPath(path) ? readSafetensors(path) : readTorchCheckpoint(path);
}

bool isCompact(const Weights& weights) {
    return !weights.contains("backbone.model.conv1.weight") && !weights.contains("model.rpn.head.cls_logits.weight");
}

QString architectureOf(const Weights& weights, const QString& path) {
    return isCompact(weights) ? "compact" : architectureName(identifyArchitecture(weights, path));
}

std::unique_ptr<PoseNetwork> makePoseNetwork(Weights weights, const QString& path, const PoseSpec& spec,
                                             const Runtime& runtime, bool exact) {
    if (isCompact(weights)) {
        return makeCompactPose(std::move(weights), path, spec, runtime);
    }
    return makeHrnet(std::move(weights), path, spec, runtime, exact);
}

std::unique_ptr<Detector> makeDetector(Weights weights, const QString& path, const Runtime& runtime, bool exact) {
    if (isCompact(weights)) {
        return makeCompactDetector(std::move(weights), path, runtime);
    }
    return makeFasterRcnn(std::move(weights), path, runtime, exact);
}

} // namespace pugmark
