#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

namespace pugmark {

/// The most numbers that one checkpoint may hold: 2 GiB as float32, twelve times the largest SuperAnimal network.
inline constexpr std::int64_t kMaxCheckpointValues = std::int64_t{1} << 29;
inline constexpr std::size_t kMaxDimensions = 16;

/// A type of number as checkpoints store it, little-endian.
struct ElementType {
    std::string_view safetensorsName; ///< Such as "F32".
    std::string_view torchStorage;    ///< Such as "torch.FloatStorage".
    std::string_view torchName;       ///< Such as "torch.float32".
    std::int64_t size;                ///< In bytes.
    /// Fills `to` from as many consecutive elements at `from`, which need not be aligned.
    void (*convert)(const char* from, std::span<float> to);
};

/// By any of its three names; null for a type that has no float32 equivalent (complex, quantised) or is unknown.
const ElementType* findElementType(std::string_view name);

/// None if a side is negative, or the shape is past kMaxDimensions or kMaxCheckpointValues.
std::optional<std::int64_t> elementCount(std::span<const std::int64_t> shape);

} // namespace pugmark
