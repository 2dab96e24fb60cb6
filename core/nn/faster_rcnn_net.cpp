#include "core/nn/faster_rcnn_net.h"

#include "core/nn/images.h"

namespace pugmark::nn {
namespace {

cv::Size gridOf(const Tensor& map) {
    return {static_cast<int>(map.size(3)), static_cast<int>(map.size(2))};
}

} // namespace

FasterRcnnNet::Dense::Dense(Parameters& parameters, const std::string& name, int in, int out, at::ScalarType type,
                            bool fromRegion) {
    if (parameters.learns(name)) {
        m_weight = parameters.variable(name + ".weight", {out, in}, {});
        m_bias = parameters.variable(name + ".bias", {out}, {});
        return;
    }
    Tensor weight = parameters.take(name + ".weight", {out, in});
    if (fromRegion) {
        weight = weight.view({out, kPyramidWidth, -1}).transpose(1, 2).reshape({out, in});
        m_channelsLast = true;
    }
    const at::Device device = parameters.placement().device;
    m_weight = weight.to(device, type, false, true);
    m_bias = parameters.take(name + ".bias", {out}).to(device, type, false, true);
}

Tensor FasterRcnnNet::Dense::operator()(const Tensor& input) const {
    const Tensor rows = (m_channelsLast ? input.permute({0, 2, 3, 1}) : input).flatten(1);
    return at::linear(rows.to(m_weight.scalar_type()), m_weight, m_bias);
}

FasterRcnnNet::FasterRcnnNet(Parameters& parameters, bool mobile)
    : m_placement(parameters.placement()), m_mobile(mobile), m_anchorsPerCell(mobile ? 15 : 3),
      m_pyramid((mobile ? makeMobileNetPyramid : makeResNet50Pyramid)(parameters, "model.backbone")),
      m_objectness(parameters, "model.rpn.head.cls_logits", "", {kPyramidWidth, m_anchorsPerCell}),
      m_anchorDeltas(parameters, "model.rpn.head.bbox_pred", "", {kPyramidWidth, 4 * m_anchorsPerCell}),
      m_classes(parameters, "model.roi_heads.box_predictor.cls_score", 1024, 2, at::kFloat),
      m_boxDeltas(parameters, "model.roi_heads.box_predictor.bbox_pred", 1024, 8, at::kFloat) {
    const ConvShape square{kPyramidWidth, kPyramidWidth, 3, 1, Activation::Relu};
    for (int index = 0; index < (mobile ? 1 : 2); ++index) {
        m_proposalConvs.emplace_back(parameters, "model.rpn.head.conv." + std::to_string(index) + ".0", "", square);
    }
    const std::string head = "model.roi_heads.box_head.";
    for (int index = 0; index < (mobile ? 0 : 4); ++index) {
        m_regionConvs.push_back(Conv::sequential(parameters, head + std::to_string(index), square));
    }
    m_regionDense.emplace_back(parameters, head + (mobile ? "fc6" : "5"), kPyramidWidth * kRegionSide * kRegionSide,
                               1024, m_placement.type, true);
    if (mobile) {
        m_regionDense.emplace_back(parameters, head + "fc7", 1024, 1024, m_placement.type);
    }
    parameters.checkAllUsed();
}

FasterRcnnNet::Features FasterRcnnNet::look(const cv::Mat& picture, cv::Size size) const {
    // The published detectors were trained on pictures standardised twice, by DeepLabCut and by torchvision.
    Tensor image = standardise(standardise(toBatch({&picture, 1}, m_placement.device)));
    image = at::upsample_bilinear2d(image, {size.height, size.width}, false);
    image = at::constant_pad_nd(image, {0, -size.width & 31, 0, -size.height & 31});

    Features features{.maps = m_pyramid(image.to(m_placement.type)), .size = size, .padded = gridOf(image)};
    features.maps.push_back(features.maps.back().slice(2, 0, std::nullopt, 2).slice(3, 0, std::nullopt, 2));
    std::vector<Tensor> cells;
    std::int64_t rows = 0;
    for (const Tensor& map : features.maps) {
        features.levels.push_back({gridOf(map), std::ilogb(features.padded.width / gridOf(map).width), rows});
        cells.push_back(map.permute({0, 2, 3, 1}).reshape({-1, kPyramidWidth}));
        rows += cells.back().size(0);
    }
    features.cells = at::cat(cells);
    return features;
}

ProposalLevel FasterRcnnNet::proposalLevel(const Features& features, std::size_t level) const {
    const std::vector<float> sizes{32, 64, 128, 256, 512};
    const cv::Size grid = features.levels[level].grid;
    return {.grid = grid,
            .stride = {features.padded.width / grid.width, features.padded.height / grid.height},
            .anchorSizes = m_mobile ? sizes : std::vector{sizes[level]}};
}

std::vector<Box> FasterRcnnNet::propose(const Features& features, int limit) const {
    const c10::NoGradGuard noGradients;
    std::vector<Tensor> outputs; // Keeps alive what the levels point into.
    const auto run = [&](const Conv& head, const Tensor& map) {
        return valuesOf(outputs.emplace_back(toHost(head(map).permute({0, 2, 3, 1}))));
    };
    std::vector<ProposalLevel> levels;
    for (Tensor map : features.maps) {
        for (const Conv& conv : m_proposalConvs) {
            map = conv(map);
        }
        ProposalLevel& level = levels.emplace_back(proposalLevel(features, levels.size()));
        level.logits = run(m_objectness, map);
        level.deltas = run(m_anchorDeltas, map);
    }
    return selectProposals(levels, features.size, m_mobile ? 0.05F : 0.0F, limit);
}

FasterRcnnNet::Verdicts FasterRcnnNet::judgeRegions(const Features& features, std::span<const Box> regions) const {
    const RegionTaps taps = regionTaps(regions, std::span(features.levels).first(features.levels.size() - 1));
    std::vector<std::int64_t> starts;
    for (std::int64_t start = 0; start < std::ssize(taps.rows); start += kTapsPerBin) {
        starts.push_back(start);
    }
    // An embedding bag is the weighted sum of rows that RoIAlign needs, on any device.
    const at::Device device = m_placement.device;
    const Tensor bins =
        std::get<0>(at::embedding_bag(features.cells, toDevice(taps.rows, device), toDevice(starts, device), false, 0,
                                      false, toDevice(taps.weights, device).to(m_placement.type), false));
    Tensor described = bins.view({-1, kRegionSide, kRegionSide, kPyramidWidth}).permute({0, 3, 1, 2});
    for (const Conv& conv : m_regionConvs) {
        described = conv(described);
    }
    for (const Dense& dense : m_regionDense) {
        described = dense(described).relu_();
    }
    const Tensor classes = m_classes(described);
    return {classes.select(1, 1).sub(classes.select(1, 0)), m_boxDeltas(described).slice(1, 4)};
}

std::vector<Box> FasterRcnnNet::anchors(const Features& features) const {
    std::vector<Box> all;
    for (std::size_t level = 0; level < features.levels.size(); ++level) {
        const std::vector<Box> some = anchorsOf(proposalLevel(features, level));
        all.insert(all.end(), some.begin(), some.end());
    }
    return all;
}

FasterRcnnNet::Verdicts FasterRcnnNet::judgeAnchors(const Features& features, std::span<const int> indices) const {
    const auto reach = static_cast<int>(m_proposalConvs.size());
    std::vector<std::int64_t> rows; // -1 beyond a map's edge.
    std::vector<std::int64_t> outputs;
    for (const int index : indices) {
        const int row = index / m_anchorsPerCell;
        const SampledLevel& level =
            *std::prev(std::ranges::upper_bound(features.levels, row, {}, &SampledLevel::firstRow));
        const auto cell = static_cast<int>(row - level.firstRow);
        const cv::Point centre(cell % level.grid.width, cell / level.grid.width);
        for (int down = -reach; down <= reach; ++down) {
            for (int across = -reach; across <= reach; ++across) {
                const bool onMap = cv::Rect({}, level.grid).contains(centre + cv::Point(across, down));
                rows.push_back(onMap ? row + down * level.grid.width + across : -1);
            }
        }
        outputs.push_back(std::ssize(outputs) * m_anchorsPerCell + index % m_anchorsPerCell);
    }

    const auto asPatches = [&](const Tensor& cells) {
        return cells.view({std::ssize(indices), 2 * reach + 1, 2 * reach + 1, -1}).permute({0, 3, 1, 2});
    };
    const auto withoutRim = [](const Tensor& patch) { return patch.slice(2, 1, -1).slice(3, 1, -1); };
    const Tensor wanted = toDevice(rows, m_placement.device);
    Tensor patches = asPatches(features.cells.index_select(0, wanted.clamp_min(0)));
    Tensor onMap = asPatches(wanted.ge(0));
    for (const Conv& conv : m_proposalConvs) {
        patches = withoutRim(conv(patches.mul(onMap)));
        onMap = withoutRim(onMap);
    }
    const Tensor chosen = toDevice(outputs, m_placement.device);
    return {m_objectness(patches).flatten().index_select(0, chosen),
            m_anchorDeltas(patches).reshape({-1, 4}).index_select(0, chosen)};
}

} // namespace pugmark::nn
