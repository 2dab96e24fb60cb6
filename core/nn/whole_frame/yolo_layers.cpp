#include "core/nn/whole_frame/yolo_layers.h"

namespace pugmark::nn {
namespace {

using YoloLayer = std::function<Tensor(const Tensor&)>;

constexpr double kYoloEpsilon = 1e-3;

std::map<std::string, int> widthsOf(const Weights& weights) {
    constexpr std::string_view kEnding = ".weight";
    std::map<std::string, int> widths;
    for (const auto& [name, array] : weights) {
        if (name.ends_with(kEnding) && !array.shape.empty() && !array.values.empty()) {
            widths[name.substr(0, name.size() - kEnding.size())] = static_cast<int>(array.shape.front());
        }
    }
    return widths;
}

/// C2f: two halves, a chain of bottlenecks on the second, and a convolution over all of those. The halves are made
/// apart, so that neither has to be copied out of a wider map.
YoloLayer splitBlock(YoloLayers& layers, const std::string& name, int& channels, bool residual) {
    const int half = std::max(layers.width(name + ".cv1.conv") / 2, 1);
    const Conv passing = layers.partOfUnit(name + ".cv1", channels, 0, half);
    const Conv chained = layers.partOfUnit(name + ".cv1", channels, half, half);
    std::vector<std::pair<Conv, Conv>> bottlenecks;
    for (std::string inner; layers.has((inner = name + ".m." + std::to_string(bottlenecks.size())) + ".cv1.conv");) {
        int width = half;
        Conv first = layers.unit(inner + ".cv1", width, 3);
        layers.parameters().take(inner + ".cv2.conv.weight", {half, width, 3, 3}); // It must end as wide as it began.
        bottlenecks.emplace_back(std::move(first), layers.unit(inner + ".cv2", width, 3));
    }
    channels = half * (2 + static_cast<int>(bottlenecks.size()));
    const Conv closing = layers.unit(name + ".cv2", channels, 1);
    return [=](const Tensor& input) {
        std::vector<Tensor> parts{passing(input), chained(input)};
        for (const auto& [first, second] : bottlenecks) {
            Tensor next = second(first(parts.back()));
            if (residual) {
                next.add_(parts.back());
            }
            parts.push_back(std::move(next));
        }
        return closing(at::cat(parts, 1));
    };
}

/// SPPF: the maxima over ever larger squares, side by side.
YoloLayer poolingBlock(YoloLayers& layers, const std::string& name, int& channels) {
    const Conv opening = layers.unit(name + ".cv1", channels, 1);
    channels *= 4;
    const Conv closing = layers.unit(name + ".cv2", channels, 1);
    return [=](const Tensor& input) {
        std::vector<Tensor> parts{opening(input)};
        while (parts.size() < 4) {
            parts.push_back(at::max_pool2d(parts.back(), {5, 5}, {1, 1}, {2, 2}));
        }
        return closing(at::cat(parts, 1));
    };
}

} // namespace

YoloLayers::YoloLayers(Weights weights, const QString& path, const Runtime& runtime)
    : m_widths(widthsOf(weights)), m_parameters(std::move(weights), path, "YOLOv8-pose", runtime) {}

Conv YoloLayers::unit(const std::string& name, int& channels, int kernel, int stride) {
    const int in = std::exchange(channels, width(name + ".conv"));
    return {m_parameters,
            name + ".conv",
            has(name + ".bn") ? name + ".bn" : "",
            {in, channels, kernel, stride, Activation::Silu, 1, 1, Norm::Batch, kYoloEpsilon}};
}

Conv YoloLayers::partOfUnit(const std::string& name, int channels, int first, int count) {
    const int whole = 2 * count;
    const auto part = [&](const char* field) {
        return m_parameters.take(name + field, {whole}).narrow(0, first, count);
    };
    const Tensor weight = m_parameters.take(name + ".conv.weight", {whole, channels, 1, 1}).narrow(0, first, count);
    const ConvShape shape{channels, count, 1, 1, Activation::Silu};
    if (!has(name + ".bn")) {
        return {weight, part(".conv.bias"), shape, m_parameters.placement()};
    }
    const Tensor gain = part(".bn.weight").div(part(".bn.running_var").add(kYoloEpsilon).sqrt());
    return {weight.mul(gain.view({-1, 1, 1, 1})), part(".bn.bias").sub(part(".bn.running_mean").mul(gain)), shape,
            m_parameters.placement()};
}

YoloTrunk::YoloTrunk(YoloLayers& layers) {
    std::map<int, int> widths;
    int channels = 3;
    const auto name = [](int number) { return "model." + std::to_string(number); };
    const auto halve = [&](int number) { m_layers[number] = layers.unit(name(number), channels, 3, 2); };
    const auto split = [&](int number, bool residual) {
        m_layers[number] = splitBlock(layers, name(number), channels, residual);
        widths[number] = channels;
    };
    halve(0);
    for (const int number : {1, 3, 5, 7}) {
        halve(number);
        split(number + 1, true);
    }
    m_layers[9] = poolingBlock(layers, name(9), channels);
    widths[9] = channels;
    for (const auto& [number, beside] : {std::pair{12, 6}, {15, 4}, {18, 12}, {21, 9}}) {
        if (number > 15) {
            halve(number - 2);
        }
        channels += widths[beside];
        split(number, false);
    }
    m_channels = {widths[15], widths[18], widths[21]};
}

std::array<Tensor, 3> YoloTrunk::operator()(const Tensor& images) const {
    const auto through = [this](Tensor maps, int first, int last) {
        for (int number = first; number <= last; ++number) {
            maps = m_layers.at(number)(maps);
        }
        return maps;
    };
    const auto joining = [this](int number, const Tensor& maps, const Tensor& beside) {
        const bool enlarge = maps.size(2) < beside.size(2);
        return m_layers.at(number)(
            at::cat({enlarge ? at::upsample_nearest2d(maps, beside.sizes().slice(2)) : maps, beside}, 1));
    };
    const Tensor stride8 = through(images, 0, 4);
    const Tensor stride16 = through(stride8, 5, 6);
    const Tensor stride32 = through(stride16, 7, 9);
    const Tensor descending = joining(12, stride32, stride16);
    const Tensor fine = joining(15, descending, stride8);
    const Tensor middle = joining(18, m_layers.at(16)(fine), descending);
    return {fine, middle, joining(21, m_layers.at(19)(middle), stride32)};
}

} // namespace pugmark::nn
