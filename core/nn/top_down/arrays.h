#pragma once

// What the networks of this folder need of their arrays and settings, beside convolutions.

#include "core/nn/parameters.h"
#include "core/nn/setting.h"

#include <opencv2/core/types.hpp>

namespace pugmark::nn {

/// The size of an array along `axis`; 0 if there is no such array or axis. Parameters::take() then names what is wrong.
int extentOf(const Weights& weights, const std::string& name, std::size_t axis);

/// Throws Error if `setting` is there and is not `usual`.
void requireUsual(const Setting& setting, const QString& usual);

/// A float32 array on the network's device. It is a variable if it learns.
Tensor denseArray(Parameters& parameters, const std::string& name, at::IntArrayRef shape, Initial initial);

struct PlaceCoding {
    int width = 0;          ///< Values in a code: sines and cosines of x and of y.
    double mostPeriods = 0; ///< Across the crop; the slowest wave has an eighth as many.
    int repeats = 1;        ///< How often each code is written.
};

/// A code for each cell of a grid over the crop, row by row. The product of two codes is greatest when they are of the
/// same place, also between grids, so layers that begin as such codes hand a place on.
std::vector<float> placeCodes(cv::Size grid, const PlaceCoding& coding, float gain);

/// A fully connected layer over the last dimension, in float32.
class LinearLayer {
public:
    struct Shape {
        int in = 0;
        int out = 0;
        bool bias = true;
        float gain = 1; ///< The size of a new layer's outputs, for inputs of size 1.
    };

    LinearLayer(Parameters& parameters, const std::string& name, const Shape& shape);
    Tensor operator()(const Tensor& input) const { return at::linear(input, m_weight, m_bias); }

private:
    Tensor m_weight;
    std::optional<Tensor> m_bias;
};

} // namespace pugmark::nn
