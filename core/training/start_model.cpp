#include "core/training/start_model.h"

#include "core/base/error.h"
#include "core/checkpoint/safetensors.h"
#include "core/inference/model_folder.h"
#include "core/inference/model_weights.h"
#include "core/nn/compact.h"
#include "core/nn/superanimal_learners.h"
#include "core/pose/vocabularies.h"
#include "core/training/superset.h"
#include "core/zoo/resolve.h"
#include "core/zoo/store.h"

#include <QDir>

#include <numeric>

namespace pugmark {

StartModel StartModel::load(const ModelOptions& options) {
    Models models = loadModels(options);
    const QString posePath = QFileInfo(models.path).isDir() ? ModelFolder{models.path}.posePath() : models.path;
    StartModel start{models.name,         models.path,           models.runtime,
                     models.pose->spec(), readWeights(posePath), readWeights(models.detectorPath)};
    start.reference = installedPath(start.name) == start.path ? start.name : start.path;
    start.models = std::move(models);
    return start;
}

StartModel StartModel::imageNet(const QString& backbone) {
    const QString path = findInCatalogue(backbone) != nullptr ? resolveName(backbone).path : backbone;
    return {.name = "ImageNet ResNet-18", .path = path, .pose = readSafetensors(path)};
}

void StartModel::extend(const Skeleton& skeleton, std::uint64_t seed) {
    if (isCompact(pose)) {
        pose = withMoreChannels(std::move(pose), skeleton.size());
    } else {
        std::vector<int> sources(spec.skeleton.size());
        std::iota(sources.begin(), sources.end(), 0);
        sources.resize(skeleton.size(), -1);
        pose = withHrnetChannels(std::move(pose), path, sources, seed);
    }
    spec.skeleton = skeleton;
}

void StartModel::replaceHead(const PoseSpec& wanted, std::uint64_t seed) {
    spec = wanted;
    pose = isCompact(pose) ? withoutHead(std::move(pose))
                           : withHrnetChannels(std::move(pose), path, std::vector(spec.skeleton.size(), -1), seed);
}

std::unique_ptr<Learner> StartModel::poseLearner(Weights weights, const LearnerOptions& options,
                                                 std::uint64_t seed) const {
    if (isCompact(weights)) {
        return makePoseLearner(std::move(weights), path, spec.skeleton.size(), runtime, seed, options);
    }
    return makeHrnetLearner(std::move(weights), path, spec.skeleton.size(), runtime, options);
}

std::unique_ptr<Learner> StartModel::detectorLearner(Weights weights, const LearnerOptions& options,
                                                     std::uint64_t seed) const {
    if (isCompact(weights)) {
        return makeDetectorLearner(std::move(weights), path, runtime, seed, options);
    }
    return makeFasterRcnnLearner(std::move(weights), path, runtime, seed);
}

bool StartModel::mirrors() const {
    Superset own;
    own.add(spec.skeleton, {}, path);
    return isTopViewMouse(spec.skeleton) ? spec.skeleton.size() == topViewMouseSkeleton().size() : own.knowsSides();
}

} // namespace pugmark
