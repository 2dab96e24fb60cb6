#include "core/nn/hrnet.h"

#include "core/base/error.h"
#include "core/nn/heatmap_network.h"
#include "core/nn/resnet.h"
#include "core/nn/superanimal.h"
#include "core/nn/superanimal_learners.h"
#include "core/pose/vocabularies.h"

namespace pugmark::nn {
namespace {

int branchWidth(int branch) {
    return kHrnetWidth << branch;
}

std::string child(const std::string& parent, int index) {
    return parent + '.' + std::to_string(index);
}

/// Residual blocks on every resolution, then an exchange in which each resolution receives all the others.
class ExchangeModule {
public:
    ExchangeModule(Parameters& parameters, const std::string& name, int branches) : m_paths(branches) {
        for (int to = 0; to < branches; ++to) {
            const int width = branchWidth(to);
            m_branches.emplace_back(parameters, child(name + ".branches", to),
                                    ResidualStage::Shape{BlockKind::Basic, 4, width, width});
            m_paths[to].resize(branches);
            for (int from = 0; from < branches; ++from) {
                const std::string path = child(child(name + ".fuse_layers", to), from);
                const int source = branchWidth(from);
                if (from > to) {
                    m_paths[to][from].push_back(Conv::sequential(parameters, path, {source, width}));
                }
                for (int step = 0; step < to - from; ++step) {
                    const bool last = step + 1 == to - from;
                    m_paths[to][from].push_back(Conv::sequential(
                        parameters, child(path, step),
                        {source, last ? width : source, 3, 2, last ? Activation::None : Activation::Relu}));
                }
            }
        }
    }

    /// Only the first `outputs` resolutions are computed.
    std::vector<Tensor> operator()(std::vector<Tensor> maps, std::size_t outputs) const {
        for (std::size_t branch = 0; branch < maps.size(); ++branch) {
            maps[branch] = m_branches[branch](maps[branch]);
        }
        // Coarse outputs go first, so that the finest and largest map can be summed into without a copy.
        // Layers that learn overwrite nothing.
        std::vector<Tensor> sums(outputs);
        for (std::size_t to = outputs; to-- > 0;) {
            Tensor coarse;
            for (std::size_t from = maps.size() - 1; from > to; --from) {
                const Tensor narrowed = m_paths[to][from].front()(maps[from]);
                coarse = coarse.defined() ? addUpsampled(narrowed, coarse) : narrowed;
            }
            Tensor sum = to == 0 || maps[to].requires_grad() ? maps[to] : maps[to].clone();
            for (std::size_t from = 0; from < to; ++from) {
                const std::vector<Conv>& path = m_paths[to][from];
                Tensor reduced = maps[from];
                for (std::size_t step = 0; step + 1 < path.size(); ++step) {
                    reduced = path[step](reduced);
                }
                sum = path.back()(reduced, sum);
            }
            sums[to] = (coarse.defined() ? addUpsampled(sum, coarse) : sum).relu_();
        }
        return sums;
    }

private:
    std::vector<ResidualStage> m_branches;
    std::vector<std::vector<std::vector<Conv>>> m_paths; ///< [to][from]
};

/// The head is a transposed 1x1 convolution. It stays in float32, where neighbouring cells do not round to a tie.
HrnetMaps makeHrnetHead(Parameters& parameters, int keypoints) {
    const std::vector<std::int64_t> shape{kHrnetWidth, keypoints, 1, 1};
    if (parameters.learns(kHrnetHeadWeight)) {
        return [weight = parameters.variable(kHrnetHeadWeight, shape, {}),
                bias = parameters.variable(kHrnetHeadBias, {keypoints}, {})](const Tensor& features) {
            return at::conv2d(features, weight.transpose(0, 1), bias);
        };
    }
    Placement placement = parameters.placement();
    placement.type = at::kFloat;
    return Conv(parameters.take(kHrnetHeadWeight, shape).transpose(0, 1), parameters.take(kHrnetHeadBias, {keypoints}),
                {kHrnetWidth, keypoints}, placement);
}

class HrnetLayers {
public:
    HrnetLayers(Parameters& parameters, int keypoints, const std::string& prefix = "backbone.model.")
        : m_stem1(parameters, prefix + "conv1", prefix + "bn1", {3, 64, 3, 2, Activation::Relu}),
          m_stem2(parameters, prefix + "conv2", prefix + "bn2", {64, 64, 3, 2, Activation::Relu}),
          m_bottlenecks(parameters, prefix + "layer1", {BlockKind::Bottleneck, 4, 64, 256}),
          m_firstBranch(
              Conv::sequential(parameters, prefix + "transition1.0", {256, kHrnetWidth, 3, 1, Activation::Relu})),
          m_head(makeHrnetHead(parameters, keypoints)) {
        for (const int modules : {1, 4, 3}) {
            const int branch = static_cast<int>(m_stages.size()) + 1;
            const int source = branch == 1 ? 256 : branchWidth(branch - 1);
            const std::string transition = child(child(prefix + "transition" + std::to_string(branch), branch), 0);
            m_stages.push_back(
                {Conv::sequential(parameters, transition, {source, branchWidth(branch), 3, 2, Activation::Relu})});
            for (int module = 0; module < modules; ++module) {
                m_stages.back().modules.emplace_back(
                    parameters, child(prefix + "stage" + std::to_string(branch + 1), module), branch + 1);
            }
        }
    }

    Tensor operator()(const Tensor& images) const {
        Tensor coarsest = m_bottlenecks(m_stem2(m_stem1(images)));
        std::vector<Tensor> maps{m_firstBranch(coarsest)};
        for (const Stage& stage : m_stages) {
            maps.push_back(stage.newBranch(coarsest));
            for (const ExchangeModule& module : stage.modules) {
                maps = module(maps, &module == &m_stages.back().modules.back() ? 1 : maps.size());
            }
            coarsest = maps.back();
        }
        return m_head(maps.front().to(at::kFloat));
    }

private:
    struct Stage {
        Conv newBranch;
        std::vector<ExchangeModule> modules;
    };

    Conv m_stem1;
    Conv m_stem2;
    ResidualStage m_bottlenecks;
    Conv m_firstBranch;
    HrnetMaps m_head;
    std::vector<Stage> m_stages;
};

class Hrnet final : public HeatmapNetwork {
public:
    Hrnet(Parameters& parameters, const PoseSpec& spec, bool exact)
        : HeatmapNetwork(spec, parameters.placement(), exact ? PeakRule::Cell : PeakRule::Parabola),
          m_maps(makeHrnetMaps(parameters, spec.skeleton.size())) {}

private:
    Tensor heatmaps(const Tensor& images) const override { return m_maps(images); }

    HrnetMaps m_maps;
};

const Skeleton& hrnetVocabulary(const Weights& weights, const QString& path) {
    const auto bias = weights.find(kHrnetHeadBias);
    if (bias == weights.end()) {
        throw Error(path, Text::tr("this HRNet does not have SuperAnimal's head. Choose a SuperAnimal hrnet_w32 "
                                   "checkpoint."));
    }
    for (const Skeleton* skeleton : {&topViewMouseSkeleton(), &quadrupedSkeleton()}) {
        if (skeleton->size() == std::ssize(bias->second.values)) {
            return *skeleton;
        }
    }
    throw Error(path, Text::tr("this HRNet has %1 keypoints, which matches neither TopViewMouse (27) nor Quadruped "
                               "(39). Choose a SuperAnimal hrnet_w32 checkpoint.")
                          .arg(bias->second.values.size()));
}

} // namespace

HrnetMaps makeHrnetMaps(Parameters& parameters, int keypoints) {
    HrnetMaps maps = HrnetLayers(parameters, keypoints);
    parameters.checkAllUsed();
    return maps;
}

} // namespace pugmark::nn

namespace pugmark {

std::unique_ptr<PoseNetwork> makeHrnet(Weights weights, const QString& path, const Runtime& runtime, bool exact) {
    const PoseSpec spec{.skeleton = nn::hrnetVocabulary(weights, path)};
    return makeHrnet(std::move(weights), path, spec, runtime, exact);
}

std::unique_ptr<PoseNetwork> makeHrnet(Weights weights, const QString& path, const PoseSpec& spec,
                                       const Runtime& runtime, bool exact) {
    nn::Parameters parameters(std::move(weights), path, nn::kHrnetTitle, runtime);
    return std::make_unique<nn::Hrnet>(parameters, spec, exact);
}

} // namespace pugmark
