#include "core/kernels/group_norm.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <vector>

namespace pugmark::kernels {
namespace {

/// Few enough for sums in float32 to stay precise.
constexpr std::ptrdiff_t kBlockPixels = 64;

struct GroupSums {
    double values = 0;
    double squares = 0;
};

void sumBlock(const float* row, std::ptrdiff_t pixels, std::ptrdiff_t channels, std::span<GroupSums> groups) {
    std::vector<float> values(channels);
    std::vector<float> squares(channels);
    for (std::ptrdiff_t pixel = 0; pixel < pixels; ++pixel, row += channels) {
#pragma omp simd
        for (std::ptrdiff_t channel = 0; channel < channels; ++channel) {
            values[channel] += row[channel];
            squares[channel] += row[channel] * row[channel];
        }
    }
    const std::ptrdiff_t width = channels / std::ssize(groups);
    for (std::ptrdiff_t group = 0; group < std::ssize(groups); ++group) {
        for (std::ptrdiff_t channel = group * width; channel < (group + 1) * width; ++channel) {
            groups[group].values += values[channel];
            groups[group].squares += squares[channel];
        }
    }
}

/// What takes each channel of one image to its result.
struct ChannelLines {
    std::vector<float> gain;
    std::vector<float> offset;

    ChannelLines(const GroupNormJob& job, std::span<const GroupSums> blocks) {
        const std::ptrdiff_t width = std::ssize(job.scale) / job.groups;
        const auto count = static_cast<double>(width * job.pixels);
        for (std::ptrdiff_t group = 0; group < job.groups; ++group) {
            double mean = 0;
            double meanSquare = 0;
            for (std::size_t index = group; index < blocks.size(); index += job.groups) {
                mean += blocks[index].values / count;
                meanSquare += blocks[index].squares / count;
            }
            const double deviation = std::sqrt(std::max(meanSquare - mean * mean, 0.0) + job.epsilon);
            for (std::ptrdiff_t channel = group * width; channel < (group + 1) * width; ++channel) {
                gain.push_back(static_cast<float>(job.scale[channel] / deviation));
                offset.push_back(static_cast<float>(job.shift[channel] - mean * gain.back()));
            }
        }
    }

    void apply(float* row, const float* addend, float least) const {
#pragma omp simd
        for (std::size_t channel = 0; channel < gain.size(); ++channel) {
            const float value = row[channel] * gain[channel] + offset[channel] + addend[channel];
            row[channel] = value < least ? least : value;
        }
    }
};

} // namespace

void normaliseGroups(const GroupNormJob& job) {
    const std::ptrdiff_t channels = std::ssize(job.scale);
    const std::ptrdiff_t blocks = (job.pixels + kBlockPixels - 1) / kBlockPixels;
    const std::vector<float> zeros(channels);
    const float least = job.relu ? 0 : -std::numeric_limits<float>::infinity();
    for (std::ptrdiff_t image = 0; image < job.images; ++image) { // One at a time, so that it stays in the cache.
        const std::ptrdiff_t start = image * job.pixels * channels;
        std::vector<GroupSums> sums(blocks * job.groups);
#pragma omp parallel for num_threads(job.threads) schedule(static)
        for (std::ptrdiff_t block = 0; block < blocks; ++block) {
            const std::ptrdiff_t first = block * kBlockPixels;
            sumBlock(job.maps + start + first * channels, std::min(kBlockPixels, job.pixels - first), channels,
                     std::span(sums).subspan(block * job.groups, job.groups));
        }
        const ChannelLines lines(job, sums);
#pragma omp parallel for num_threads(job.threads) schedule(static)
        for (std::ptrdiff_t pixel = 0; pixel < job.pixels; ++pixel) {
            const std::ptrdiff_t at = start + pixel * channels;
            lines.apply(job.maps + at, job.addend != nullptr ? job.addend + at : zeros.data(), least);
        }
    }
}

} // namespace pugmark::kernels
