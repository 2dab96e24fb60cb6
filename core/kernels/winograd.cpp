#include "core/kernels/winograd.h"

#include "core/kernels/winograd_stages.h"

#include <cctype>
#include <cstdlib>
#include <string>

namespace pugmark::kernels {
namespace {

using StageFunction = void (*)(Stage, const TileBlock&, std::ptrdiff_t, std::ptrdiff_t);

template <int Lanes>
void runEmulated(Stage stage, const TileBlock& block, std::ptrdiff_t from, std::ptrdiff_t to) {
    WinogradStages<Lanes>::run(stage, block, from, to);
}

#ifdef __x86_64__
[[gnu::target("avx2,fma")]] void runAvx2(Stage stage, const TileBlock& block, std::ptrdiff_t from, std::ptrdiff_t to) {
    WinogradStages<8>::run(stage, block, from, to);
}

[[gnu::target("avx512f,fma")]] void runAvx512(Stage stage, const TileBlock& block, std::ptrdiff_t from,
                                              std::ptrdiff_t to) {
    WinogradStages<16>::run(stage, block, from, to);
}
#endif

StageFunction stagesFor(int lanes) {
#ifdef __x86_64__
    if (lanes <= vectorLanes()) {
        return lanes == 8 ? runAvx2 : runAvx512;
    }
#endif
    return lanes == 8 ? runEmulated<8> : runEmulated<16>;
}

/// Three taps as a polynomial's values at the points that spreadLine() uses, with the scales of the way back.
std::array<float, kSide> spreadTaps(float a, float b, float c) {
    return {a / 4, -(a + b + c) / 6, -(a - b + c) / 6, (a + 2 * b + 4 * c) / 24, (a - 2 * b + 4 * c) / 24, c};
}

void packWeights(WinogradConv::Packed& layer, std::span<const float> weights) {
    const auto [in, outs, lanes] = layer.shape;
    const std::ptrdiff_t panel = std::ptrdiff_t{2} * lanes;
    const std::ptrdiff_t perPlace = layer.paddedOut * in;
    layer.weights.reserve(kPlaces * perPlace + panel * in); // The last panel also looks ahead.
    for (std::ptrdiff_t first = 0; first < outs; first += panel) {
        for (std::ptrdiff_t channel = 0; channel < in; ++channel) {
            std::array<std::array<float, 32>, kPlaces> spectra{};
            for (std::ptrdiff_t lane = 0; lane < std::min(panel, outs - first); ++lane) {
                const float* const g = &weights[((first + lane) * in + channel) * 9];
                const std::array rows{spreadTaps(g[0], g[1], g[2]), spreadTaps(g[3], g[4], g[5]),
                                      spreadTaps(g[6], g[7], g[8])};
                for (int x = 0; x < kSide; ++x) {
                    const std::array column = spreadTaps(rows[0][x], rows[1][x], rows[2][x]);
                    for (int y = 0; y < kSide; ++y) {
                        spectra[y * kSide + x][lane] = column[y];
                    }
                }
            }
            for (std::ptrdiff_t place = 0; place < kPlaces; ++place) {
                std::copy_n(spectra[place].begin(), panel,
                            layer.weights.data() + place * perPlace + first * in + channel * panel);
            }
        }
    }
}

/// Points the block at the calling thread's buffers.
void lendBuffers(TileBlock& block) {
    thread_local AlignedFloats buffer;
    const std::ptrdiff_t cells = (block.count + 1) * kPlaces;
    const std::ptrdiff_t spectra = cells * WinogradConv::Packed::pitch(block.layer.shape.in);
    buffer.reserve(spectra + cells * WinogradConv::Packed::pitch(block.layer.paddedOut));
    block.spectra = buffer.data();
    block.products = buffer.data() + spectra;
}

} // namespace

int vectorLanes() {
#ifdef __x86_64__
    static const int lanes = [] {
        const char* const setting = std::getenv("ONEDNN_MAX_CPU_ISA");
        std::string limit = setting != nullptr ? setting : "";
        std::ranges::transform(limit, limit.begin(),
                               [](unsigned char c) { return static_cast<char>(std::toupper(c)); });
        if (limit == "SSE41" || limit == "AVX" || !__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("fma")) {
            return 0;
        }
        return __builtin_cpu_supports("avx512f") && !limit.starts_with("AVX2") ? 16 : 8;
    }();
    return lanes;
#else
    return 0;
#endif
}

WinogradConv::WinogradConv(const Shape& shape, std::span<const float> weights, std::span<const float> bias) {
    auto packed = std::make_shared<Packed>();
    const std::ptrdiff_t panel = std::ptrdiff_t{2} * shape.lanes;
    packed->shape = shape;
    packed->paddedOut = (shape.out + panel - 1) / panel * panel;
    packed->bias.assign(bias.begin(), bias.end());
    packed->bias.resize(packed->paddedOut);
    packed->zeros.resize(shape.in);
    packWeights(*packed, weights);
    m_packed = std::move(packed);
}

void WinogradConv::operator()(const Call& call) const {
    const Packed& layer = *m_packed;
    const StageFunction run = stagesFor(layer.shape.lanes);
    const std::ptrdiff_t tiles = std::ptrdiff_t{call.size.images} * ((call.size.height + kTile - 1) / kTile) *
                                 ((call.size.width + kTile - 1) / kTile);
    // Small weights stay in the cache beside a small block. Large ones stream past, so each must serve more tiles.
    const std::ptrdiff_t wanted = std::clamp<std::ptrdiff_t>(layer.paddedOut * 3 / 8, 12, 48);

    if (tiles >= wanted * call.threads) {
        const std::ptrdiff_t blocks = (tiles + wanted * call.threads - 1) / (wanted * call.threads) * call.threads;
#pragma omp parallel for num_threads(call.threads) schedule(static)
        for (std::ptrdiff_t index = 0; index < blocks; ++index) {
            TileBlock block{layer, call, tiles * index / blocks};
            block.count = tiles * (index + 1) / blocks - block.first;
            lendBuffers(block);
            run(Stage::Spread, block, 0, block.count);
            run(Stage::Multiply, block, 0, kPlaces);
            run(Stage::Gather, block, 0, block.count);
        }
        return;
    }

    // Too few tiles to share out: the threads share each stage, so that every weight is read once.
    TileBlock block{layer, call, 0, tiles};
    lendBuffers(block);
#pragma omp parallel num_threads(call.threads)
    for (const Stage stage : {Stage::Spread, Stage::Multiply, Stage::Gather}) {
        const std::ptrdiff_t count = stage == Stage::Multiply ? kPlaces : tiles;
#pragma omp for schedule(static)
        for (int part = 0; part < call.threads; ++part) {
            run(stage, block, count * part / call.threads, count * (part + 1) / call.threads);
        }
    }
}

} // namespace pugmark::kernels
