#pragma once

#include "core/nn/parameters.h"

namespace pugmark::nn {

inline constexpr int kPyramidWidth = 256;

/// From a batch of images to a feature pyramid's maps, finest first, each kPyramidWidth channels wide.
using Pyramid = std::function<std::vector<Tensor>(const Tensor&)>;

/// Strides 4, 8, 16 and 32.
Pyramid makeResNet50Pyramid(Parameters& parameters, const std::string& name);

/// MobileNetV3-Large; two maps, both at stride 32.
Pyramid makeMobileNetPyramid(Parameters& parameters, const std::string& name);

} // namespace pugmark::nn
