#include "core/base/error.h"
#include "core/nn/conv.h"
#include "core/nn/detector_backbones.h"
#include "core/nn/images.h"
#include "core/nn/regions.h"
#include "core/nn/top_down/arrays.h"
#include "core/nn/top_down/top_down.h"

namespace pugmark::nn {
namespace {

constexpr int kSsdSide = 320;
constexpr int kSsdLevels = 6;
constexpr int kSsdAnchors = 6; ///< In each cell.
/// What DeepLabCut keeps, whatever threshold its configuration has.
constexpr float kSsdLeastScore = 0.001F;
constexpr int kSsdMostBoxes = 300;

ConvShape ssdPointwise(int in, int out) {
    return {.in = in, .out = out, .activation = Activation::Relu6, .epsilon = kSsdEpsilon};
}

ConvShape ssdDepthwise(int width, int stride) {
    return {width, width, 3, stride, Activation::Relu6, width, 1, Norm::Batch, kSsdEpsilon};
}

/// The boxes of a level's cell, about the origin: two squares, then a wide and a tall one at 2:1 and at 3:1.
std::array<cv::Size2f, kSsdAnchors> ssdAnchorSizes(int level) {
    const auto share = [](int step) { return std::min(0.2F + 0.15F * static_cast<float>(step), 1.0F); };
    const auto sized = [](float side, float ratio) {
        return cv::Size2f(std::min(side * std::sqrt(ratio), 1.0F), std::min(side / std::sqrt(ratio), 1.0F)) *
               float{kSsdSide};
    };
    const float side = share(level);
    return {sized(side, 1), sized(std::sqrt(side * share(level + 1)), 1),
            sized(side, 2), sized(side, 0.5F),
            sized(side, 3), sized(side, 1 / 3.0F)};
}

/// Says `values` things of each anchor of one level.
class AnchorHead {
public:
    AnchorHead(Parameters& parameters, const std::string& name, int width, int values)
        : m_filter(Conv::sequential(parameters, name + ".0", ssdDepthwise(width, 1))),
          m_output(parameters, name + ".1", "", {width, values * kSsdAnchors}) {}

    /// On the host, as [row][column][anchor][value].
    Tensor operator()(const Tensor& map) const { return toHost(m_output(m_filter(map)).permute({0, 2, 3, 1})); }

private:
    Conv m_filter;
    Conv m_output;
};

class SsdLite final : public Detector {
public:
    SsdLite(Parameters& parameters, int tailWidth)
        : m_placement(parameters.placement()),
          m_backbone(makeSsdMobileNet(parameters, "model.backbone.features", tailWidth)) {
        const std::array<int, kSsdLevels> widths{kSsdFineWidth, tailWidth, 512, 256, 256, 128};
        for (int level = 0; level < kSsdLevels; ++level) {
            const int width = widths[level];
            const std::string number = std::to_string(level);
            m_scores.emplace_back(parameters, "model.head.classification_head.module_list." + number, width, 2);
            m_deltas.emplace_back(parameters, "model.head.regression_head.module_list." + number, width, 4);
            if (level >= 2) {
                const std::string name = "model.backbone.extra." + std::to_string(level - 2);
                m_halvings.push_back(
                    {Conv::sequential(parameters, name + ".0", ssdPointwise(widths[level - 1], width / 2)),
                     Conv::sequential(parameters, name + ".1", ssdDepthwise(width / 2, 2)),
                     Conv::sequential(parameters, name + ".2", ssdPointwise(width / 2, width))});
            }
        }
        parameters.checkAllUsed();
    }

    std::vector<Detection> detect(const cv::Mat& frame) override {
        const c10::InferenceMode inference;
        std::vector<Detection> candidates;
        try {
            const std::vector<Tensor> maps = look(frame);
            for (int level = 0; level < kSsdLevels; ++level) {
                addCandidates(maps[level], level, candidates);
            }
        } catch (const c10::OutOfMemoryError&) {
            throw Error(Text::tr("The GPU has too little free memory for the detector. Close other programs that use "
                                 "it, or choose the device cpu."));
        }
        const auto best = candidates.begin() + std::min<std::ptrdiff_t>(kSsdMostBoxes, std::ssize(candidates));
        std::ranges::partial_sort(candidates, best, std::greater(), &Detection::score);
        candidates.erase(best, candidates.end());

        const cv::Size2f scale = cv::Size2f(frame.size()) / float{kSsdSide};
        std::vector<Detection> found;
        for (const int index : suppressOverlaps(candidates, 0.55F, kSsdMostBoxes)) {
            const auto& [box, score] = candidates[index];
            found.push_back(
                {{box.x * scale.width, box.y * scale.height, box.width * scale.width, box.height * scale.height},
                 score});
        }
        return found;
    }

    int cost() const override { return 1; }

private:
    std::vector<Tensor> look(const cv::Mat& frame) const {
        // DeepLabCut standardises a picture and torchvision does so again. Both are linear, so they can come after the
        // resizing, where there are fewer pixels.
        const Tensor image =
            at::upsample_bilinear2d(toBatch({&frame, 1}, m_placement.device), {kSsdSide, kSsdSide}, false);
        std::vector<Tensor> maps = m_backbone(standardise(image).mul_(2).sub_(1).to(m_placement.type));
        for (const auto& [narrow, filter, widen] : m_halvings) {
            maps.push_back(widen(filter(narrow(maps.back()))));
        }
        return maps;
    }

    void addCandidates(const Tensor& map, int level, std::vector<Detection>& candidates) const {
        const Tensor logitMap = m_scores[level](map);
        const Tensor deltaMap = m_deltas[level](map);
        const std::span<const float> logits = valuesOf(logitMap);
        const std::array<cv::Size2f, kSsdAnchors> sizes = ssdAnchorSizes(level);
        const auto side = static_cast<std::size_t>(map.size(2));
        const auto middle = [side](std::size_t cell) {
            return (static_cast<float>(cell) + 0.5F) * kSsdSide / static_cast<float>(side);
        };
        for (std::size_t index = 0; 2 * index < logits.size(); ++index) {
            const float score = 1 / (1 + std::exp(logits[2 * index] - logits[2 * index + 1]));
            if (score > kSsdLeastScore) {
                const std::size_t cell = index / kSsdAnchors;
                const cv::Size2f size = sizes[index % kSsdAnchors];
                const Box anchor = Box::around(middle(cell % side), middle(cell / side), size.width, size.height);
                candidates.push_back(
                    {applyDeltas(anchor, &valuesOf(deltaMap)[4 * index], 10, 5, {kSsdSide, kSsdSide}), score});
            }
        }
    }

    Placement m_placement;
    Pyramid m_backbone;
    std::vector<std::array<Conv, 3>> m_halvings; ///< Each makes a further level from the one before.
    std::vector<AnchorHead> m_scores;
    std::vector<AnchorHead> m_deltas;
};

} // namespace
} // namespace pugmark::nn

namespace pugmark {

std::unique_ptr<Detector> makeSsdLite(Weights weights, const QString& path, const Runtime& runtime) {
    // The last blocks have half their width, unless the training began with ImageNet's weights.
    const int tailWidth = nn::extentOf(weights, "model.backbone.features.1.3.0.weight", 0) == 960 ? 960 : 480;
    nn::Parameters parameters(std::move(weights), path, "SSDLite", runtime);
    return std::make_unique<nn::SsdLite>(parameters, tailWidth);
}

Weights untrainedSsdLite() {
    nn::Parameters parameters({}, {}, "SSDLite", {});
    parameters.train([](const std::string&) { return true; }, 0);
    const nn::SsdLite built(parameters, 480); // It makes the arrays.
    return parameters.store();
}

} // namespace pugmark
