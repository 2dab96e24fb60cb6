#pragma once

#include <QString>

#include <cstdint>
#include <map>
#include <string>
#include <vector>

namespace pugmark {

/// A dense row-major array. Whatever type the file holds is converted to float32.
struct Array {
    std::vector<std::int64_t> shape;
    std::vector<float> values;
};

/// Named arrays, as in a PyTorch state dict.
using Weights = std::map<std::string, Array>;

} // namespace pugmark
