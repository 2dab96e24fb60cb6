#include "core/nn/compact.h"
#include "core/nn/compact_net.h"
#include "core/nn/images.h"
#include "core/nn/losses.h"

namespace pugmark::nn {
namespace {

constexpr double kWeightDecay = 0.05;
constexpr double kMaxGradientNorm = 5;

Parameters learningParameters(Weights start, const QString& path, Runtime runtime, std::uint64_t seed) {
    runtime.precision = Precision::Float32;
    Parameters parameters(std::move(start), path, "ResNet-18", runtime);
    parameters.train(CompactNet::learns, seed);
    return parameters;
}

class CompactLearner final : public Learner {
public:
    using Loss = Tensor (*)(const Tensor&, std::span<const Example>);

    CompactLearner(Parameters parameters, CompactNet net, Loss loss)
        : m_parameters(std::move(parameters)), m_net(std::move(net)), m_loss(loss) {
        for (const auto& [name, variable] : m_parameters.variables()) {
            if (variable.requires_grad()) {
                Group& group = m_groups[variable.dim() == 4 ? 1 : 0];
                group.variables.push_back(variable);
                group.means.push_back(at::zeros_like(variable));
                group.squares.push_back(at::zeros_like(variable));
            }
        }
        m_groups[1].decay = kWeightDecay;
        m_steps = at::zeros({}, m_groups[0].variables.front().options());
    }

    float step(std::span<const Example> batch, float learningRate) override {
        std::vector<cv::Mat> pictures;
        for (const Example& example : batch) {
            pictures.push_back(example.picture);
        }
        for (const auto& [name, variable] : m_parameters.variables()) {
            variable.mutable_grad().reset();
        }
        const Tensor loss = m_loss(m_net(networkInput(pictures, m_parameters.placement())), batch);
        loss.backward();
        update(learningRate);
        return loss.item<float>();
    }

    Weights weights() const override { return m_parameters.store(); }

    Weights gradients() const override {
        Weights all;
        for (const auto& [name, variable] : m_parameters.variables()) {
            if (variable.grad().defined()) {
                all[name] = toArray(variable.grad());
            }
        }
        return all;
    }

private:
    void update(float learningRate) {
        const c10::NoGradGuard noGradients;
        Tensor squares = at::zeros_like(m_steps);
        for (const Group& group : m_groups) {
            for (const Tensor& variable : group.variables) {
                squares.add_(variable.grad().norm().square());
            }
        }
        const Tensor excess = squares.sqrt().div(kMaxGradientNorm).clamp_min(1);
        m_steps.add_(1);
        for (const Group& group : m_groups) {
            std::vector<Tensor> gradients;
            for (const Tensor& variable : group.variables) {
                gradients.push_back(variable.grad());
            }
            const std::vector<Tensor> steps(gradients.size(), m_steps);
            at::_fused_adamw_(group.variables, gradients, group.means, group.squares, {}, steps, learningRate, 0.9,
                              0.99, group.decay, 1e-8, false, false, excess);
        }
    }

    /// Convolution weights decay; biases and norms do not.
    struct Group {
        std::vector<Tensor> variables, means, squares;
        double decay = 0;
    };

    Parameters m_parameters;
    CompactNet m_net;
    Loss m_loss;
    std::array<Group, 2> m_groups;
    Tensor m_steps;
};

} // namespace
} // namespace pugmark::nn

namespace pugmark {

std::unique_ptr<Learner> makePoseLearner(Weights start, const QString& path, int keypoints, const Runtime& runtime,
                                         std::uint64_t seed) {
    nn::Parameters parameters = nn::learningParameters(std::move(start), path, runtime, seed);
    nn::CompactNet net = nn::CompactNet::pose(parameters, keypoints);
    return std::make_unique<nn::CompactLearner>(std::move(parameters), std::move(net), nn::poseLoss);
}

std::unique_ptr<Learner> makeDetectorLearner(Weights start, const QString& path, const Runtime& runtime,
                                             std::uint64_t seed) {
    // A new detector starts out expecting few centres, and boxes of a few cells.
    start.emplace("head.bias", Array{{nn::CompactNet::kDetectorChannels}, {-4, 0, 0, 1.2F, 1.2F}});
    nn::Parameters parameters = nn::learningParameters(std::move(start), path, runtime, seed);
    nn::CompactNet net = nn::CompactNet::detector(parameters);
    return std::make_unique<nn::CompactLearner>(std::move(parameters), std::move(net), nn::detectorLoss);
}

Weights withoutHead(Weights weights) {
    std::erase_if(weights, [](const auto& entry) { return entry.first.starts_with("head."); });
    return weights;
}

} // namespace pugmark
