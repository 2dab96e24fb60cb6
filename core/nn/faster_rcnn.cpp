#include "core/base/error.h"
#include "core/nn/conv.h"
#include "core/nn/detector_backbones.h"
#include "core/nn/images.h"
#include "core/nn/regions.h"
#include "core/nn/superanimal.h"

namespace pugmark::nn {
namespace {

/// DeepLabCut's settings for the SuperAnimal detectors.
constexpr float kMinAnimalScore = 0.6F;
constexpr int kMaxDetections = 100;
constexpr int kExactProposals = 1000;

/// The second stage's maps for this many regions stay in the processor's cache.
constexpr std::size_t kRegionsPerCall = 100;

class Dense {
public:
    /// With `fromRegion`, the inputs are a flattened region; they are reordered here from channels-first to -last.
    Dense(Parameters& parameters, const std::string& name, int in, int out, at::ScalarType type,
          bool fromRegion = false) {
        Tensor weight = parameters.take(name + ".weight", {out, in});
        if (fromRegion) {
            weight = weight.view({out, kPyramidWidth, -1}).transpose(1, 2).reshape({out, in});
        }
        const at::Device device = parameters.placement().device;
        m_weight = weight.to(device, type, false, true);
        m_bias = parameters.take(name + ".bias", {out}).to(device, type, false, true);
    }

    Tensor operator()(const Tensor& input) const {
        return at::linear(input.to(m_weight.scalar_type()), m_weight, m_bias);
    }

private:
    Tensor m_weight;
    Tensor m_bias;
};

cv::Size gridOf(const Tensor& map) {
    return {static_cast<int>(map.size(3)), static_cast<int>(map.size(2))};
}

std::span<const float> valuesOf(const Tensor& host) {
    return {host.const_data_ptr<float>(), static_cast<std::size_t>(host.numel())};
}

class FasterRcnn final : public Detector {
public:
    FasterRcnn(Parameters& parameters, bool mobile, bool exact)
        : m_placement(parameters.placement()), m_mobile(mobile),
          m_proposals(exact ? kExactProposals : kExactProposals / 10),
          m_pyramid((mobile ? makeMobileNetPyramid : makeResNet50Pyramid)(parameters, "model.backbone")),
          m_objectness(parameters, "model.rpn.head.cls_logits", "", {kPyramidWidth, mobile ? 15 : 3}),
          m_anchorDeltas(parameters, "model.rpn.head.bbox_pred", "", {kPyramidWidth, mobile ? 60 : 12}),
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
    }

    std::vector<Detection> detect(const cv::Mat& frame) override {
        const c10::InferenceMode inference;
        const double scale =
            std::min(800.0 / std::min(frame.cols, frame.rows), 1333.0 / std::max(frame.cols, frame.rows));
        const cv::Size size(std::max(cvFloor(frame.cols * scale), 1), std::max(cvFloor(frame.rows * scale), 1));
        std::vector<Detection> candidates;
        try {
            // The published detectors were trained on pictures standardised twice, by DeepLabCut and by torchvision.
            Tensor image = standardise(standardise(toBatch({&frame, 1}, m_placement.device)));
            image = at::upsample_bilinear2d(image, {size.height, size.width}, false);
            image = at::constant_pad_nd(image, {0, -size.width & 31, 0, -size.height & 31});
            const std::vector<Tensor> maps = m_pyramid(image.to(m_placement.type));
            candidates = classify(maps, propose(maps, gridOf(image), size), gridOf(image), size);
        } catch (const c10::OutOfMemoryError&) {
            throw Error(Text::tr("The GPU has too little free memory for the detector. Close other programs that use "
                                 "it, or choose the device cpu."));
        }

        const float scaleX = static_cast<float>(frame.cols) / static_cast<float>(size.width);
        const float scaleY = static_cast<float>(frame.rows) / static_cast<float>(size.height);
        std::vector<Detection> found;
        for (const int index : suppressOverlaps(candidates, 0.5F, kMaxDetections)) {
            const auto& [box, score] = candidates[index];
            found.push_back({{box.x * scaleX, box.y * scaleY, box.width * scaleX, box.height * scaleY}, score});
        }
        return found;
    }

    int cost() const override { return m_mobile ? 2 : 16; }

private:
    std::vector<Box> propose(std::vector<Tensor> maps, cv::Size padded, cv::Size size) const {
        maps.push_back(maps.back().slice(2, 0, std::nullopt, 2).slice(3, 0, std::nullopt, 2));
        std::vector<Tensor> outputs; // Keeps alive what the levels point into.
        const auto run = [&](const Conv& head, const Tensor& features) {
            return valuesOf(outputs.emplace_back(toHost(head(features).permute({0, 2, 3, 1}))));
        };
        const std::vector<float> sizes{32, 64, 128, 256, 512};
        std::vector<ProposalLevel> levels;
        for (Tensor features : maps) {
            for (const Conv& conv : m_proposalConvs) {
                features = conv(features);
            }
            const cv::Size grid = gridOf(features);
            levels.push_back({grid,
                              {padded.width / grid.width, padded.height / grid.height},
                              m_mobile ? sizes : std::vector{sizes[levels.size()]},
                              run(m_objectness, features),
                              run(m_anchorDeltas, features)});
        }
        return selectProposals(levels, size, m_mobile ? 0.05F : 0.0F, m_proposals);
    }

    std::vector<Detection> classify(const std::vector<Tensor>& maps, std::span<const Box> proposals, cv::Size padded,
                                    cv::Size size) const {
        std::vector<SampledLevel> levels;
        std::vector<Tensor> cells;
        std::int64_t rows = 0;
        for (const Tensor& map : maps) {
            levels.push_back({gridOf(map), std::ilogb(padded.width / gridOf(map).width), rows});
            cells.push_back(map.permute({0, 2, 3, 1}).reshape({-1, kPyramidWidth}));
            rows += cells.back().size(0);
        }
        const Tensor table = at::cat(cells);

        std::vector<Detection> candidates;
        for (std::size_t first = 0; first < proposals.size(); first += kRegionsPerCall) {
            const auto regions = proposals.subspan(first, std::min(kRegionsPerCall, proposals.size() - first));
            const Tensor features = describe(table, regionTaps(regions, levels));
            const Tensor scores = toHost(m_classes(features).softmax(1).select(1, 1));
            const Tensor deltas = toHost(m_boxDeltas(features).slice(1, 4));
            for (std::size_t index = 0; index < regions.size(); ++index) {
                const float score = valuesOf(scores)[index];
                const Box box = applyDeltas(regions[index], &valuesOf(deltas)[4 * index], 10, 5, size);
                if (score > kMinAnimalScore && box.width >= 1e-2F && box.height >= 1e-2F) {
                    candidates.push_back({box, score});
                }
            }
        }
        return candidates;
    }

    /// One vector for each region. An embedding bag is the weighted sum of rows that RoIAlign needs, on any device.
    Tensor describe(const Tensor& table, RegionTaps taps) const {
        const std::int64_t count = std::ssize(taps.rows);
        std::vector<std::int64_t> starts;
        for (std::int64_t start = 0; start < count; start += kTapsPerBin) {
            starts.push_back(start);
        }
        const at::Device device = m_placement.device;
        const Tensor bins = std::get<0>(at::embedding_bag(
            table, at::from_blob(taps.rows.data(), {count}, at::kLong).to(device),
            at::from_blob(starts.data(), {std::ssize(starts)}, at::kLong).to(device), false, 0, false,
            at::from_blob(taps.weights.data(), {count}, at::kFloat).to(device, m_placement.type), false));
        Tensor features = bins.view({-1, kRegionSide, kRegionSide, kPyramidWidth}).permute({0, 3, 1, 2});
        for (const Conv& conv : m_regionConvs) {
            features = conv(features);
        }
        features = features.permute({0, 2, 3, 1}).flatten(1);
        for (const Dense& dense : m_regionDense) {
            features = dense(features).relu_();
        }
        return features;
    }

    Placement m_placement;
    bool m_mobile;
    int m_proposals;
    Pyramid m_pyramid;
    std::vector<Conv> m_proposalConvs;
    Conv m_objectness;
    Conv m_anchorDeltas;
    std::vector<Conv> m_regionConvs;
    std::vector<Dense> m_regionDense;
    Dense m_classes;
    Dense m_boxDeltas;
};

} // namespace
} // namespace pugmark::nn

namespace pugmark {

std::unique_ptr<Detector> makeFasterRcnn(Weights weights, const QString& path, const Runtime& runtime, bool exact) {
    const bool mobile = identifyArchitecture(weights, path) == Architecture::FasterRcnnMobileNet;
    nn::Parameters parameters(std::move(weights), path,
                              mobile ? "Faster R-CNN MobileNet" : "Faster R-CNN ResNet-50 FPN v2", runtime);
    auto detector = std::make_unique<nn::FasterRcnn>(parameters, mobile, exact);
    parameters.checkAllUsed();
    return detector;
}

} // namespace pugmark
