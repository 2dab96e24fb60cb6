#include "core/training/start_model.h"

#include "core/base/error.h"
#include "core/checkpoint/safetensors.h"
#include "core/inference/architectures.h"
#include "core/inference/model_source.h"
#include "core/inference/model_weights.h"
#include "core/nn/compact.h"
#include "core/nn/superanimal_learners.h"
#include "core/nn/top_down/learners.h"
#include "core/nn/whole_frame/dlcrnet.h"
#include "core/pose/vocabularies.h"
#include "core/training/superset.h"
#include "core/training/train.h"
#include "core/zoo/resolve.h"
#include "core/zoo/store.h"

#include <numeric>

namespace pugmark {
namespace {

bool joinsParts(const PoseSpec& spec) {
    return spec.network != nullptr && spec.network->head.affinities.has_value();
}

/// Keypoint i of `skeleton` is the old keypoint `sources[i]`, or a new one where that is -1.
void changeKeypoints(StartModel& start, const Skeleton& skeleton, std::span<const int> sources, std::uint64_t seed) {
    if (!joinsParts(start.spec)) {
        start.pose = withKeypoints(std::move(start.pose), start.path, *start.spec.network, sources, seed);
    } else if (std::ssize(sources) != start.spec.skeleton.size() || std::ranges::count(sources, -1) > 0) {
        start.pose = withDlcrnetKeypoints(std::move(start.pose), start.path, start.spec, skeleton, sources);
    }
    start.spec.skeleton = skeleton;
}

/// What a new `network` can begin with, as a sentence.
QString startsFor(const NewNetwork& network) {
    if (!network.startsAtRandom()) {
        return Text::tr("Give --backbone %1.").arg(network.imageNet);
    }
    return Text::tr(
               "Give --model with a model that has the backbone %1, --backbone with timm's ImageNet weights of it, "
               "or --backbone %2 for random weights.")
        .arg(network.backbone, kNoBackbone);
}

/// The backbone that `options` mean; empty if they mean a model.
QString backboneWanted(const TrainOptions& options, const NewNetwork* network) {
    if (options.backbone == kNoBackbone && (network == nullptr || !network->startsAtRandom())) {
        throw Error(Text::tr("--backbone %1 needs a --network that can start from random weights: a ResNet, an HRNet, "
                             "RTMPose or AnimalTokenPose.")
                        .arg(kNoBackbone));
    }
    if (network == nullptr || network->compact() || !options.backbone.isEmpty() || !options.model.isEmpty()) {
        return options.backbone;
    }
    if (network->imageNet.isEmpty()) {
        throw Error(Text::tr("A new %1 needs a start. %2").arg(network->title, startsFor(*network)));
    }
    return network->imageNet;
}

} // namespace

void checkLearns(const Models& models) {
    const std::shared_ptr<const NetworkConfig>& config = models.pose->spec().network;
    if (models.wholeFrame && (config == nullptr || !poseArchitecture(*config).trains)) {
        throw Error(models.path,
                    Text::tr("Pugmark runs this network (%1), but cannot train or adapt it. Start from another "
                             "model, or teach a compact one from this with `pugmark distil`.")
                        .arg(architectureTitle(config ? QLatin1StringView(poseArchitecture(*config).name)
                                                      : kYoloArchitecture)));
    }
}

StartModel StartModel::load(const ModelOptions& options) {
    Models models = loadModels(options);
    checkLearns(models);
    PoseSource source = readPoseSource(models.path);
    StartModel start{models.name, models.path, models.runtime, std::move(source.spec), std::move(source.weights)};
    if (!models.wholeFrame) {
        start.detector = readDetectorWeights(models.detectorPath);
    }
    start.reference = installedPath(start.name) == start.path ? start.name : start.path;
    start.models = std::move(models);
    return start;
}

StartModel StartModel::imageNet(const QString& backbone) {
    const QString path = findInCatalogue(backbone) != nullptr ? resolveName(backbone).path : backbone;
    StartModel start{.path = path, .pose = readSafetensors(path)};
    start.name = "ImageNet " + backboneTitle(backboneArrays(start.pose));
    return start;
}

StartModel StartModel::of(const TrainOptions& options) {
    const RuntimeOptions runtime{options.device, "float32"};
    const NewNetwork* network = findNewNetwork(options.network);
    const QString backbone = backboneWanted(options, network);
    StartModel start{.name = "random weights", .path = options.outputFolder, .random = true};
    if (backbone.isEmpty()) {
        start = load({options.model.isEmpty() ? QString(kStarterModel) : options.model, options.detector, runtime});
        if (network == nullptr || (network->wholeFrame() && joinsParts(start.spec))) {
            return start;
        }
    } else if (backbone != kNoBackbone) {
        start = imageNet(backbone);
    }
    start.runtime = chooseRuntime(runtime);

    Weights arrays = backboneArrays(start.pose);
    const QString title = backboneTitle(arrays);
    if (network == nullptr) {
        const auto plain = std::ranges::find(newNetworks(), title, &NewNetwork::backbone);
        network = plain != newNetworks().end() ? &*plain : &newNetworks().front();
    }
    if (!start.random && (title != network->backbone || (network->wholeFrame() && backbone.isEmpty()))) {
        throw Error(start.path,
                    Text::tr("a new %1 cannot start from this %2. %3").arg(network->title, title, startsFor(*network)));
    }
    if (network->compact()) {
        return start;
    }
    start.newNetwork = network;
    start.pose = std::move(arrays);
    start.spec = {};
    if (network->wholeFrame() && !options.detector.isEmpty()) {
        throw Error(Text::tr("%1 sees whole frames and has no detector. Leave out --detector.").arg(network->title));
    }
    if (start.detector.empty() && !network->wholeFrame()) {
        start.detector = load({kStarterModel, options.detector, runtime}).detector;
    }
    return start;
}

void StartModel::extend(const Skeleton& skeleton, std::uint64_t seed) {
    if (compact()) {
        pose = withMoreChannels(std::move(pose), skeleton.size());
        spec.skeleton = skeleton;
        return;
    }
    std::vector<int> sources(spec.skeleton.size());
    std::iota(sources.begin(), sources.end(), 0);
    sources.resize(skeleton.size(), -1);
    changeKeypoints(*this, skeleton, sources, seed);
}

void StartModel::replaceHead(const PoseSpec& wanted, std::uint64_t seed) {
    if (compact()) {
        spec = wanted;
        pose = withoutHead(std::move(pose));
    } else if (newNetwork != nullptr) {
        spec = wanted;
        pose = buildNewNetwork(*newNetwork, pose, path, spec, seed);
    } else {
        changeKeypoints(*this, wanted.skeleton, std::vector(wanted.skeleton.size(), -1), seed);
        std::vector<int>& anchors = spec.framing.anchors;
        anchors.resize(anchors.empty() ? 0 : spec.skeleton.size());
        std::iota(anchors.begin(), anchors.end(), 0);
    }
}

void StartModel::resizeCrops(int side) {
    if (!compact() && side % 32 != 0) {
        throw Error(Text::tr("For this network, --input-size is a multiple of 32, not %1.").arg(side));
    }
    const QString head = compact() ? QString() : spec.network->head.type;
    if ((head == "RTMCCHead" || head == "TransformerHead") && spec.framing.cropSize() != cv::Size(side, side)) {
        throw Error(path, Text::tr("its head was made for crops of one size. Leave out --input-size, or give --network "
                                   "for a new head."));
    }
    spec.framing.inputSize = side;
    spec.framing.inputHeight = 0;
}

std::unique_ptr<Learner> StartModel::poseLearner(Weights weights, const LearnerOptions& options,
                                                 std::uint64_t seed) const {
    if (compact()) {
        return makePoseLearner(std::move(weights), path, spec.skeleton.size(), runtime, seed, options);
    }
    if (joinsParts(spec)) {
        return makeDlcrnetLearner(std::move(weights), path, spec, runtime);
    }
    return makeTopDownLearner(std::move(weights), path, spec, runtime, options);
}

std::unique_ptr<Learner> StartModel::detectorLearner(Weights weights, const LearnerOptions& options,
                                                     std::uint64_t seed) const {
    if (isCompact(weights)) {
        return makeDetectorLearner(std::move(weights), path, runtime, seed, options);
    }
    return makeFasterRcnnLearner(std::move(weights), path, runtime, seed);
}

bool StartModel::wholeFrame() const {
    if (newNetwork != nullptr) {
        return newNetwork->wholeFrame();
    }
    return spec.network != nullptr && spec.network->method == PoseMethod::WholeFrame;
}

bool StartModel::compactDetector() const {
    return detectorArchitecture(detector) == nullptr;
}

bool StartModel::detectorLearns() const {
    return !wholeFrame() && (compactDetector() || detectorArchitecture(detector)->trains);
}

bool StartModel::mirrors() const {
    Superset own;
    own.add(spec.skeleton, {}, path);
    return isTopViewMouse(spec.skeleton) ? spec.skeleton.size() == topViewMouseSkeleton().size() : own.knowsSides();
}

} // namespace pugmark
