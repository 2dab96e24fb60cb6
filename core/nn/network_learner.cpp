#include "core/nn/network_learner.h"

namespace pugmark::nn {
namespace {

class NetworkLearner final : public Learner {
public:
    NetworkLearner(Parameters parameters, BatchLoss loss, const OptimiserSettings& settings)
        : m_parameters(std::move(parameters)), m_loss(std::move(loss)),
          m_optimiser(m_parameters.variables(), settings) {}

    float step(std::span<const Example> batch, float learningRate) override {
        const Tensor loss = m_loss(batch, m_parameters.placement());
        m_optimiser.minimise(loss, learningRate);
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

    Weights optimiserState() const override { return m_optimiser.state(); }
    void restoreOptimiser(const Weights& state, const QString& path) override { m_optimiser.restore(state, path); }

private:
    Parameters m_parameters;
    BatchLoss m_loss;
    Optimiser m_optimiser;
};

} // namespace

std::unique_ptr<Learner> makeLearner(Parameters parameters, BatchLoss loss, const OptimiserSettings& settings) {
    return std::make_unique<NetworkLearner>(std::move(parameters), std::move(loss), settings);
}

std::vector<cv::Mat> picturesOf(std::span<const Example> batch) {
    std::vector<cv::Mat> pictures;
    for (const Example& example : batch) {
        pictures.push_back(example.picture);
    }
    return pictures;
}

} // namespace pugmark::nn
