#pragma once

#include "core/nn/conv.h"

namespace pugmark::nn {

/// Makes YOLO's layers, each as wide as its arrays are.
class YoloLayers {
public:
    YoloLayers(Weights weights, const QString& path, const Runtime& runtime);

    bool has(const std::string& name) const { return m_widths.contains(name); }
    /// Channels that a convolution gives, by its full name; 1 if there is none, which its maker then reports.
    int width(const std::string& name) const { return has(name) ? m_widths.at(name) : 1; }

    /// A convolution, a batch norm unless that was folded in before saving, and SiLU. `channels` goes from its input's
    /// to its output's.
    Conv unit(const std::string& name, int& channels, int kernel, int stride = 1);

    /// Rows `first` to `first + count` of a 1x1 unit().
    Conv partOfUnit(const std::string& name, int channels, int first, int count);

    Parameters& parameters() { return m_parameters; }

private:
    std::map<std::string, int> m_widths;
    Parameters m_parameters;
};

/// The backbone and the feature pyramid: layers 0 to 21.
class YoloTrunk {
public:
    explicit YoloTrunk(YoloLayers& layers);

    /// Maps at strides 8, 16 and 32, of images whose sides are multiples of 32.
    std::array<Tensor, 3> operator()(const Tensor& images) const;
    const std::array<int, 3>& channels() const { return m_channels; }

private:
    std::map<int, std::function<Tensor(const Tensor&)>> m_layers; ///< By their numbers in the file.
    std::array<int, 3> m_channels{};
};

} // namespace pugmark::nn
