#pragma once

#include "core/nn/parameters.h"

namespace pugmark::nn {

inline constexpr int kPyramidWidth = 256;

/// From a batch of images to a feature pyramid's maps, finest first.
using Pyramid = std::function<std::vector<Tensor>(const Tensor&)>;

/// Strides 4, 8, 16 and 32, each kPyramidWidth channels wide.
Pyramid makeResNet50Pyramid(Parameters& parameters, const std::string& name);

/// MobileNetV3-Large; two maps, both that wide and at stride 32.
Pyramid makeMobileNetPyramid(Parameters& parameters, const std::string& name);

inline constexpr double kSsdEpsilon = 1e-3; ///< Of all of SSDLite's batch norms.
inline constexpr int kSsdFineWidth = 672;

/// MobileNetV3-Large as SSDLite has it: a map of kSsdFineWidth channels at stride 16, and one of `width` at stride 32.
Pyramid makeSsdMobileNet(Parameters& parameters, const std::string& name, int width);

} // namespace pugmark::nn
