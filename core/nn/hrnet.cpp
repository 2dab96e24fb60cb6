#include "core/nn/backbones.h"

namespace pugmark::nn {
namespace {

constexpr int kHrnetBranches = 4;

std::string child(const std::string& parent, int index) {
    return parent + '.' + std::to_string(index);
}

/// Residual blocks on every resolution, then an exchange in which each resolution receives all the others.
class ExchangeModule {
public:
    ExchangeModule(Parameters& parameters, const std::string& name, int branches, int finest) : m_paths(branches) {
        for (int to = 0; to < branches; ++to) {
            const int width = finest << to;
            m_branches.emplace_back(parameters, child(name + ".branches", to),
                                    ResidualStage::Shape{BlockKind::Basic, 4, width, width});
            m_paths[to].resize(branches);
            for (int from = 0; from < branches; ++from) {
                const std::string path = child(child(name + ".fuse_layers", to), from);
                const int source = finest << from;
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

class HrnetLayers {
public:
    HrnetLayers(Parameters& parameters, const BackboneConfig& config, const std::string& prefix = kBackbonePrefix)
        : m_finest(config.name.section('w', -1).toInt()), m_outputs(config.allBranches ? kHrnetBranches : 1),
          m_stem1(parameters, prefix + "conv1", prefix + "bn1", {3, 64, 3, 2, Activation::Relu}),
          m_stem2(parameters, prefix + "conv2", prefix + "bn2", {64, 64, 3, 2, Activation::Relu}),
          m_bottlenecks(parameters, prefix + "layer1", {BlockKind::Bottleneck, 4, 64, 256}),
          m_firstBranch(
              Conv::sequential(parameters, prefix + "transition1.0", {256, m_finest, 3, 1, Activation::Relu})) {
        for (const int modules : {1, 4, 3}) {
            const int branch = static_cast<int>(m_stages.size()) + 1;
            const int source = branch == 1 ? 256 : m_finest << (branch - 1);
            const std::string transition = child(child(prefix + "transition" + std::to_string(branch), branch), 0);
            m_stages.push_back(
                {Conv::sequential(parameters, transition, {source, m_finest << branch, 3, 2, Activation::Relu})});
            for (int module = 0; module < modules; ++module) {
                m_stages.back().modules.emplace_back(
                    parameters, child(prefix + "stage" + std::to_string(branch + 1), module), branch + 1, m_finest);
            }
        }
        for (int branch = 0; config.widened && branch < kHrnetBranches; ++branch) {
            m_wideners.emplace_back(
                parameters, child(prefix + "incre_modules", branch),
                ResidualStage::Shape{BlockKind::Bottleneck, 1, m_finest << branch, kWidenedChannels << branch});
        }
    }

    int channels() const { return (m_wideners.empty() ? m_finest : kWidenedChannels) * ((1 << m_outputs) - 1); }

    Tensor operator()(const Tensor& images) const {
        Tensor coarsest = m_bottlenecks(m_stem2(m_stem1(images)));
        std::vector<Tensor> maps{m_firstBranch(coarsest)};
        for (const Stage& stage : m_stages) {
            maps.push_back(stage.newBranch(coarsest));
            for (const ExchangeModule& module : stage.modules) {
                maps = module(maps, &module == &m_stages.back().modules.back() ? m_outputs : maps.size());
            }
            coarsest = maps.back();
        }
        for (std::size_t branch = 0; branch < maps.size(); ++branch) {
            if (!m_wideners.empty()) {
                maps[branch] = m_wideners[branch](maps[branch]);
            }
            if (branch > 0) {
                maps[branch] = at::upsample_bilinear2d(maps[branch], {maps[0].size(2), maps[0].size(3)}, false);
            }
        }
        return maps.size() == 1 ? maps.front() : at::cat(maps, 1);
    }

private:
    static constexpr int kWidenedChannels = 128;

    struct Stage {
        Conv newBranch;
        std::vector<ExchangeModule> modules;
    };

    int m_finest; ///< The channels of the finest resolution. Each coarser one has twice as many.
    std::size_t m_outputs;
    Conv m_stem1;
    Conv m_stem2;
    ResidualStage m_bottlenecks;
    Conv m_firstBranch;
    std::vector<Stage> m_stages;
    std::vector<ResidualStage> m_wideners;
};

} // namespace

Backbone makeHrnetBackbone(Parameters& parameters, const BackboneConfig& config) {
    HrnetLayers layers(parameters, config);
    const int channels = layers.channels();
    return {std::move(layers), channels};
}

} // namespace pugmark::nn
