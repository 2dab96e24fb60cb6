#pragma once

#include <cstddef>
#include <memory>
#include <span>

namespace pugmark::kernels {

/// A batch of channels-last maps.
struct MapSize {
    int images = 1;
    int height = 0;
    int width = 0;
};

/// Floats in a vector register: 16 with AVX-512, 8 with AVX2, and 0 on a processor that WinogradConv does not pay on.
/// Like oneDNN, it keeps to the instructions that ONEDNN_MAX_CPU_ISA allows.
int vectorLanes();

/// A 3x3 convolution of stride 1 and padding 1 in float32, by Winograd's minimal filtering (Lavin and Gray 2016).
///
/// On tiles of 4x4 pixels it needs a quarter of the multiplications of a direct convolution, and its weights take four
/// times the room. The oneDNN in LibTorch has no such kernel for x86. The result depends neither on the batch nor on
/// the threads.
class WinogradConv {
public:
    struct Shape {
        int in = 0; ///< At least `lanes`.
        int out = 0;
        int lanes = 8; ///< 8 or 16. Any more than vectorLanes() are emulated, slowly.
    };

    struct Call {
        const float* input = nullptr;
        float* output = nullptr; ///< Apart from `input`.
        MapSize size;
        bool accumulate = false; ///< Add to what `output` holds.
        bool relu = false;       ///< Applied last.
        int threads = 1;
    };

    /// `weights` are [out, in, 3, 3].
    WinogradConv(const Shape& shape, std::span<const float> weights, std::span<const float> bias);

    void operator()(const Call& call) const;

    struct Packed;

private:
    std::shared_ptr<const Packed> m_packed;
};

} // namespace pugmark::kernels
