#include "core/nn/top_down/arrays.h"

#include "core/base/error.h"

#include <numbers>

namespace pugmark::nn {

int extentOf(const Weights& weights, const std::string& name, std::size_t axis) {
    constexpr std::int64_t kLargest = 1 << 20;
    const auto found = weights.find(name);
    if (found == weights.end() || axis >= found->second.shape.size()) {
        return 0;
    }
    return static_cast<int>(std::min(found->second.shape[axis], kLargest));
}

void requireUsual(const Setting& setting, const QString& usual) {
    if (const QString value = setting.text(usual); value != usual) {
        setting.refuse(Text::tr("is %1, and Pugmark builds only %2. Run this model in DeepLabCut.").arg(value, usual));
    }
}

Tensor denseArray(Parameters& parameters, const std::string& name, at::IntArrayRef shape, Initial initial) {
    if (parameters.learns(name)) {
        return parameters.variable(name, shape, initial);
    }
    return parameters.take(name, shape).to(parameters.placement().device, at::kFloat, false, true);
}

std::vector<float> placeCodes(cv::Size grid, const PlaceCoding& coding, float gain) {
    std::vector<float> codes;
    for (int cell = 0; cell < grid.area(); ++cell) {
        const int row = cell / grid.width;
        const std::array place{(cell % grid.width + 0.5) / grid.width, (row + 0.5) / grid.height};
        for (int index = 0; index < coding.repeats * coding.width; ++index) {
            const int value = index % coding.width;
            const int wave = value / 4;
            const double periods = coding.mostPeriods * std::lerp(0.125, 1.0, std::fmod(wave * std::numbers::phi, 1.0));
            const double turns = periods * place[value / 2 % 2] + 0.25 * (value % 2);
            codes.push_back(gain * static_cast<float>(std::sin(2 * std::numbers::pi * turns)));
        }
    }
    return codes;
}

LinearLayer::LinearLayer(Parameters& parameters, const std::string& name, const Shape& shape)
    : m_weight(denseArray(parameters, name + ".weight", {shape.out, shape.in},
                          {0, shape.gain / std::sqrt(static_cast<float>(shape.in))})) {
    if (shape.bias) {
        m_bias = denseArray(parameters, name + ".bias", {shape.out}, {});
    }
}

} // namespace pugmark::nn
