#include "core/base/error.h"
#include "core/nn/faster_rcnn_net.h"
#include "core/nn/images.h"
#include "core/nn/superanimal.h"
#include "core/nn/superanimal_learners.h"

namespace pugmark::nn {
namespace {

/// DeepLabCut's settings for the SuperAnimal detectors.
constexpr int kMaxDetections = 100;
constexpr int kExactProposals = 1000;

/// The second stage's maps for this many regions stay in the processor's cache.
constexpr std::size_t kRegionsPerCall = 100;

class FasterRcnn final : public Detector {
public:
    FasterRcnn(Parameters& parameters, bool mobile, bool exact, float threshold)
        : m_net(parameters, mobile), m_mobile(mobile), m_proposals(exact ? kExactProposals : kExactProposals / 10),
          m_threshold(threshold) {}

    std::vector<Detection> detect(const cv::Mat& frame) override {
        const c10::InferenceMode inference;
        const double scale = fasterRcnnScale(frame.size());
        const cv::Size size(std::max(cvFloor(frame.cols * scale), 1), std::max(cvFloor(frame.rows * scale), 1));
        std::vector<Detection> candidates;
        try {
            candidates = classify(m_net.look(frame, size));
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
    std::vector<Detection> classify(const FasterRcnnNet::Features& features) const {
        const std::vector<Box> proposals = m_net.propose(features, m_proposals);
        std::vector<Detection> candidates;
        for (std::size_t first = 0; first < proposals.size(); first += kRegionsPerCall) {
            const auto regions =
                std::span(proposals).subspan(first, std::min(kRegionsPerCall, proposals.size() - first));
            const FasterRcnnNet::Verdicts verdicts = m_net.judgeRegions(features, regions);
            const Tensor scores = toHost(verdicts.logits.sigmoid());
            const Tensor deltas = toHost(verdicts.deltas);
            for (std::size_t index = 0; index < regions.size(); ++index) {
                const float score = valuesOf(scores)[index];
                const Box box = applyDeltas(regions[index], &valuesOf(deltas)[4 * index], kRegionShiftWeight,
                                            kRegionSizeWeight, features.size);
                if (score > m_threshold && box.width >= 1e-2F && box.height >= 1e-2F) {
                    candidates.push_back({box, score});
                }
            }
        }
        return candidates;
    }

    FasterRcnnNet m_net;
    bool m_mobile;
    int m_proposals;
    float m_threshold;
};

} // namespace
} // namespace pugmark::nn

namespace pugmark {

double fasterRcnnScale(cv::Size frame) {
    return std::min(800.0 / std::min(frame.width, frame.height), 1333.0 / std::max(frame.width, frame.height));
}

std::unique_ptr<Detector> makeFasterRcnn(Weights weights, const QString& path, const Runtime& runtime, bool exact,
                                         float threshold) {
    const bool mobile = identifyArchitecture(weights, path) == Architecture::FasterRcnnMobileNet;
    nn::Parameters parameters(std::move(weights), path, nn::FasterRcnnNet::title(mobile), runtime);
    return std::make_unique<nn::FasterRcnn>(parameters, mobile, exact, threshold);
}

} // namespace pugmark
