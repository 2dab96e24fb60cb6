#pragma once

// The three stages of a Winograd convolution, for any vector width. They are inlined into one function for
// each instruction set.

#include "core/kernels/winograd.h"

#include <algorithm>
#include <array>
#include <cstring>
#include <vector>

namespace pugmark::kernels {

inline constexpr int kTile = 4;
inline constexpr int kSide = kTile + 2; ///< Of the pixels that a tile reads, and of its spectrum.
inline constexpr std::ptrdiff_t kPlaces = std::ptrdiff_t{kSide} * kSide;

/// Floats that begin on a cache line.
class AlignedFloats {
public:
    /// Keeps neither the values nor their address.
    void reserve(std::size_t count) {
        if (count + kLine > m_values.size()) {
            m_values.assign(count + kLine, 0);
            void* start = m_values.data();
            std::size_t room = m_values.size() * sizeof(float);
            m_start = static_cast<float*>(std::align(kLine * sizeof(float), count * sizeof(float), start, room));
        }
    }
    float* data() const { return m_start; }

    static constexpr std::ptrdiff_t kLine = 16;

private:
    std::vector<float> m_values;
    float* m_start = nullptr;
};

struct WinogradConv::Packed {
    Shape shape;
    std::ptrdiff_t paddedOut = 0; ///< A whole number of panels, each two vectors wide.
    AlignedFloats weights;        ///< [place in the tile][panel][in][2 * lanes]
    std::vector<float> bias;      ///< paddedOut
    std::vector<float> zeros;     ///< A pixel beyond the map's edge.

    /// From one place of a tile to the next. Steps of a power of two would all fall into the same sets of the cache.
    static std::ptrdiff_t pitch(std::ptrdiff_t channels) {
        return (((channels + AlignedFloats::kLine - 1) / AlignedFloats::kLine) | (channels > 32 ? 1 : 0)) *
               AlignedFloats::kLine;
    }
};

/// Consecutive tiles on their way through the stages. Both buffers are [tile][place][pitch].
struct TileBlock {
    const WinogradConv::Packed& layer;
    const WinogradConv::Call& call;
    std::ptrdiff_t first = 0;
    std::ptrdiff_t count = 0;
    float* spectra = nullptr;
    float* products = nullptr;
};

enum class Stage { Spread, Multiply, Gather };

template <int Lanes>
struct VectorOf;
template <>
struct VectorOf<8> {
    using Type [[gnu::vector_size(32), gnu::aligned(4), gnu::may_alias]] = float;
};
template <>
struct VectorOf<16> {
    using Type [[gnu::vector_size(64), gnu::aligned(4), gnu::may_alias]] = float;
};

template <int Lanes>
class WinogradStages {
public:
    /// `from` and `to` count the block's tiles, or for Multiply the places in a tile.
    [[gnu::always_inline]] static void run(Stage stage, const TileBlock& block, std::ptrdiff_t from,
                                           std::ptrdiff_t to) {
        for (std::ptrdiff_t index = from; index < to; ++index) {
            if (stage == Stage::Spread) {
                spread(block, index);
            } else if (stage == Stage::Multiply) {
                multiply(block, index);
            } else {
                gather(block, index);
            }
        }
    }

private:
    using Vector = typename VectorOf<Lanes>::Type;
    /// A template argument would lose Vector's attributes.
    struct Cell {
        Vector v;
    };
    static constexpr int kRows = 6; ///< With two vectors each, they fill all but four of AVX2's registers.
    static constexpr std::ptrdiff_t kPanel = std::ptrdiff_t{2} * Lanes;
    using Line = std::array<Cell, kSide>;

    [[gnu::always_inline]] static const Vector& at(const float* values) {
        return *reinterpret_cast<const Vector*>(values);
    }
    [[gnu::always_inline]] static Vector& at(float* values) { return *reinterpret_cast<Vector*>(values); }

    struct Corner {
        std::ptrdiff_t image, y, x;
    };
    [[gnu::always_inline]] static Corner cornerOf(const TileBlock& block, std::ptrdiff_t tile) {
        const std::ptrdiff_t across = (block.call.size.width + kTile - 1) / kTile;
        const std::ptrdiff_t down = (block.call.size.height + kTile - 1) / kTile;
        const std::ptrdiff_t index = block.first + tile;
        return {index / (across * down), index / across % down * kTile, index % across * kTile};
    }

    /// Evaluates a line of pixels at the points 0, 1, -1, 2, -2 and infinity.
    [[gnu::always_inline]] static void spreadLine(Line& d) {
        const Vector even1 = d[4].v - 4 * d[2].v;
        const Vector odd1 = d[3].v - 4 * d[1].v;
        const Vector even2 = d[4].v - d[2].v;
        const Vector odd2 = d[3].v - d[1].v;
        d = {{{4 * (d[0].v - d[2].v) + even2},
              {even1 + odd1},
              {even1 - odd1},
              {even2 + 2 * odd2},
              {even2 - 2 * odd2},
              {d[5].v - d[3].v - 4 * odd2}}};
    }

    /// The way back, into the first kTile cells.
    [[gnu::always_inline]] static void gatherLine(Line& m) {
        const Vector sum1 = m[1].v + m[2].v;
        const Vector difference1 = m[1].v - m[2].v;
        const Vector sum2 = m[3].v + m[4].v;
        const Vector difference2 = m[3].v - m[4].v;
        m[0].v += sum1 + sum2;
        m[1].v = difference1 + 2 * difference2;
        m[2].v = sum1 + 4 * sum2;
        m[3].v = difference1 + 8 * difference2 + m[5].v;
    }

    [[gnu::always_inline]] static void spread(const TileBlock& block, std::ptrdiff_t tile) {
        const std::ptrdiff_t in = block.layer.shape.in;
        const MapSize size = block.call.size;
        const Corner corner = cornerOf(block, tile);
        std::array<std::array<const float*, kSide>, kSide> pixels;
        for (int row = 0; row < kSide; ++row) {
            for (int column = 0; column < kSide; ++column) {
                const std::ptrdiff_t y = corner.y + row - 1;
                const std::ptrdiff_t x = corner.x + column - 1;
                pixels[row][column] = y >= 0 && y < size.height && x >= 0 && x < size.width
                                          ? block.call.input + ((corner.image * size.height + y) * size.width + x) * in
                                          : block.layer.zeros.data();
            }
        }
        const std::ptrdiff_t pitch = WinogradConv::Packed::pitch(in);
        float* const spectrum = block.spectra + tile * kPlaces * pitch;
        for (std::ptrdiff_t next = 0; next < in; next += Lanes) {
            const std::ptrdiff_t channel = std::min(next, in - Lanes); // The last vector may overlap the one before.
            std::array<Line, kSide> rows;
            for (int row = 0; row < kSide; ++row) {
                for (int column = 0; column < kSide; ++column) {
                    rows[row][column].v = at(pixels[row][column] + channel);
                }
                spreadLine(rows[row]);
            }
            for (int column = 0; column < kSide; ++column) {
                Line line;
                for (int row = 0; row < kSide; ++row) {
                    line[row].v = rows[row][column].v;
                }
                spreadLine(line);
                for (int row = 0; row < kSide; ++row) {
                    at(spectrum + (row * kSide + column) * pitch + channel) = line[row].v;
                }
            }
        }
    }

    struct Product {
        const float* spectra;
        std::ptrdiff_t spectrumStep;
        const float* panel;
        std::ptrdiff_t depth;
        float* products;
        std::ptrdiff_t productStep;
        const float* ahead; ///< Weights to fetch meanwhile: as many as a panel has.
    };

    template <int Rows>
    [[gnu::always_inline]] static void multiplyRows(const Product& p) {
        std::array<Cell, Rows> left{};
        std::array<Cell, Rows> right{};
#pragma GCC unroll 2
        for (std::ptrdiff_t channel = 0; channel < p.depth; ++channel) {
            for (std::ptrdiff_t line = 0; line < kPanel; line += AlignedFloats::kLine) {
                __builtin_prefetch(p.ahead + channel * kPanel + line);
            }
            const Vector leftWeights = at(p.panel + channel * kPanel);
            const Vector rightWeights = at(p.panel + channel * kPanel + Lanes);
            for (int row = 0; row < Rows; ++row) {
                const float value = p.spectra[row * p.spectrumStep + channel];
                left[row].v += value * leftWeights;
                right[row].v += value * rightWeights;
            }
        }
        for (int row = 0; row < Rows; ++row) {
            at(p.products + row * p.productStep) = left[row].v;
            at(p.products + row * p.productStep + Lanes) = right[row].v;
        }
    }

    /// Rows are taken in pairs, so the buffers have room for one more tile than the block has.
    [[gnu::always_inline]] static void multiply(const TileBlock& block, std::ptrdiff_t place) {
        const WinogradConv::Packed& layer = block.layer;
        const std::ptrdiff_t in = layer.shape.in;
        const std::ptrdiff_t inPitch = WinogradConv::Packed::pitch(in);
        const std::ptrdiff_t outPitch = WinogradConv::Packed::pitch(layer.paddedOut);
        for (std::ptrdiff_t out = 0; out < layer.paddedOut; out += kPanel) {
            const float* const panel = layer.weights.data() + (place * layer.paddedOut + out) * in;
            Product p{block.spectra + place * inPitch,
                      kPlaces * inPitch,
                      panel,
                      in,
                      block.products + place * outPitch + out,
                      kPlaces * outPitch,
                      panel + in * kPanel};
            for (std::ptrdiff_t left = block.count; left > 0;) {
                // Eight rows go faster as two fours than as six and two.
                const std::ptrdiff_t rows = left <= 2 ? 2 : (left <= 4 || left == 7 || left == 8 ? 4 : kRows);
                if (rows == kRows) {
                    multiplyRows<kRows>(p);
                } else if (rows == 4) {
                    multiplyRows<4>(p);
                } else {
                    multiplyRows<2>(p);
                }
                left -= rows;
                p.spectra += rows * p.spectrumStep;
                p.products += rows * p.productStep;
            }
        }
    }

    [[gnu::always_inline]] static void finish(Vector& value, float* target, bool accumulate, bool relu) {
        if (accumulate) {
            value += at(target);
        }
        if (relu) {
            const Vector zero{};
            value = value < zero ? zero : value;
        }
        at(target) = value;
    }

    [[gnu::always_inline]] static void gather(const TileBlock& block, std::ptrdiff_t tile) {
        const std::ptrdiff_t out = block.layer.shape.out;
        const MapSize size = block.call.size;
        const bool accumulate = block.call.accumulate;
        const bool relu = block.call.relu;
        const Corner corner = cornerOf(block, tile);
        const std::ptrdiff_t height = size.height - corner.y;
        const std::ptrdiff_t width = size.width - corner.x;
        float* const origin =
            block.call.output + ((corner.image * size.height + corner.y) * size.width + corner.x) * out;
        const std::ptrdiff_t pitch = WinogradConv::Packed::pitch(block.layer.paddedOut);
        const float* const products = block.products + tile * kPlaces * pitch;
        for (std::ptrdiff_t channel = 0; channel < out; channel += Lanes) {
            std::array<Line, kSide> columns;
            for (int column = 0; column < kSide; ++column) {
                for (int row = 0; row < kSide; ++row) {
                    columns[column][row].v = at(products + (row * kSide + column) * pitch + channel);
                }
                gatherLine(columns[column]);
            }
            const Vector bias = at(block.layer.bias.data() + channel);
            const bool whole = channel + Lanes <= out;
            for (int row = 0; row < kTile && row < height; ++row) {
                Line line;
                for (int column = 0; column < kSide; ++column) {
                    line[column].v = columns[column][row].v;
                }
                gatherLine(line);
                for (int column = 0; column < kTile && column < width; ++column) {
                    float* const target = origin + (std::ptrdiff_t{row} * size.width + column) * out + channel;
                    Vector value = line[column].v + bias;
                    if (whole) {
                        finish(value, target, accumulate, relu);
                    } else {
                        std::array<float, Lanes> part{};
                        std::copy_n(target, accumulate ? out - channel : 0, part.begin());
                        finish(value, part.data(), accumulate, relu);
                        std::copy_n(part.begin(), out - channel, target);
                    }
                }
            }
        }
    }
};

} // namespace pugmark::kernels
