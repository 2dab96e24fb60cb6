#include "core/base/error.h"
#include "core/nn/images.h"
#include "core/nn/top_down/rtmpose_layers.h"
#include "core/nn/top_down/top_down.h"

#include <numeric>

namespace pugmark::nn {
namespace {

constexpr int kBinsPerMapCell = 4 * kBinsPerPixel;

/// What the logits of one keypoint say along one axis.
class AxisProfile {
public:
    explicit AxisProfile(std::span<const float> logits)
        : m_logits(logits), m_peak(std::ranges::max_element(logits) - logits.begin()) {
        if (std::isfinite(std::accumulate(logits.begin(), logits.end(), 0.0F))) { // Half precision can overflow.
            std::vector<float> sorted(logits.begin(), logits.end());
            const auto middle = sorted.begin() + std::ssize(sorted) / 2;
            std::ranges::nth_element(sorted, middle);
            m_median = *middle;
        }
    }

    float position() const { return static_cast<float>(m_peak) / kBinsPerPixel; }
    float height() const { return m_logits[m_peak] - m_median; }

    /// Of the peak, in a softmax of the logits times `sharpness`.
    float probability(float sharpness) const {
        float total = 0;
        for (const float logit : m_logits) {
            total += std::exp(std::max((logit - m_logits[m_peak]) * sharpness, -60.0F));
        }
        return 1 / total;
    }

    /// The mean height in each cell of a heatmap, as a row.
    cv::Mat cells() const {
        cv::Mat row = cv::Mat::zeros(1, static_cast<int>(m_logits.size()) / kBinsPerMapCell, CV_32F);
        for (int bin = 0; bin < row.cols * kBinsPerMapCell; ++bin) {
            row.at<float>(bin / kBinsPerMapCell) += std::max(m_logits[bin] - m_median, 0.0F) / kBinsPerMapCell;
        }
        return row;
    }

private:
    std::span<const float> m_logits;
    std::ptrdiff_t m_peak;
    float m_median = kMissing;
};

/// The factors of the logits along x and y, in DeepLabCut's confidence.
std::array<float, 2> sharpnessOf(const NetworkConfig& config) {
    const Setting predictor = config.settings["model.heads.bodypart.predictor"];
    if (!predictor["apply_softmax"].flag(true) || predictor["normalize_outputs"].flag(false)) {
        predictor.refuse(Text::tr("asks for a confidence that Pugmark does not compute. Run without --exact."));
    }
    const Setting sigma = predictor["sigma"];
    const auto along = [&](std::size_t axis) {
        const double deviation = (sigma.items().size() == 2 ? sigma.items()[axis] : sigma).number(6);
        return static_cast<float>(deviation * predictor["decode_beta"].number(150));
    };
    return {along(0), along(1)};
}

class RtmPose final : public PoseNetwork {
public:
    RtmPose(Parameters& parameters, const RtmPoseShape& shape, PoseSpec spec, bool exact)
        : m_spec(std::move(spec)), m_placement(parameters.placement()), m_layers(makeRtmPoseLayers(parameters, shape)) {
        if (exact) {
            m_sharpness = sharpnessOf(*m_spec.network);
        }
    }

    const PoseSpec& spec() const override { return m_spec; }
    int preferredBatch() const override { return m_placement.device.is_cpu() ? 4 : 32; }

    std::vector<CropPose> estimate(std::span<const cv::Mat> crops, bool keepHeatmaps) override {
        const c10::InferenceMode inference;
        std::vector<CropPose> results;
        while (results.size() < crops.size()) {
            const std::size_t count = std::min<std::size_t>(preferredBatch(), crops.size() - results.size());
            const auto [alongX, alongY] = logitsOf(crops.subspan(results.size(), count));
            for (std::int64_t crop = 0; crop < alongX.size(0); ++crop) {
                results.push_back(decode(alongX[crop], alongY[crop], keepHeatmaps));
            }
        }
        return results;
    }

private:
    /// On the host.
    AxisLogits logitsOf(std::span<const cv::Mat> crops) const {
        try {
            const Tensor images = networkInput(crops, m_placement, m_spec.network->normalisation);
            auto [alongX, alongY] = m_layers(images);
            if (m_spec.flipTest) {
                const Tensor partners = toDevice(m_spec.skeleton.mirrorOrder(), m_placement.device);
                const auto [mirroredX, mirroredY] = m_layers(images.flip(3));
                // Bins are places, not stretches: the mirror image of bin b is bins - b.
                alongX = alongX.add(mirroredX.flip(2).roll(1, 2).index_select(1, partners)).div_(2);
                alongY = alongY.add(mirroredY.index_select(1, partners)).div_(2);
            }
            return {toHost(alongX), toHost(alongY)};
        } catch (const c10::OutOfMemoryError&) {
            throw Error(Text::tr("The GPU has too little free memory for RTMPose. Close other programs that use it, or "
                                 "choose the device cpu."));
        }
    }

    CropPose decode(const Tensor& alongX, const Tensor& alongY, bool keepHeatmaps) const {
        const int keypoints = m_spec.skeleton.size();
        const auto columns = static_cast<std::size_t>(alongX.size(1));
        const auto rows = static_cast<std::size_t>(alongY.size(1));
        CropPose result;
        for (int index = 0; index < keypoints; ++index) {
            const AxisProfile x(valuesOf(alongX).subspan(index * columns, columns));
            const AxisProfile y(valuesOf(alongY).subspan(index * rows, rows));
            float confidence = 0;
            if (std::isfinite(x.height() + y.height())) {
                confidence = m_sharpness ? std::min(x.probability((*m_sharpness)[0]), y.probability((*m_sharpness)[1]))
                                         : std::min(x.height(), y.height());
            }
            result.pose.push_back({x.position(), y.position(), std::clamp(confidence, 1e-6F, 1.0F)});
            if (keepHeatmaps) {
                result.heatmaps.push_back(cv::Mat(y.cells().t() * x.cells()));
            }
        }
        if (keepHeatmaps) {
            result.heatmaps =
                result.heatmaps.reshape(1, {keypoints, result.heatmaps.rows / keypoints, result.heatmaps.cols});
        }
        return result;
    }

    PoseSpec m_spec;
    Placement m_placement;
    RtmPoseLayers m_layers;
    std::optional<std::array<float, 2>> m_sharpness; ///< Only for DeepLabCut's confidence.
};

} // namespace
} // namespace pugmark::nn

namespace pugmark {

std::unique_ptr<PoseNetwork> makeRtmPose(Weights weights, const QString& path, const PoseSpec& spec,
                                         const Runtime& runtime, bool exact) {
    const auto shape = nn::RtmPoseShape::of(weights, spec);
    nn::Parameters parameters(std::move(weights), path, nn::kRtmPoseTitle, runtime);
    return std::make_unique<nn::RtmPose>(parameters, shape, spec, exact);
}

} // namespace pugmark
