#include "core/nn/compact.h"
#include "core/nn/compact_net.h"
#include "core/nn/heatmap_network.h"
#include "core/nn/images.h"

#include <opencv2/imgproc.hpp>

namespace pugmark::nn {
namespace {

class CompactPose final : public HeatmapNetwork {
public:
    CompactPose(Parameters& parameters, const PoseSpec& spec)
        : HeatmapNetwork(spec, parameters.placement(), PeakRule::Mass),
          m_net(CompactNet::pose(parameters, spec.skeleton.size())) {}

private:
    Tensor heatmaps(const Tensor& images) const override {
        const Tensor logits = m_net(images);
        return placeLogProbabilities(logits).slice(2, 0, -1).exp().reshape(logits.sizes());
    }

    CompactNet m_net;
};

class CompactDetector final : public Detector {
public:
    explicit CompactDetector(Parameters& parameters)
        : m_placement(parameters.placement()), m_net(CompactNet::detector(parameters)) {}

    std::vector<Detection> detect(const cv::Mat& frame) override {
        const float scale = kCompactFrameSide / std::sqrt(static_cast<float>(frame.total()));
        std::vector<Detection> found = detectAt(frame, scale);
        // An animal that is tiny in a large frame shows only on a closer look.
        if (scale < 0.75F && std::ranges::none_of(found, [](const Detection& one) { return one.score > kClear; })) {
            std::ranges::copy(detectAt(frame, 2 * scale), std::back_inserter(found));
        }
        std::vector<Detection> kept;
        for (const int index : suppressOverlaps(found, 0.6F, 100)) {
            kept.push_back(found[index]);
        }
        return kept;
    }

    int cost() const override { return 5; }

private:
    static constexpr float kFaint = 0.12F;
    static constexpr float kClear = 0.3F;

    std::vector<Detection> detectAt(const cv::Mat& frame, float scale) const {
        const c10::InferenceMode inference;
        const auto scaled = [&](int length) { return std::max(cvRound(static_cast<float>(length) * scale), 1); };
        const cv::Size size(scaled(frame.cols), scaled(frame.rows));
        cv::Mat small;
        cv::resize(frame, small, size, 0, 0, scale < 1 ? cv::INTER_AREA : cv::INTER_LINEAR);
        cv::copyMakeBorder(small, small, 0, -size.height & 15, 0, -size.width & 15, cv::BORDER_CONSTANT);

        const Tensor output = toHost(m_net(networkInput({&small, 1}, m_placement)))[0];
        const Tensor scores = output.slice(0, 0, 1).sigmoid();
        const Tensor peaks = scores.eq(at::max_pool2d(scores, {3, 3}, {1, 1}, {1, 1})).logical_and(scores.gt(kFaint));
        const Tensor cells = peaks[0].nonzero().contiguous();
        const auto cell = cells.accessor<std::int64_t, 2>();
        const auto value = output.accessor<float, 3>();
        const float cellWidth =
            CompactNet::kDetectorStride * static_cast<float>(frame.cols) / static_cast<float>(size.width);
        const float cellHeight =
            CompactNet::kDetectorStride * static_cast<float>(frame.rows) / static_cast<float>(size.height);
        std::vector<Detection> found;
        for (std::int64_t index = 0; index < cells.size(0); ++index) {
            const std::int64_t row = cell[index][0];
            const std::int64_t column = cell[index][1];
            const auto at = [&](int channel) { return value[channel][row][column]; };
            const auto extent = [&](int channel) { return std::exp(std::clamp(at(channel), -2.0F, 4.0F)); };
            found.push_back({Box::around((static_cast<float>(column) + 0.5F + at(1)) * cellWidth,
                                         (static_cast<float>(row) + 0.5F + at(2)) * cellHeight, extent(3) * cellWidth,
                                         extent(4) * cellHeight),
                             1 / (1 + std::exp(-at(0)))});
        }
        return found;
    }

    Placement m_placement;
    CompactNet m_net;
};

} // namespace
} // namespace pugmark::nn

namespace pugmark {

std::unique_ptr<PoseNetwork> makeCompactPose(Weights weights, const QString& path, const PoseSpec& spec,
                                             const Runtime& runtime) {
    nn::Parameters parameters(std::move(weights), path, "the compact pose network", runtime);
    auto network = std::make_unique<nn::CompactPose>(parameters, spec);
    parameters.checkAllUsed();
    return network;
}

std::unique_ptr<Detector> makeCompactDetector(Weights weights, const QString& path, const Runtime& runtime) {
    nn::Parameters parameters(std::move(weights), path, "the compact detector", runtime);
    auto network = std::make_unique<nn::CompactDetector>(parameters);
    parameters.checkAllUsed();
    return network;
}

} // namespace pugmark
