#include "core/base/error.h"
#include "core/nn/whole_frame/dlcrnet.h"
#include "core/nn/whole_frame/field_model.h"

#include <numeric>

namespace pugmark::nn {
namespace {

/// With more keypoints, the fields of all pairs would take longer than the backbone.
constexpr int kMostFullyJoined = 14;
/// In a larger skeleton, each keypoint is joined to so many of those before it.
constexpr int kJoinedNeighbours = 3;
/// The logit with which a new heatmap starts: a keypoint covers about a hundredth of a crop.
constexpr float kEmptyLogit = -4.5F;
constexpr float kNewCropContext = 2;

/// `limbs`, and those that the keypoints marked in `fresh` need.
std::vector<Limb> withLimbsFor(std::vector<Limb> limbs, const std::vector<bool>& fresh, const Skeleton& skeleton) {
    const int count = skeleton.size();
    for (int from = 0; from < count; ++from) {
        for (int to = from + 1; to < count; ++to) {
            const auto among = [&](const std::vector<Limb>& pairs) {
                return std::ranges::count(pairs, Limb(from, to)) + std::ranges::count(pairs, Limb(to, from)) > 0;
            };
            const bool wanted = count <= kMostFullyJoined || to - from <= kJoinedNeighbours || among(skeleton.links);
            if (wanted && (fresh[from] || fresh[to]) && !among(limbs)) {
                limbs.emplace_back(from, to);
            }
        }
    }
    return limbs;
}

Setting numberList(std::span<const int> numbers) {
    Setting list(Setting::Kind::List, {}, {});
    for (const int number : numbers) {
        list.append(Setting::plain(QString::number(number)));
    }
    return list;
}

void describeLimbs(PoseSpec& spec, std::span<const Limb> limbs, const QString& path) {
    if (limbs.empty()) {
        throw Error(path, Text::tr("DLCRNet joins keypoints to animals, so it needs at least two. Choose another "
                                   "network."));
    }
    Setting graph(Setting::Kind::List, {}, {});
    for (const auto& [from, to] : limbs) {
        graph.append(numberList(std::array{from, to}));
    }
    std::vector<int> all(limbs.size());
    std::iota(all.begin(), all.end(), 0);
    NetworkConfig config = *spec.network;
    config.skeleton = spec.skeleton;
    const QString head = kFieldHeadSettings;
    config.settings.set(head + ".predictor.graph", graph);
    config.settings.set(head + ".predictor.edges_to_keep", numberList(all));
    config.settings.set(head + ".predictor.num_multibodyparts", Setting::plain(QString::number(spec.skeleton.size())));
    const Setting targets = config.settings[head + ".target_generator.generators"];
    Setting generators(Setting::Kind::List, {}, {});
    for (Setting generator : targets.items()) {
        if (generator["graph"].exists()) {
            generator.set("graph", graph);
        }
        generators.append(std::move(generator));
    }
    config.settings.set(head + ".target_generator.generators", generators);
    spec.network = std::make_shared<const NetworkConfig>(std::move(config));
}

/// The arrays of the head, by their names within it.
class FieldHeadArrays {
public:
    explicit FieldHeadArrays(Weights& weights) : m_weights(weights) {}

    Tensor operator[](const std::string& name) const {
        Array& array = m_weights.at(kFieldHeadPrefix + name);
        return at::from_blob(array.values.data(), array.shape, at::kFloat);
    }

    /// Along `axis`, entry i becomes the old entry `sources[i]`, or 0 if that is -1.
    void rearrange(const std::string& name, int axis, std::span<const int> sources) const {
        const Tensor old = (*this)[name];
        std::vector<std::int64_t> shape = old.sizes().vec();
        shape[axis] = std::ssize(sources);
        const Tensor made = at::zeros(shape, at::kFloat);
        for (std::int64_t index = 0; index < shape[axis]; ++index) {
            if (sources[index] >= 0) {
                made.select(axis, index).copy_(old.select(axis, sources[index]));
            }
        }
        m_weights[kFieldHeadPrefix + name] = toArray(made);
    }

private:
    Weights& m_weights;
};

/// Every layer of the head is linear, and a long chain of random ones learns slowly. So the stages and the last layers
/// start by handing on the first maps of each new keypoint and limb.
void openPaths(Weights& weights, const FieldHeadShape& shape, std::span<const int> points,
               std::span<const int> fields) {
    const FieldHeadArrays head(weights);
    const auto handOn = [&](const std::string& layer, int channel, int input) {
        head[layer + ".weight"][channel][input][1][1].fill_(1);
    };
    const auto enlarge = [&](const std::string& layer, int channel, int input) {
        std::array bilinear{0.25F, 0.5F, 0.25F, 0.5F, 1.0F, 0.5F, 0.25F, 0.5F, 0.25F};
        head[layer + ".deconv_layers.0.weight"][input][channel].copy_(at::from_blob(bilinear.data(), {3, 3}));
    };
    for (int point = 0; point < shape.keypoints; ++point) {
        if (points[point] < 0) {
            handOn("hm_ref_layers.0", point, point);
            enlarge("heatmap_head", point, point);
            head["heatmap_head.deconv_layers.0.bias"][point].fill_(kEmptyLogit);
            enlarge("locref_head", 2 * point, 2 * point);
            enlarge("locref_head", 2 * point + 1, 2 * point + 1);
        }
    }
    for (int field = 0; field < shape.fields(); ++field) {
        if (fields[field] < 0) {
            for (int stage = 0; stage < shape.stages; ++stage) {
                handOn("paf_ref_layers." + std::to_string(stage), field, shape.keypoints + field);
            }
            enlarge("paf_head", field, shape.keypoints + field);
        }
    }
}

/// For maps that come as x and y.
std::vector<int> inPairs(std::span<const int> sources) {
    std::vector<int> doubled;
    for (const int source : sources) {
        doubled.insert(doubled.end(), {source < 0 ? -1 : 2 * source, source < 0 ? -1 : 2 * source + 1});
    }
    return doubled;
}

void rearrangeHead(Weights& weights, const FieldHeadShape& old, std::span<const int> points,
                   std::span<const int> fields) {
    const std::vector<int> offsets = inPairs(points);
    std::vector<int> inputs(points.begin(), points.end());
    for (const int field : fields) {
        inputs.push_back(field < 0 ? -1 : old.keypoints + field);
    }
    for (int feature = old.keypoints + old.fields(); feature < old.stageInputs(); ++feature) {
        inputs.push_back(feature);
    }
    const FieldHeadArrays head(weights);
    const auto change = [&](const std::string& layer, int outputAxis, std::span<const int> out,
                            std::span<const int> in) {
        head.rearrange(layer + ".weight", outputAxis, out);
        head.rearrange(layer + ".bias", 0, out);
        if (!in.empty()) {
            head.rearrange(layer + ".weight", 1 - outputAxis, in);
        }
    };
    change("convt1", 1, points, {});
    change("convt2", 1, offsets, {});
    change("convt3", 1, fields, {});
    for (int stage = 0; stage < old.stages; ++stage) {
        change("hm_ref_layers." + std::to_string(stage), 0, points, inputs);
        change("paf_ref_layers." + std::to_string(stage), 0, fields, inputs);
    }
    change("heatmap_head.deconv_layers.0", 1, points, inputs);
    change("locref_head.deconv_layers.0", 1, offsets, offsets);
    change("paf_head.deconv_layers.0", 1, fields, inputs);
}

} // namespace
} // namespace pugmark::nn

namespace pugmark {

bool isDlcrnet(const Weights& weights) {
    return weights.contains("backbone.conv_block1.0.weight") && weights.contains("heads.bodypart.convt1.weight");
}

Weights dlcrnetFromImageNet(Weights resnet50, const QString& path, PoseSpec& spec, std::uint64_t seed) {
    const int keypoints = spec.skeleton.size();
    nn::describeLimbs(spec, nn::withLimbsFor({}, std::vector(keypoints, true), spec.skeleton), path);
    // Frames take time in proportion to their pixels, so animals get only as many as their keypoints need.
    spec.framing = {.inputSize = keypoints <= 8    ? 128
                                 : keypoints <= 16 ? 192
                                                   : 256,
                    .context = nn::kNewCropContext,
                    .anchors = std::vector<int>(keypoints)};
    std::iota(spec.framing.anchors.begin(), spec.framing.anchors.end(), 0);

    Weights named;
    for (auto& [name, array] : resnet50) {
        if (!name.starts_with("fc.")) {
            named[nn::kBackbonePrefix + name] = std::move(array);
        }
    }
    nn::Parameters parameters(std::move(named), path, "ImageNet ResNet-50", {});
    parameters.train([](const std::string& name) { return !name.starts_with(nn::kBackbonePrefix); }, seed, true);
    parameters.takeCounters();
    const nn::FieldHeadShape shape(*spec.network, keypoints);
    const nn::FieldModel model(parameters, *spec.network, shape); // It makes the arrays that are missing.
    Weights weights = parameters.store();
    nn::openPaths(weights, shape, std::vector(keypoints, -1), std::vector(shape.fields(), -1));
    return weights;
}

void fitFrameScale(PoseSpec& spec, float medianDiagonal) {
    Framing& framing = spec.framing;
    const float diagonal = std::max(medianDiagonal, 8.0F);
    if (framing.context <= 0) {
        const int side = std::clamp(32 * static_cast<int>(std::ceil(nn::kNewCropContext * diagonal / 32)), 64, 448);
        framing = {.inputSize = side,
                   .context = std::clamp(static_cast<float>(side) / diagonal, 1.25F, 4.0F),
                   .anchors = std::vector<int>(spec.skeleton.size())};
        std::iota(framing.anchors.begin(), framing.anchors.end(), 0);
    }
    framing.frameScale = std::clamp(static_cast<float>(framing.inputSize) / framing.context / diagonal, 0.05F, 4.0F);
}

Weights withDlcrnetKeypoints(Weights weights, const QString& path, PoseSpec& spec, const Skeleton& skeleton,
                             std::span<const int> sources) {
    PUGMARK_CHECK(spec.network != nullptr && std::ssize(sources) == skeleton.size());
    const nn::FieldHeadShape old(*spec.network, spec.skeleton.size());
    const DeconvConfig& last = spec.network->head.heatmaps;
    if (old.stages == 0 || last.layers.size() != 1 || last.layers[0].kernel != 3 || last.finalKernel != 0) {
        throw Error(path, Text::tr("its head is not DLCRNet's usual one, so its keypoints cannot be changed. Train it "
                                   "with the keypoints that it has, or start from ImageNet."));
    }
    std::vector<Limb> limbs;
    std::vector<int> limbSources;
    for (int limb = 0; limb < std::ssize(old.rules.limbs); ++limb) {
        const auto from = std::ranges::find(sources, old.rules.limbs[limb].first);
        const auto to = std::ranges::find(sources, old.rules.limbs[limb].second);
        if (from != sources.end() && to != sources.end()) {
            limbs.emplace_back(static_cast<int>(from - sources.begin()), static_cast<int>(to - sources.begin()));
            limbSources.push_back(limb);
        }
    }
    std::vector<bool> fresh;
    for (const int source : sources) {
        fresh.push_back(source < 0);
    }
    limbs = nn::withLimbsFor(std::move(limbs), fresh, skeleton);
    limbSources.resize(limbs.size(), -1);
    spec.skeleton = skeleton;
    nn::describeLimbs(spec, limbs, path);

    const std::vector<int> fields = nn::inPairs(limbSources);
    nn::rearrangeHead(weights, old, sources, fields);
    nn::openPaths(weights, {*spec.network, skeleton.size()}, sources, fields);
    return weights;
}

} // namespace pugmark
