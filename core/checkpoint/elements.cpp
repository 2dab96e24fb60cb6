#include "core/checkpoint/elements.h"

#include <QFloat16>

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>

namespace pugmark {
namespace {

static_assert(std::endian::native == std::endian::little, "Checkpoints are read and written in the machine's order.");

struct BFloat16 {
    std::uint16_t bits;
    explicit operator float() const { return std::bit_cast<float>(static_cast<std::uint32_t>(bits) << 16U); }
};

template <typename Stored>
void convertElements(const char* from, std::span<float> to) {
    for (float& value : to) {
        Stored stored{};
        std::memcpy(static_cast<void*>(&stored), from, sizeof stored);
        value = static_cast<float>(stored);
        from += sizeof stored;
    }
}

template <typename Stored>
constexpr ElementType elementType(std::string_view safetensors, std::string_view storage, std::string_view torch) {
    return {safetensors, storage, torch, sizeof(Stored), convertElements<Stored>};
}

constexpr std::array kElementTypes{
    elementType<float>("F32", "torch.FloatStorage", "torch.float32"),
    elementType<double>("F64", "torch.DoubleStorage", "torch.float64"),
    elementType<qfloat16>("F16", "torch.HalfStorage", "torch.float16"),
    elementType<BFloat16>("BF16", "torch.BFloat16Storage", "torch.bfloat16"),
    elementType<std::int64_t>("I64", "torch.LongStorage", "torch.int64"),
    elementType<std::int32_t>("I32", "torch.IntStorage", "torch.int32"),
    elementType<std::int16_t>("I16", "torch.ShortStorage", "torch.int16"),
    elementType<std::int8_t>("I8", "torch.CharStorage", "torch.int8"),
    elementType<std::uint64_t>("U64", "", "torch.uint64"),
    elementType<std::uint32_t>("U32", "", "torch.uint32"),
    elementType<std::uint16_t>("U16", "", "torch.uint16"),
    elementType<std::uint8_t>("U8", "torch.ByteStorage", "torch.uint8"),
    elementType<std::uint8_t>("BOOL", "torch.BoolStorage", "torch.bool"),
};

} // namespace

const ElementType* findElementType(std::string_view name) {
    const auto* found = std::ranges::find_if(kElementTypes, [&](const ElementType& type) {
        return name == type.safetensorsName || name == type.torchStorage || name == type.torchName;
    });
    return name.empty() || found == kElementTypes.end() ? nullptr : found;
}

std::optional<std::int64_t> elementCount(std::span<const std::int64_t> shape) {
    if (shape.size() > kMaxDimensions) {
        return std::nullopt;
    }
    std::int64_t count = 1;
    for (const std::int64_t side : shape) {
        if (side < 0 || side > kMaxCheckpointValues || count * side > kMaxCheckpointValues) {
            return std::nullopt;
        }
        count *= side;
    }
    return count;
}

} // namespace pugmark
